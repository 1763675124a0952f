# shellcheck shell=bash
# Completion for ulpine, ulpine-gappa and ulpined. With nothing to offer, bash completes file names.

_ulpine() {
    local command=("$1") word=$2 previous=$3 offers=
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    [[ ${1##*/} != ulpine ]] || ((COMP_CWORD == 1)) || command+=("${COMP_WORDS[1]}")
    if [[ $previous == --effort ]]; then
        offers='quick normal thorough'
    elif [[ $word == -* ]]; then
        offers=$("${command[@]}" --help 2>/dev/null </dev/null | grep '^  -' |
            grep -oE ' -[][[:alnum:]-]+=?' | sed -E 's/(.*)\[no-\](.*)/\1\2 \1no-\2/')
    elif [[ ${1##*/} == ulpine && ${command[1]:-libdir} == libdir ]]; then
        offers=$("${command[@]}" --help 2>/dev/null | sed -nE 's/^  ([a-z][a-z0-9-]*) .*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$offers" -- "$word")
    [[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace
}

complete -o default -F _ulpine ulpine ulpine-gappa ulpined
