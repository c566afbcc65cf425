# shellcheck shell=bash
# Shared by every script: where things are, how to report, how to install a system package.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${GACLEX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gaclex}
mkdir -p "$cache"
cd "$root" || exit

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

apt_get() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get -qq "$@" >&2
}

apt_update() {
  [ -n "${apt_is_updated:-}" ] || apt_get update
  apt_is_updated=1
}

apt_offers() {
  apt_update
  apt-get --simulate install "$1" >/dev/null 2>&1
}

apt_install() {
  say "Installing $* with apt"
  apt_update
  apt_get install -y --no-install-recommends "$@"
}

# install_package WHAT "DEBIAN PACKAGES" "HOMEBREW ARGUMENTS"
install_package() {
  local words
  if have apt-get; then
    read -ra words <<<"$2"
    apt_install "${words[@]}"
  elif have brew; then
    read -ra words <<<"$3"
    say "Installing $1 with Homebrew"
    brew install "${words[@]}" >&2
  else
    die "$1 is missing, and neither apt nor Homebrew is here. Install it and run this again."
  fi
}

# need COMMAND "DEBIAN PACKAGES" "HOMEBREW ARGUMENTS"
need() { have "$1" || install_package "$@"; }
