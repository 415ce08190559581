# shellcheck shell=bash
# Sourced by the try- scripts.

check() {
  "${@:2}" || {
    echo "FAILED: $1" >&2
    exit 1
  }
  echo "ok: $1"
}

# Takes a launcher, and an object that is named café.
check_locales() {
  local settings
  for settings in LANG=C LANG=xx_XX.UTF-8 LC_ALL=xx_XX.UTF-8 'LANG=C.UTF-8 LC_CTYPE=UTF-8' 'LANG=C.UTF-8 LC_PAPER=xx_XX'; do
    # shellcheck disable=SC2086 # The settings are a list of words.
    check "café opens with $settings, and nothing else is said" \
      [ "$(env -u LANG -u LC_ALL -u LC_CTYPE $settings "$1" ls "$2" '^function::cat$' 2>&1)" = function::cat ]
  done
}
