# Bash completion for Watchfloor's programs. The options and their choices come from --help.
_watchfloor() {
    local cur prev words cword split help value
    _init_completion -s || return
    help=$("$1" --help 2>/dev/null)
    [[ $prev == --* && $help =~ \ "$prev"\ \<([^>]*)\> ]] && value=${BASH_REMATCH[1]}
    case $value in
    '') COMPREPLY=($(compgen -W "$(grep -oE '^  (-., )?--[a-z0-9-]+' <<<"$help" | grep -oE -- '--.*')" -- "$cur")) ;;
    *\|*) COMPREPLY=($(compgen -W "${value//|/ }" -- "$cur")) ;;
    DIR) _filedir -d ;;
    FILE) _filedir ;;
    *.*) _filedir "${value##*.}" ;;
    esac
}
complete -F _watchfloor watchfloor watchfloor-server watchfloor-radio
