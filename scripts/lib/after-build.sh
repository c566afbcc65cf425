#!/bin/sh
# Trunk runs this after a build, before it moves the site into place.
set -eu
steps=$(cd "$(dirname "$0")" && pwd)
cd "$TRUNK_STAGING_DIR"
sh "$steps/one-file.sh"
sh "$steps/hash-names.sh"
