#!/bin/sh
# Packs the module with xz, which leaves a fifth less to download than a host's gzip does.
# No browser reads xz, so the page gets a decoder.
set -eu
decoder=$(dirname "$0")/../../node_modules/xz-decompress/dist/package/xz-decompress.min.js

# WebAssembly is aligned to bytes, hence pb=0. The decoder sets the dictionary's size aside.
xz --keep --threads=1 --check=crc32 --lzma2=preset=9e,dict=4MiB,lc=4,pb=0 gaclex-www_bg.wasm

sed 's/gaclex-www_bg\.wasm/&.xz/' index.html >index.new
mv index.new index.html

cat "$decoder" gaclex-www.js >script.new
mv script.new gaclex-www.js
