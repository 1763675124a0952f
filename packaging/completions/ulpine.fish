# Completion for ulpine, ulpine-gappa and ulpined.

function __ulpine_offers
    set -l words (commandline -opc)
    set -l command $words[1]
    set -l is_ulpine (string match -r '(?:^|/)ulpine$' -- $command)
    set -q is_ulpine[1]; and set -a command $words[2]
    if test "$words[-1]" = --effort
        printf '%s\n' quick normal thorough
    else if string match -q -- '-*' (commandline -ct)
        $command --help 2>/dev/null </dev/null | string match -e -r '^  -' |
            string match -ar '(?<= )-[][\w-]+=?' |
            string replace -r '(.*)\[no-\](.*)' '$1$2 $1no-$2' | string split ' '
    else if set -q is_ulpine[1]; and contains -- "$command[2]" '' libdir
        $command --help 2>/dev/null | string replace -fr '^  ([a-z][a-z0-9-]*) +' '$1\t'
    else
        __fish_complete_path (commandline -ct)
    end
end

for program in ulpine ulpine-gappa ulpined
    complete -c $program -e
    complete -c $program -f -a '(__ulpine_offers)'
end
