if exists("b:current_syntax")
  finish
endif

syntax keyword gappaKeyword in not
syntax keyword gappaFunction sqrt fma add_rel sub_rel mul_rel fma_rel
syntax match gappaFunction /\v<(exp(2|m1)?|log(2|10|1p)?|a?(sin|cos|tan)|(sin|cos|tan)h)\ze\s*\(/
syntax match gappaFunction /\v<(cbrt|pow|pi|min|max|if|ulps?)\ze\s*\(/
syntax keyword gappaFunction homogen80x homogen80x_init float80x
syntax keyword gappaRounding float fixed int nextgroup=gappaParameters skipwhite
syntax region gappaParameters start="<" end=">" contained oneline contains=gappaNumber
syntax match gappaFunction "@\%(FIX\|FLT\)\>"
syntax match gappaRelation "-/\|//\|<[=>]\=\|>=\="
syntax match gappaConnective "/\\\|\\/\|->\|[$~?]"
syntax match gappaNumber "\%(\<\d\+\%(\.\d*\)\=\|\.\d\+\)\%([eEbB][-+]\=\d\+\)\="
syntax match gappaNumber "\<0[xX][0-9a-fA-F.]\+\%([pP][-+]\=\d\+\)\="
syntax match gappaComment "#.*" contains=@Spell
syntax match gappaOptions "#@.*"

highlight default link gappaKeyword Keyword
highlight default link gappaFunction Function
highlight default link gappaRounding Type
highlight default link gappaParameters Constant
highlight default link gappaRelation Operator
highlight default link gappaConnective Operator
highlight default link gappaNumber Number
highlight default link gappaComment Comment
highlight default link gappaOptions PreProc

let b:current_syntax = "gappa"
