# shellcheck shell=sh
# Sourced by both launchers. Java decodes file names by the locale, and garbles all but ASCII in the C locale. It also
# falls back to that one if any variable names a locale that is not installed, as is common over ssh.

# Prints one word, or else complains in several.
charmap() {
  env "$@" locale charmap 2>&1 || true
}

encoding=$(locale charmap 2>&1) || true
case $encoding in
  *' '*)
    for setting in $(env | sed -nE '/^(LANG|LC_[A-Z]+)=[^ *?]+$/p'); do
      case $(charmap LC_ALL="${setting#*=}") in
        *' '*) export "${setting%%=*}=C.UTF-8" ;;
      esac
    done
    encoding=$(charmap)
    ;;
esac
case $encoding in
  '' | *' '* | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac
