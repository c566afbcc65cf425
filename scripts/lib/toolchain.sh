# shellcheck shell=bash disable=SC2154 # common.sh sets $cache.
# Puts a Rust that can build for wasm32 on PATH, and the tools that build the page.
#
# The ordinary route is rustup's target. Where rustup cannot download, it is Debian's compiler.

source scripts/lib/build-tools.sh

wasm_target=wasm32-unknown-unknown

ensure_rust() {
  PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  need cc build-essential gcc
  have cargo && return
  if have brew; then
    brew list rustup >/dev/null 2>&1 || brew install rustup >&2
    PATH=$(brew --prefix rustup)/bin:$PATH
  elif have apt-get && apt_offers rustup; then
    apt_install rustup
  elif have apt-get; then
    use_debian_rust
    return
  else
    die "Rust is missing. Install it with rustup, and run this again."
  fi
  rustup default >/dev/null 2>&1 || rustup default stable
}

has_wasm_target() {
  local libraries
  libraries=$(rustc --print target-libdir --target $wasm_target 2>/dev/null) && [ -d "$libraries" ]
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
  ensure_build_tools
}

# rustfmt leaves html! alone. yew-fmt runs rustfmt, and then lays the markup out too.
ensure_yew_fmt() {
  local version=0.6.3
  local folder=$cache/yew-fmt-$version
  [ -x "$folder/bin/yew-fmt" ] || compile_tool yew-fmt $version "$folder" "about a minute" --locked
  export RUSTFMT=$folder/bin/yew-fmt
}

ensure_linters() {
  ensure_yew_fmt
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Installing rustfmt and clippy"
  rustup component add rustfmt clippy || apt_install rustfmt-web rust-web-clippy
}
