# shellcheck shell=bash disable=SC2154 # common.sh sets $cache.
# Puts a Rust that can build for wasm32, and Trunk, on PATH.
#
# The ordinary route is rustup's target, with Trunk fetching its own helpers. Each half has a
# fallback that needs only package registries: Debian's compiler, and helpers built from source.

wasm_target=wasm32-unknown-unknown
trunk_version=0.21.14
binaryen_version=132.0.0

ensure_rust() {
  PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  need cc build-essential gcc
  have cargo && return
  say "Installing Rust with rustup"
  curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path ||
    use_debian_rust
}

has_wasm_target() {
  local libraries
  libraries=$(rustc --print target-libdir --target $wasm_target 2>/dev/null) && [ -d "$libraries" ]
}

# install_crate CRATE VERSION [CARGO ARGUMENTS]: unoptimised, which is far quicker to build.
install_crate() {
  local folder=$cache/$1-$2
  if [ ! -d "$folder/bin" ]; then
    say "Installing $1 $2 into $folder (a few minutes, once)"
    CARGO_PROFILE_DEV_DEBUG=false cargo install "$1" --version "$2" --debug --root "$folder" "${@:3}"
  fi
  PATH=$folder/bin:$PATH
}

# The command must match the library in Cargo.lock exactly.
ensure_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    install_crate wasm-bindgen-cli "$version" --bin wasm-bindgen
}

# Debian's own binaryen is too old to read what the compiler emits.
ensure_wasm_opt() {
  local folder=$cache/binaryen-$binaryen_version
  if [ ! -x "$folder/node_modules/.bin/wasm-opt" ]; then
    need npm "nodejs npm" node
    say "Installing wasm-opt $binaryen_version into $folder"
    npm install --silent --prefix "$folder" "binaryen@$binaryen_version"
  fi
  PATH=$folder/node_modules/.bin:$PATH
}

use_debian_rust() {
  have apt-get || die "rustup could not add $wasm_target, and the fallback needs Debian's packages."
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22) tool
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
  mkdir -p "$cache/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$cache/debian-rust/$tool"
  done
  PATH=$cache/debian-rust:$PATH
}

build_wasm_sysroot() {
  local sysroot=$1 work libraries
  say "Building Rust's standard library for wasm32 into $sysroot (two minutes, once)"
  work=$(mktemp -d)
  cargo new --quiet --lib --vcs none "$work/empty"
  (cd "$work/empty" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
    cargo build --release --target $wasm_target --target-dir "$work/target" -Zbuild-std=std,panic_abort,test)
  libraries=$work/sysroot/lib/rustlib/$wasm_target/lib
  mkdir -p "$libraries"
  cp "$work/target/$wasm_target/release/deps"/lib*.{rlib,rmeta} "$libraries"
  rm "$libraries"/libempty-*
  mv "$work/sysroot" "$sysroot"
  rm -rf "$work"
}

use_fallback_route() {
  use_debian_rust
  local sysroot
  sysroot=$cache/sysroot-$(rustc --version | cut -d' ' -f2)
  [ -d "$sysroot" ] || build_wasm_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
}

# Trunk fetches wasm-bindgen and wasm-opt from GitHub, unless they are on PATH.
ensure_trunk_helpers() {
  local release=https://github.com/WebAssembly/binaryen/releases
  if [ ! -d "$cache/binaryen-$binaryen_version" ]; then
    [ -e "$cache/trunk-fetches-helpers" ] && return
    if curl --silent --fail --head --max-time 10 --output /dev/null $release; then
      touch "$cache/trunk-fetches-helpers"
      return
    fi
    say "Trunk cannot fetch its helpers, so they will come from the package registries"
  fi
  export TRUNK_OFFLINE=true
  ensure_wasm_bindgen
  ensure_wasm_opt
}

ensure_wasm_toolchain() {
  ensure_rust
  if has_wasm_target; then
    :
  elif [ -d "$cache/debian-rust" ]; then
    use_fallback_route
  else
    say "Adding the $wasm_target target with rustup"
    if ! rustup target add $wasm_target; then
      say "rustup could not add it, so Debian's Rust will be used"
      use_fallback_route
    fi
  fi
  have trunk || install_crate trunk $trunk_version --locked
  ensure_trunk_helpers
}

ensure_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Installing rustfmt and clippy"
  rustup component add rustfmt clippy || apt_install rustfmt-web rust-web-clippy
}
