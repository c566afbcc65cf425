# shellcheck shell=bash disable=SC2154 # common.sh sets $cache.
# Puts Trunk, wasm-bindgen and wasm-opt on PATH.
#
# One that is there already is used if its version will do. Otherwise it comes from crates.io or npm,
# whose clients check what they fetch against a checksum.

trunk_version=0.21.14
binaryen_version=132.0.0
# The one that Trunk would fetch. Debian's is too old to read what the compiler emits.
oldest_binaryen=123

version_of() { "$1" --version 2>/dev/null | grep -oE '[0-9]+(\.[0-9]+)*' | sed -n 1p; }

# has_at_least COMMAND VERSION
has_at_least() {
  local found
  found=$(version_of "$1") && printf '%s\n' "$2" "$found" | sort -C -t. -k1,1n -k2,2n -k3,3n
}

ensure_node() {
  need npm "nodejs npm" node
  has_at_least node 20 || die "this needs Node.js 20 or later, and $(node --version) is here."
}

# compile_tool CRATE VERSION FOLDER DURATION [CARGO ARGUMENTS]: unoptimised, which is far quicker.
compile_tool() {
  say "Compiling $1 $2 ($4 on two cores, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install "$1" --version "$2" --debug --root "$3" "${@:5}"
}

ensure_trunk() {
  local folder=$cache/trunk-$trunk_version
  has_at_least trunk $trunk_version && return
  [ -x "$folder/bin/trunk" ] ||
    compile_tool trunk $trunk_version "$folder" "about four minutes" --locked
  PATH=$folder/bin:$PATH
}

# The command must match the library in Cargo.lock exactly.
ensure_wasm_bindgen() {
  local version folder
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  folder=$cache/wasm-bindgen-cli-$version
  [ "$(version_of wasm-bindgen)" = "$version" ] && return
  [ -x "$folder/bin/wasm-bindgen" ] ||
    compile_tool wasm-bindgen-cli "$version" "$folder" "about a minute" --bin wasm-bindgen
  PATH=$folder/bin:$PATH
}

ensure_wasm_opt() {
  local folder=$cache/binaryen-$binaryen_version
  has_at_least wasm-opt $oldest_binaryen && return
  if [ ! -x "$folder/node_modules/.bin/wasm-opt" ]; then
    ensure_node
    say "Installing wasm-opt with npm (some seconds, once)"
    npm install --silent --prefix "$folder" "binaryen@$binaryen_version"
  fi
  PATH=$folder/node_modules/.bin:$PATH
}

ensure_build_tools() {
  ensure_trunk
  ensure_wasm_bindgen
  ensure_wasm_opt
  export TRUNK_SKIP_VERSION_CHECK=true
}
