#!/bin/sh
# Moves what index.html loads into a folder named by a hash of its contents. A browser can then never
# take one file from a new deployment and another from its cache of an old one.
set -eu

# The icon and the manifest stay, since an installed page knows them by their addresses.
set -- boot.js gaclex-www.js gaclex-www_bg.wasm* fonts.css fonts maths.js maths.css

# macOS has shasum alone.
digest() { if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi; }

folder=app-$(find "$@" -type f | LC_ALL=C sort | xargs cat | digest | cut -c1-16)
mkdir "$folder"
mv "$@" "$folder"
for name; do
  # Trunk drops the quotes when it minifies.
  sed -E "s#( (src|href)=\"?)(${name}[\" >])#\1$folder/\3#g" index.html >index.new
  mv index.new index.html
done
