#!/bin/sh
# Trunk runs this after a build, before it moves the site into place.
set -eu
steps=$(cd "$(dirname "$0")" && pwd)
cd "$TRUNK_STAGING_DIR"
cat "$steps/../../www/maths.js" "$steps/../../www/files.js" >>boot.js
sh "$steps/maths.sh"
if [ "$TRUNK_PROFILE" = release ]; then
  sh "$steps/pack.sh"
  # This comes first, since the one file starts at once and may open on a deck.
  sh "$steps/one-file.sh"
  node "$steps/../../www/draw-opening.js"
  rm gaclex-www_bg.wasm
else
  sh "$steps/one-file.sh"
fi
sh "$steps/hash-names.sh"
