# shellcheck shell=bash
# Finds or installs what the scripts need. Each `need_*` does nothing when its tool is there.

readonly TRUNK_VERSION=0.21.14
# This version must be compatible with that of wasm_split_helpers in Cargo.toml.
readonly SPLITTER_VERSION=0.2.4
readonly OLDEST_RUST=1.89
readonly OLDEST_NODE=20
# Outside the checkout, so that a fresh clone does not build the tools again.
readonly TOOLS="${HARMONIC_STRETCH_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/harmonic-stretch}"

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null; }

# Installs system packages: Debian's, or else the first of them from Homebrew.
install_packages() {
  if has apt-get; then
    local sudo=()
    [[ $EUID -eq 0 ]] || sudo=(sudo)
    say "Installing with ${sudo[*]:+sudo }apt-get: $*"
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qqy --no-install-recommends "$@"
  elif has brew; then
    say "Installing with Homebrew: $1"
    brew install "$1"
  else
    die "please install $*, then run this again"
  fi
}

rust_is_recent() {
  has cargo && has rustc &&
    printf '%s\n' "$OLDEST_RUST" "$(rustc --version | cut -d' ' -f2)" | sort -CV
}

need_rust() {
  has cc || install_packages gcc libc6-dev
  rust_is_recent && return
  if has rustup; then
    say "Installing stable Rust with rustup, for this project only"
    rustup toolchain install stable --no-self-update
    export RUSTUP_TOOLCHAIN=stable
  elif has apt-get; then
    install_packages rustc-web cargo-web rustfmt-web rust-web-clippy ca-certificates
  fi
  rust_is_recent || die "Rust $OLDEST_RUST or later is needed; see https://rustup.rs"
}

need_node() {
  if ! has npm; then
    if has apt-get; then install_packages nodejs npm; else install_packages node; fi
  fi
  if (($(node --print 'parseInt(process.versions.node)') < OLDEST_NODE)); then
    say "Installing Node.js 22 from npm into $TOOLS, since this machine's is older than $OLDEST_NODE"
    npm install --global --prefix "$TOOLS" --no-audit --no-fund node@22
    hash -r
  fi
  if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
    say "Installing the npm packages in package-lock.json"
    npm ci --no-audit --no-fund
  fi
}

has_wasm_target() {
  [[ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ]]
}

# Chooses how `wasm` builds: with the prebuilt target, or else with Debian's compiler, which
# comes with the standard library's source.
need_wasm() {
  need_rust
  WASM_ENV=()
  if ! has_wasm_target && [[ ! -x $TOOLS/debian/cargo ]] && has rustup; then
    say "Adding the wasm target with rustup"
    # Behind some firewalls it would wait for ever.
    local limit=()
    has timeout && limit=(timeout 180)
    RUSTUP_MAX_RETRIES=0 ${limit[@]+"${limit[@]}"} rustup target add wasm32-unknown-unknown ||
      say "rustup could not add it"
  fi
  has_wasm_target || use_debian_rust

  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  # Its own lock file does not resolve everywhere, so no --locked.
  need_tool wasm-bindgen "$bindgen" wasm-bindgen-cli --bin wasm-bindgen
}

use_debian_rust() {
  has apt-get || die "the wasm32-unknown-unknown target is needed; add it with rustup"
  local tool packages=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
  dpkg --status "${packages[@]}" >/dev/null 2>&1 || install_packages "${packages[@]}"
  mkdir -p "$TOOLS/debian"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver; do
    [[ -L $TOOLS/debian/$tool ]] || ln -s "/usr/bin/$tool" "$TOOLS/debian/$tool"
  done
  WASM_ENV=(
    "PATH=$TOOLS/debian:$PATH"
    RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  )
}

has_version() { has "$1" && [[ $("$1" --version 2>/dev/null) == "$1 $2"* ]]; }

sha256() { if has sha256sum; then sha256sum "$1"; else shasum -a 256 "$1"; fi | cut -d' ' -f1; }

# download_tool COMMAND VERSION: installs the release that prebuilt.txt lists for this machine.
download_tool() (
  read -r _ _ _ checksum path < <(grep "^$1 $2 $(uname -s)-$(uname -m) " scripts/lib/prebuilt.txt) || exit
  url="${HARMONIC_STRETCH_MIRROR:-https://github.com}/$path"
  folder=$(mktemp -d) || exit
  trap 'rm -rf "$folder"' EXIT
  say "Downloading $url"
  # A blocked or stalled connection gives up within seconds.
  curl --fail --silent --show-error --location --connect-timeout 5 --speed-limit 1000 --speed-time 5 \
    --output "$folder/archive" "$url" || exit
  [[ $(sha256 "$folder/archive") == "$checksum" ]] || die "the download has the wrong checksum, so it is not used"
  tar -xzf "$folder/archive" -C "$folder" && mkdir -p "$TOOLS/bin" &&
    find "$folder" -type f -name "$1" -exec install {} "$TOOLS/bin/$1" \;
)

# need_tool COMMAND VERSION CRATE [OPTION...]: downloads the tool, or else compiles it.
need_tool() {
  has_version "$1" "$2" && return
  # A binary can have the right checksum and still not run, for example on an older C library.
  download_tool "$1" "$2" && hash -r && has_version "$1" "$2" && return
  compile_tool "${@:2}"
}

# compile_tool VERSION CRATE [OPTION...]
compile_tool() {
  say "Compiling $2 $1 into $TOOLS (a few minutes, once)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --debug --force --root "$TOOLS" --version "$@"
  hash -r
}

# wasm-split-cli has no --version option, so its version comes from `cargo install --list`.
need_splitter() {
  has wasm-split-cli && [[ $(cargo install --list --root "$TOOLS") == *"_support v$SPLITTER_VERSION:"* ]] && return
  compile_tool "$SPLITTER_VERSION" wasm_split_cli_support --locked --features build-binary
}

need_trunk() {
  need_wasm
  need_node
  # Its default features are for downloads, which scripts/build turns off.
  need_tool trunk "$TRUNK_VERSION" trunk --locked --no-default-features
}

need_linters() {
  has shellcheck || install_packages shellcheck
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Adding rustfmt and clippy with rustup"
    rustup component add rustfmt clippy
  fi
}

# need_browser VARIABLE PACKAGE [COMMAND...]: exports the browser's path as VARIABLE, unless set.
need_browser() {
  [[ -n ${!1:-} ]] && return
  local found
  found=$(command -v "${@:2}" | head -n 1) || true
  if [[ -z $found ]]; then
    install_packages "$2"
    found=$(command -v "$2") || die "set $1 to the path of $2"
  fi
  export "$1=$found"
}

need_chromium() {
  need_browser CHROMIUM chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_firefox() {
  need_browser FIREFOX firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

# WebKitGTK is Safari's engine on Linux. Without apt-get, its tests are skipped unless WEBKIT is set.
need_webkit() {
  if [[ -z ${WEBKIT:-} ]] && has apt-get; then
    { has WebKitWebDriver && has Xvfb; } || install_packages webkit2gtk-driver xvfb
    WEBKIT=$(find /usr/lib/*/webkit*gtk* -name MiniBrowser | head -n 1)
    export WEBKIT
  fi
}

# Runs a command that builds for wasm, in a target folder apart from the native compiler's.
wasm() {
  # A panic names its source file, so this machine's folders are renamed. The last match wins.
  local flags=(
    "--remap-path-prefix=$HOME=~"
    "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"
    "--remap-path-prefix=$PWD=."
  )
  # Unlike RUSTFLAGS, this form allows spaces in a path.
  env ${WASM_ENV[@]+"${WASM_ENV[@]}"} CARGO_TARGET_DIR="$PWD/target/wasm" \
    CARGO_ENCODED_RUSTFLAGS="$(IFS=$'\x1f' && echo "${flags[*]}")" "$@"
}

# Optimises a module in place.
optimise_wasm() {
  wasm-opt "$1" --output "$1" -Oz --enable-bulk-memory --enable-nontrapping-float-to-int
}
