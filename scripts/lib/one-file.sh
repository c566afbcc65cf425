#!/bin/sh
# Folds the site in the current folder into gaclex.html, which makes no request at all.
set -eu

module=gaclex-www_bg.wasm
[ ! -e $module.xz ] || module=$module.xz

encoded() { base64 <"$1" | tr -d '\n'; }

script() {
  printf '<script>'
  cat "$1"
  printf '</script>\n'
}

# As text, which the page takes up only if it needs it.
carried() {
  printf '<script id="%s" type="text/plain">' "$1"
  cat "$1"
  printf '</script>\n'
}

fonts() {
  printf '<style>\n'
  while IFS= read -r rule; do
    case $rule in
      *'url("'*)
        file=${rule#*'url("'}
        printf '%surl("data:font/woff2;base64,%s"%s\n' "${rule%%'url("'*}" "$(encoded "${file%%'"'*}")" "${file#*'"'}" ;;
      *) printf '%s\n' "$rule" ;;
    esac
  done <fonts.css
  printf '</style>\n<!--\n'
  sed 's/--*/-/g' fonts/OFL.txt
  printf -- '-->\n'
}

# Trunk may have put the whole page on one line, so each tag that loads a file gets its own.
awk '{ gsub(/<link [^>]*>|<script src[^>]*><\/script>/, "\n&\n"); print }' index.html |
  while IFS= read -r line; do
    case $line in
      '<link '*manifest.json* | '<link '*.wasm*) ;;
      '<link '*icon.svg*) printf '<link rel="icon" href="data:image/svg+xml;base64,%s">\n' "$(encoded icon.svg)" ;;
      '<link '*fonts.css*) fonts ;;
      '<script src'*gaclex-www.js*)
        printf '<script id="module" type="application/wasm">%s</script>\n' "$(encoded "$module")"
        script gaclex-www.js ;;
      '<script src'*boot.js*)
        carried maths.js
        carried maths.css
        script boot.js
        # What follows is the live reloader that `trunk serve` adds, which no copy should keep.
        cat >/dev/null
        printf '</body>\n</html>\n' ;;
      *) printf '%s\n' "$line" ;;
    esac
  done >gaclex.html
