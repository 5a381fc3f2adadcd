# Bash completion for shiftlab. It reads the program's --help and its lists of lessons, methods and
# algorithms, so that it follows them as they grow.

_shiftlab_ask() {
    LC_ALL=C "${program/#\~\//$HOME/}" "$@" 2>/dev/null
}

_shiftlab_from_help() {
    LC_ALL=C sed -nE "$1" <<<"$help"
}

# What --help shows after an option that needs a value, such as FILE.
_shiftlab_placeholder() {
    [[ $1 =~ ^--[a-z-]+$ ]] && _shiftlab_from_help "s/^  $1 ([^ ]+).*/\\1/p"
}

# Adds those of its arguments that continue the word, each after `lead`.
_shiftlab_offer() {
    local offer
    for offer; do
        [[ $lead$offer != "$word"* ]] || offers+=("$lead$offer")
    done
}

# Bash quotes a name and marks a folder only if the path is the whole word.
_shiftlab_offer_files() {
    local path
    [[ $lead ]] || compopt -o filenames 2>/dev/null
    while IFS= read -r path; do
        if [[ $lead ]]; then
            path=${path/#\~\//$HOME/}
            [[ ! -d $path ]] || path+=/
            printf -v path %q "$path"
        fi
        offers+=("$lead$path")
    done < <(compgen -f -- "${word#"$lead"}")
}

_shiftlab_offer_lessons() {
    # shellcheck disable=SC2046 # a list of words
    _shiftlab_offer $(_shiftlab_ask lesson | LC_ALL=C sed -nE 's/^ ?[0-9]+  ([a-z0-9-]+).*/\1/p')
}

# A method that takes a value is listed as NAME=, and --help shows NAME=FILE if that is a file.
_shiftlab_offer_methods() {
    local method=${word#"$lead"}
    if [[ $method == *=* && $help == *" ${method%%=*}=FILE"* ]]; then
        lead+=${method%%=*}=
        _shiftlab_offer_files
    else
        # shellcheck disable=SC2046 # a list of words
        _shiftlab_offer $(_shiftlab_ask --list pit)
    fi
}

_shiftlab_offer_values() {
    # shellcheck disable=SC2046 # lists of words
    case $1 in
    --pit) _shiftlab_offer_methods ;;
    --algorithm | --color) _shiftlab_offer $(_shiftlab_ask --list "${1#--}") ;;
    --list) _shiftlab_offer algorithm color pit ;;
    *) [[ $(_shiftlab_placeholder "$1") != FILE* ]] || _shiftlab_offer_files ;;
    esac
}

_shiftlab_offer_operands() {
    case $(_shiftlab_from_help "s/^  shiftlab ${1//[^a-z]/-} +([^ ]+).*/\\1/p") in
    F) [[ $word != @* ]] || { lead=@ && _shiftlab_offer_files; } ;;
    FILE) _shiftlab_offer_files ;;
    FILE...) _shiftlab_offer_lessons && _shiftlab_offer_files ;;
    '[NAME]') _shiftlab_offer_lessons && { ((${#offers[@]})) || _shiftlab_offer_files; } ;;
    esac
}

_shiftlab() {
    local program=$1 typed=$2 help words word previous subcommand='' lead='' offers=() i
    local IFS=$' \t\n'
    help=$(_shiftlab_ask --help) || return

    # COMP_WORDS is also split at = and @. The dot keeps an empty last word.
    # shellcheck disable=SC2162 # a backslash should join words here
    read -a words <<<"${COMP_LINE:0:COMP_POINT}."
    word=${words[${#words[@]} - 1]%.} previous=${words[${#words[@]} - 2]}
    for ((i = ${#words[@]} - 2; i > 0; i--)); do
        [[ ${words[i]} == -* || $help != *"  shiftlab ${words[i]} "* ]] || subcommand=${words[i]}
    done

    # shellcheck disable=SC2046 # lists of words
    if [[ $word == --*=* ]]; then
        lead=${word%%=*}=
        _shiftlab_offer_values "${word%%=*}"
    elif [[ $(_shiftlab_placeholder "$previous") ]]; then
        _shiftlab_offer_values "$previous"
    elif [[ $word == -* ]]; then
        _shiftlab_offer $(_shiftlab_from_help 's/^  (--[a-z-]+)(, (--[a-z-]+))?.*/\1 \3/p')
    elif [[ $subcommand ]]; then
        _shiftlab_offer_operands "$subcommand"
    else
        _shiftlab_offer $(_shiftlab_from_help 's/^  shiftlab ([a-z]+) .*/\1/p')
    fi
    [[ $previous != --color ]] || _shiftlab_offer_values --color # its value is optional

    # Bash replaces only what was typed after its own last word break.
    word=${word// /\\ }
    COMPREPLY=("${offers[@]#"${word%"$typed"}"}")
    [[ ${COMPREPLY[0]-} != *[/=] ]] || compopt -o nospace 2>/dev/null
}

complete -F _shiftlab shiftlab
