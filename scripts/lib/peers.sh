# shellcheck shell=bash
# The other programs that the tests and the benchmark run.

ensure_node_packages() {
  need npm "nodejs npm" node
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the test tools with npm"
    npm ci --silent --no-audit --no-fund
  fi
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

ensure_firefox() {
  local names=(firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)
  find_browser FIREFOX "${names[@]}" && return
  install_package Firefox firefox-esr "--cask firefox"
  find_browser FIREFOX "${names[@]}" || die "set FIREFOX to the path of Firefox."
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

# The exports are checked by the programs that they are written for.
ensure_export_readers() {
  need minizinc minizinc minizinc
  need picosat picosat picosat
  if ! kpsewhich beamer.cls >/dev/null 2>&1 || ! kpsewhich tikz.sty >/dev/null 2>&1; then
    install_package LaTeX "texlive-latex-base texlive-latex-recommended texlive-pictures" texlive
  fi
}
