if exists("b:current_syntax")
  finish
endif

syntax match fpcoreSymbol /[^][() \t;"]\+/
syntax match fpcoreKeyword /\v(FPCore|if|(let|while|for|tensor)\*?|array|cast|!)\ze([][() \t;]|$)/
syntax match fpcoreProperty /:[^][() \t;"]\+/
syntax match fpcoreNumber /[-+]\=\.\=\d[^][() \t;"]*/
syntax region fpcoreString start=/"/ skip=/\\./ end=/"/
syntax match fpcoreComment /;.*/ contains=@Spell

highlight default link fpcoreKeyword Keyword
highlight default link fpcoreProperty Type
highlight default link fpcoreNumber Number
highlight default link fpcoreString String
highlight default link fpcoreComment Comment

let b:current_syntax = "fpcore"
