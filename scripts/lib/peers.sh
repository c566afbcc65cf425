# shellcheck shell=bash disable=SC2154 # common.sh sets $cache.
# The other programs that the tests and the benchmark run.

ensure_node_packages() {
  ensure_node
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the packages in package.json"
    npm ci --silent --no-audit --no-fund
  fi
}

# What scripts/lib/after-build.sh uses.
ensure_release_tools() {
  need xz xz-utils xz
  ensure_node_packages
}

# find_browser VARIABLE CANDIDATES...: exports the first that exists, unless the variable is set.
find_browser() {
  local variable=$1 candidate
  [ -n "${!variable:-}" ] && return
  for candidate in "${@:2}"; do
    if have "$candidate"; then
      export "$variable=$(command -v "$candidate")"
      return
    fi
  done
  return 1
}

ensure_chromium() {
  local names=(chromium chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
  find_browser CHROMIUM "${names[@]}" && return
  install_package Chromium chromium "--cask google-chrome"
  find_browser CHROMIUM "${names[@]}" || die "set CHROMIUM to the path of Chromium or Chrome."
}

# Ubuntu has no firefox-esr, and its firefox is a snap, which cannot read the profile that a test
# makes in /tmp.
ensure_firefox() {
  local names=(firefox-esr /Applications/Firefox.app/Contents/MacOS/firefox)
  [ -e /snap/bin/firefox ] || names+=(firefox)
  find_browser FIREFOX "${names[@]}" && return
  if ! have apt-get || apt_offers firefox-esr; then
    install_package Firefox firefox-esr "--cask firefox"
  fi
  find_browser FIREFOX "${names[@]}" ||
    die "set FIREFOX to the path of a Firefox that is not a snap, such as the one in Mozilla's APT repository."
}

# Debian and Ubuntu do not package it. It fails if nothing here can install it.
ensure_actionlint() {
  local version=1.7.12
  local folder=$cache/actionlint-$version
  PATH=$PATH:$folder/bin
  have actionlint && return
  if have brew; then
    brew install actionlint >&2
  elif have micromamba; then
    micromamba create --quiet --yes --prefix "$folder" --channel conda-forge "actionlint=$version" >&2
  elif have go; then
    GOBIN=$folder/bin go install "github.com/rhysd/actionlint/cmd/actionlint@v$version"
  else
    return 1
  fi
}

# WebKitGTK is made for Linux, and elsewhere its test is skipped.
ensure_webkit() {
  [ "$(uname -s)" = Linux ] || return 0
  need WebKitWebDriver webkit2gtk-driver webkitgtk
  need xvfb-run xvfb xorg-server
  need xauth xauth xauth
  find_browser WEBKIT /usr/lib{/*,exec}/webkit2gtk-4.1/MiniBrowser /usr/lib{/*,exec}/webkit*/MiniBrowser ||
    die "set WEBKIT to the path of WebKitGTK's MiniBrowser."
}

ensure_gecode() {
  need c++ g++ gcc
  if have brew; then
    CPATH=$(brew --prefix)/include${CPATH:+:$CPATH}
    LIBRARY_PATH=$(brew --prefix)/lib${LIBRARY_PATH:+:$LIBRARY_PATH}
    export CPATH LIBRARY_PATH
  fi
  echo '#include <gecode/support/config.hpp>' | c++ -E -x c++ - >/dev/null 2>&1 ||
    install_package Gecode libgecode-dev gecode
}

ensure_python_pptx() {
  local version=1.0.2
  local venv=$cache/python-pptx-$version
  export PPTX_PYTHON=$venv/bin/python
  "$PPTX_PYTHON" -c 'import pptx' 2>/dev/null && return
  # Debian's Python comes without what makes a venv.
  python3 -c 'import ensurepip' 2>/dev/null || install_package Python python3-venv python
  say "Installing python-pptx into $venv"
  python3 -m venv --clear "$venv"
  "$PPTX_PYTHON" -m pip install --quiet --disable-pip-version-check "python-pptx==$version" >&2
}

# The exports are checked by the programs that they are written for.
ensure_export_readers() {
  need minizinc minizinc minizinc
  need picosat picosat picosat
  need pdftotext poppler-utils poppler
  if ! kpsewhich beamer.cls >/dev/null 2>&1 || ! kpsewhich tikz.sty >/dev/null 2>&1; then
    install_package LaTeX "texlive-latex-base texlive-latex-recommended texlive-pictures" texlive
  fi
  ensure_python_pptx
}
