# Sourced by every script: finds or installs the pinned tools, and moves to the repository's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

RUST_VERSION=1.95.0
TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.130
CARGO_FUZZ_VERSION=0.13.2
LEPTOSFMT_VERSION=0.1.33
WASM_TARGET=wasm32-unknown-unknown

export SIDENOTE_CACHE="${SIDENOTE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sidenote}"
export PATH="$SIDENOTE_CACHE/tools/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin"
TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
WASM_TARGET_DIR="$TARGET_DIR/extension"

say() { echo "sidenote: $*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Installs whichever of these Debian packages are missing.
apt_packages() {
  has apt-get || return 1
  local missing=() package sudo=""
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  say "installing with apt: ${missing[*]}"
  [ "$(id -u)" = 0 ] || sudo=sudo
  $sudo apt-get update -qq &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_rust() {
  has rustup || fail "Rust is missing. Install it from https://rustup.rs and run this again."
  if ! rustup toolchain list | grep -q "^$RUST_VERSION"; then
    say "installing Rust $RUST_VERSION"
    rustup toolchain install "$RUST_VERSION" --no-self-update --profile minimal -c clippy -c rustfmt ||
      { say "using the default toolchain instead"; return; }
  fi
  export RUSTUP_TOOLCHAIN="$RUST_VERSION"
}

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET" ]; }

# Where rustup cannot add the target, Debian's compiler builds the standard library from source.
need_wasm_target() {
  has_wasm_target && return
  [ -x /usr/bin/cargo ] && dpkg -s rust-web-src rust-web-clippy >/dev/null 2>&1 && return
  say "installing the $WASM_TARGET target"
  rustup target add "$WASM_TARGET" ||
    apt_packages rustc-web cargo-web rust-web-src rust-web-clippy ||
    fail "Could not add the $WASM_TARGET target."
}

# Runs a command with a Rust that can build for wasm.
for_wasm() {
  if has_wasm_target; then
    CARGO_TARGET_DIR="$WASM_TARGET_DIR" "$@"
  else
    local linker
    linker="$(rustc --print target-libdir)/../bin/rust-lld"
    mkdir -p "$SIDENOTE_CACHE/debian-rust"
    ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$SIDENOTE_CACHE/debian-rust/" 2>/dev/null || true
    CARGO_TARGET_DIR="$WASM_TARGET_DIR" PATH="$SIDENOTE_CACHE/debian-rust:$PATH" RUSTC_BOOTSTRAP=1 \
      CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="$linker" "$@"
  fi
}

has_version() { "$1" --version 2>/dev/null | grep -q " $2"; }

# This machine as the release archives name it. The argument is the C library to ask for on Linux.
machine() {
  local processor
  processor=$(uname -m | sed 's/arm64/aarch64/')
  if [ "$(uname)" = Darwin ]; then echo "$processor-apple-darwin"; else echo "$processor-unknown-linux-$1"; fi
}

# from_release COMMAND VERSION URL: takes the binary that the tool's makers publish.
from_release() {
  local folder="$SIDENOTE_CACHE/tools/releases/$1-$2"
  mkdir -p "$folder" "$SIDENOTE_CACHE/tools/bin"
  curl -fsL --proto '=https' --connect-timeout 5 "$3" | tar -xzf - -C "$folder" 2>/dev/null || return 1
  ln -sf "$(find "$folder" -type f -name "$1")" "$SIDENOTE_CACHE/tools/bin/$1"
  has_version "$1" "$2"
}

# from_conda COMMAND VERSION
from_conda() {
  local folder="$SIDENOTE_CACHE/tools/conda/$1-$2"
  has micromamba && micromamba create -q -y -p "$folder" -c conda-forge "$1=$2" >/dev/null 2>&1 || return 1
  mkdir -p "$SIDENOTE_CACHE/tools/bin"
  ln -sf "$folder/bin/$1" "$SIDENOTE_CACHE/tools/bin/$1"
  has_version "$1" "$2"
}

# from_source COMMAND VERSION INSTALL_ARGUMENTS...: unoptimised, as that compiles in half the time.
from_source() {
  local command=$1 version=$2
  shift 2
  say "compiling $command $version into $SIDENOTE_CACHE/tools (a few minutes, once)"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    env -u CARGO_TARGET_DIR cargo install --quiet --force --root "$SIDENOTE_CACHE/tools" --version "$version" "$@"
}

need_trunk() {
  local version=$TRUNK_VERSION
  has_version trunk "$version" || from_conda trunk "$version" ||
    from_release trunk "$version" "https://github.com/trunk-rs/trunk/releases/download/v$version/trunk-$(machine gnu).tar.gz" ||
    from_source trunk "$version" trunk --locked
}

need_wasm_bindgen() {
  local version=$WASM_BINDGEN_VERSION
  has_version wasm-bindgen "$version" ||
    from_release wasm-bindgen "$version" "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-$(machine musl).tar.gz" ||
    from_source wasm-bindgen "$version" wasm-bindgen-cli --bin wasm-bindgen \
      --config=profile.release.package.{walrus,wasmparser,wasm-encoder}.opt-level=1
}

need_leptosfmt() {
  local version=$LEPTOSFMT_VERSION
  has_version leptosfmt "$version" ||
    from_release leptosfmt "$version" "https://github.com/bram209/leptosfmt/releases/download/$version/leptosfmt-$version-$(machine gnu).tar.gz" ||
    from_source leptosfmt "$version" leptosfmt --locked
}

need_node_packages() {
  has npm || apt_packages nodejs npm || { has brew && say "installing node with brew" && brew install node; } ||
    fail "Node.js 20 or later is missing. Install it from https://nodejs.org and run this again."
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing the npm packages in package-lock.json"
  npm ci --ignore-scripts --loglevel=error >&2
  cp package-lock.json node_modules/.installed-lock
}

need_build_tools() {
  need_rust
  need_wasm_target
  need_node_packages
  has zip || apt_packages zip || fail "The zip command is missing."
  need_trunk
  need_wasm_bindgen
}

# Sets CHROMIUM. Branded Chrome will not do: it ignores --load-extension.
need_chromium() {
  export CHROMIUM="${CHROMIUM:-}"
  [ -z "$CHROMIUM" ] || return 0
  if ! has chromium && grep -qs '^ID=debian' /etc/os-release; then apt_packages chromium fonts-liberation || true; fi
  CHROMIUM="$(command -v chromium || true)"
  # A snap cannot read a profile or an extension outside its own folders.
  case "$CHROMIUM" in "" | /snap/*) ;; *) return 0 ;; esac
  CHROMIUM="$(node -p 'require("@playwright/test").chromium.executablePath()')"
  [ -x "$CHROMIUM" ] || { say "installing Playwright's Chromium" && playwright install chromium --no-shell; }
}

# Cargo arguments for the crates that run anywhere: all but the panel and the browser's.
plain_crates() {
  echo --workspace --exclude sidenote-panel --exclude sidenote-browser --exclude 'sidenote-worker*'
}
