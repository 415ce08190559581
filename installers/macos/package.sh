# shellcheck shell=bash disable=SC2154 # Sourced by installers/build, whose variables it uses.

prepare() {
  "$runtime/bin/java" -Xshare:dump >/dev/null
  # A bundle's version cannot start with 0.
  version=${version/#0./1.}
  make_image --icon assets/icons/heirloom.icns --mac-package-identifier app.heirloom --mac-package-name Heirloom
  local plist=$work/heirloom.app/Contents/Info.plist
  # An Alternate becomes the default of a type that no program owns. Finder owns folders; None only takes drops.
  plutil -replace CFBundleDocumentTypes -json '[
    {"CFBundleTypeName": "Self-modifying Perl object", "CFBundleTypeExtensions": ["pobj"],
     "CFBundleTypeRole": "Editor", "LSHandlerRank": "Owner"},
    {"CFBundleTypeName": "Perl module", "LSItemContentTypes": ["public.perl-script"],
     "CFBundleTypeRole": "Editor", "LSHandlerRank": "None"},
    {"CFBundleTypeName": "Folder", "LSItemContentTypes": ["public.folder"],
     "CFBundleTypeRole": "Editor", "LSHandlerRank": "Alternate"}]' "$plist"
  # Apple silicon runs nothing without at least an anonymous signature, which the change above has broken.
  codesign --force --deep --sign - "$work/heirloom.app"
}

make_dmg() {
  jpackage --type dmg "${describe[@]}" --app-version "$version" --dest "$dist" --app-image "$work/heirloom.app" \
    --license-file LICENSE
}
