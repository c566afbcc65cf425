#!/bin/sh
# Adds the typesetter to the site in the current folder: Temml, and its style sheet with the font.
# The page loads these two only for a deck that has a formula.
set -eu
root=$(dirname "$0")/../..
temml=$root/node_modules/temml
stix=$root/node_modules/@fontsource/stix-two-math

# face FAMILY FILE
face() {
  printf '@font-face { font-family: %s; src: url("data:font/woff2;base64,%s"); }\n' \
    "$1" "$(base64 <"$2" | tr -d '\n')"
}

comment() {
  printf '/*\n'
  cat "$1"
  printf '*/\n'
}

{ comment "$temml/LICENSE" && cat "$temml/dist/temml.min.js"; } >maths.js
{
  comment "$stix/LICENSE"
  face STIX2 "$stix/files/stix-two-math-latin-400-normal.woff2"
  sed '/^@font-face/,/^}/d' "$temml/dist/Temml-STIX2.css"
} >maths.css
