# Sourced by the other scripts: the Debian 12 packages that each job needs.
# shellcheck shell=sh disable=SC2034

to_run="adwaita-icon-theme appstream fonts-dejavu-core gcc gettext libadwaita-1-dev libc6-dev
  libglib2.0-dev libgraphviz-dev graphviz libgtk-4-dev libgtksourceview-5-dev libjson-glib-dev
  libplanarity-dev librsvg2-common libxml2-utils libyaml-dev meson ninja-build pkg-config
  shared-mime-info"
to_test="$to_run desktop-file-utils g++ groff-base librsvg2-bin libx11-dev locales
  openbox parallel poppler-utils python3 python3-jsonschema python3-pil texlive-latex-base
  texlive-pictures time xauth xdotool xvfb"
to_check="$to_test clang clang-format clang-tidy flake8 git libclang-rt-dev shellcheck xz-utils"

is_debian_12() {
  grep -qs '^ID=debian$' /etc/os-release && grep -qs '^VERSION_ID="12"$' /etc/os-release
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the packages in $1 that are missing. On other systems it only lists them.
need() {
  if ! is_debian_12; then
    printf 'This needs what Debian 12 has in these packages:\n  %s\n' "$1" >&2
    return
  fi
  missing=
  for package in $1; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing:$missing" >&2
  as_root apt-get update -qq
  # shellcheck disable=SC2086
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
}

# Sets up the build folder $1 if it is new. In CI a warning is an error.
configure() {
  [ -f "$1/build.ninja" ] || meson setup "$@" ${CI:+--werror}
}

# build-aux/run sets the folder up without the tests, whose tools may not be installed then.
build_with_tests() {
  configure _build
  [ -d _build/tests ] || meson setup --reconfigure _build -Dtests=true >/dev/null
  meson compile -C _build
}
