# shellcheck shell=bash
# Completes commands and options from the program's own help, and attribute and class names from the files.

# Prints the names that the next argument of a command can be, given the arguments before it.
_heirloom_names() {
  local program=$1 command=$2 path=${3/#\~\//$HOME/} count=$(($# - 2))
  case $command:$count in
    cat:1 | set:1 | mv:1 | cp:1 | history:1 | restore:2 | rm:* | forget:*) "$program" ls -- "$path" ;;
    which:1 | usages:1 | rename:1 | methods:*)
      "$program" classes -- "$path" | sed -n 's/^{"class":"\([^"]*\)".*/\1/p'
      [[ $command =~ ^(which|methods)$ || -d $path ]] || "$program" ls -- "$path"
      ;;
    which:2) "$program" methods -- "$path" "$4" | grep -o '{"name":"[^"]*"' | cut -d'"' -f4 ;;
  esac
}

_heirloom() {
  local line=${COMP_LINE:0:COMP_POINT} word words arguments=() candidates='' candidate at
  # Bash breaks COMP_WORDS at colons and equals signs, which names and options are full of.
  # shellcheck disable=SC2162 # A backslash keeps a space in its word, as on the command line.
  read -a words <<<"${line}_"
  word=${words[-1]%_}
  unset 'words[-1]'
  for ((at = 2; at < ${#words[@]}; at++)); do
    case ${words[at]} in
      -I | --lib | --diff) ((at++)) ;;
      -*) ;;
      *) arguments+=("${words[at]//[\'\"]/}") ;;
    esac
  done
  if [[ $word == -* ]]; then
    candidates=$("$1" "${words[@]:1:1}" --help 2>/dev/null | grep -oE -- '--[a-z-]+' | sort -u)
  elif [ "${#words[@]}" = 1 ]; then
    candidates=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p')
  elif [ "${words[-1]}" = --format ]; then
    candidates=$(printf '%s\n' svg dot json)
  elif [ "${words[-1]}" = --shape ]; then
    candidates=$(printf '%s\n' hash array closure struct autoload alias)
  elif [[ ${#arguments[@]} -gt 0 && ! ${words[-1]} =~ ^(-I|--lib)$ ]]; then
    candidates=$(_heirloom_names "$1" "${words[1]}" "${arguments[@]}" 2>/dev/null)
  fi
  COMPREPLY=()
  # Not compgen -W, which would expand whatever a name holds.
  while IFS= read -r candidate; do
    if [[ -n $candidate && $candidate == "$word"* ]]; then
      COMPREPLY+=("$(printf '%q' "${candidate#"${word%"${word##*:}"}"}")")
    fi
  done <<<"$candidates"
}
complete -o default -F _heirloom heirloom
