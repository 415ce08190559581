# shellcheck shell=bash
# Completes commands and options from the program's own help, and attribute names from the object.
_heirloom() {
  local word=${COMP_LINE:0:COMP_POINT} command=${COMP_WORDS[1]} candidates candidate
  # Bash breaks words at colons, which names are full of.
  word=${word##* }
  if [ "$COMP_CWORD" = 1 ]; then
    candidates=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    candidates=$("$1" "$command" --help | grep -oE -- '--[a-z-]+' | sort -u)
  elif [ "$COMP_CWORD" -gt 2 ] && [[ $command =~ ^(cat|set|rm|mv|cp|forget)$ ]]; then
    candidates=$("$1" ls -- "${COMP_WORDS[2]}" 2>/dev/null)
  fi
  COMPREPLY=()
  # Not compgen -W, which would expand whatever a name holds.
  while IFS= read -r candidate; do
    if [[ -n $candidate && $candidate == "$word"* ]]; then
      COMPREPLY+=("$(printf '%q' "${candidate#"${word%"${word##*:}"}"}")")
    fi
  done <<<"${candidates:-}"
}
complete -o default -F _heirloom heirloom
