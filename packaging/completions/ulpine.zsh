#compdef ulpine ulpine-gappa ulpined

local -a program=($words[1]) offers
[[ $service != ulpine ]] || ((CURRENT == 2)) || program+=($words[2])

if [[ $words[CURRENT-1] == --effort ]]; then
    compadd quick normal thorough
elif [[ $PREFIX == -* ]]; then
    offers=($($program --help 2>/dev/null </dev/null | grep '^  -' |
        grep -oE ' -[][[:alnum:]-]+=?' | sed -E 's/(.*)\[no-\](.*)/\1\2 \1no-\2/'))
    compadd -S '' -- ${(M)offers:#*=}
    compadd -- ${offers:#*=}
elif [[ $service == ulpine && ${program[2]:-libdir} == libdir ]]; then
    offers=(${(f)"$($program --help 2>/dev/null | sed -nE 's/^  ([a-z][a-z0-9-]*) +/\1:/p')"})
    _describe command offers
else
    _files
fi
