# shellcheck shell=bash disable=SC2154 # Sourced by installers/build, whose variables it uses.

image=$work/heirloom
release=1

# Notes which classes a start loads. The archive itself is made on the user's machine, as it holds the jars' paths.
list_classes() {
  local run=("$runtime/bin/java" "${jvm[@]}" -XX:DumpLoadedClassList="$input/classes.list" -cp "$input/heirloom.jar")
  mkdir "$work/rehearsal"
  if command -v xvfb-run >/dev/null; then
    run=(xvfb-run --auto-servernum "${run[@]}")
  elif [ -z "${DISPLAY:-}" ]; then
    echo "installers/build: with no display and no xvfb-run, the window's classes are not archived" >&2
  fi
  XDG_CONFIG_HOME=$work/rehearsal XDG_DATA_HOME=$work/rehearsal "${run[@]}" heirloom.app.CdsTrainingRun "$work/rehearsal" window >/dev/null
  # Classes from Eclipse's signed jars cannot be archived, and Java 17 crashes on their lambdas.
  sed -i '/org\/eclipse/d' "$input/classes.list"
}

write_manual() {
  local command
  {
    sed "s/@VERSION@/$version/" installers/linux/heirloom.1
    for command in $("$image/bin/heirloom" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\) .*/\1/p'); do
      printf '.SS %s\n.nf\n' "$command"
      "$image/bin/heirloom" "$command" --help | sed 's/\\/\\e/g; s/-/\\-/g; s/^/\\\&/'
      printf '.fi\n'
    done
    printf '.SH SEE ALSO\n.BR perl (1),\n.BR perlobj (1),\n.BR gitattributes (5)\n'
  } >"$image/lib/share/heirloom.1"
}

prepare() {
  list_classes
  make_image --icon assets/icons/heirloom.png
  # A script in place of jpackage's launcher, which would pass its library path on to Perl.
  rm "$image/bin/heirloom" "$image/lib/libapplauncher.so"
  cp installers/linux/heirloom installers/linux/integrate "$image/bin"
  mkdir "$image/lib/share"
  cp installers/linux/{*.desktop,*.xml,*.bash,locale.sh} assets/icons/heirloom.{png,svg} "$image/lib/share"
  write_manual
  chmod -R u+w,go+rX,go-w "$image"
}

# The version is filled in here, as jpackage's own placeholders for it differ between JDKs.
package() {
  local file
  mkdir "$work/$1"
  for file in installers/linux/"$1"/*; do
    sed "s/@VERSION@/$version/; s/@RELEASE@/$release/" "$file" >"$work/$1/${file##*/}"
  done
  jpackage --type "$1" "${describe[@]}" --app-version "$version" --dest "$dist" --app-image "$image" \
    --license-file LICENSE --linux-app-release "$release" --resource-dir "$work/$1" "${@:2}"
}

make_deb() {
  need fakeroot "Debian: apt install fakeroot"
  package deb
}

make_rpm() {
  need rpmbuild "Debian: apt install rpm. Fedora: dnf install rpm-build"
  package rpm
}

make_tar() {
  tar --create --gzip --owner 0 --group 0 --directory "$work" --file "$dist/heirloom-$version-linux-$(uname -m).tar.gz" heirloom
}
