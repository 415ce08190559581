# shellcheck shell=bash disable=SC2154 # Sourced by installers/build, whose variables it uses.

prepare() {
  "$runtime/bin/java" -Xshare:dump >/dev/null
  cp installers/windows/open-with.cmd "$input"
  make_image --icon assets/icons/heirloom.ico --add-launcher heirloom-cli=installers/windows/console.properties
}

make_msi() {
  need candle "Install the WiX Toolset 3."
  jpackage --type msi "${describe[@]}" --app-version "$version" --dest "$dist" --app-image "$work/heirloom" \
    --license-file LICENSE --file-associations installers/windows/pobj.properties --win-menu --win-per-user-install \
    --win-upgrade-uuid 5d0c6f1e-8a43-4b7e-9f27-3c1d9b6e42a8
}
