#!/usr/bin/env bash
# Builds the npm package in crates/jamb-wasm, and the editable viewer in target/viewer.
#
# It needs Node, and either rustup's wasm32-unknown-unknown target or Debian's rustc-web, cargo-web and rust-web-src.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly triple=wasm32-unknown-unknown
readonly package=crates/jamb-wasm
readonly target=${CARGO_TARGET_DIR:-target}
# A folder of its own, since the compiler may not be the one that builds the rest.
readonly build=(build --locked --package jamb-wasm --profile wasm --target "$triple" --target-dir "$target/wasm")

# Paths in panic messages are made relative, so that the module says nothing of the machine that built it.
flags=(-Ctarget-feature=+simd128 "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo")
CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}")
export CARGO_ENCODED_RUSTFLAGS

if [[ -d $(rustc --print target-libdir --target "$triple") ]]; then
    cargo "${build[@]}"
elif [[ -x /usr/bin/cargo && -d /usr/lib/rustlib/src/rust/library ]]; then
    # Debian ships no standard library for the target, but does ship its source. The linker comes from rustup.
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(rustc --print target-libdir)/../bin/rust-lld \
        RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 /usr/bin/cargo "${build[@]}" -Zbuild-std=std,panic_abort
else
    echo "No WebAssembly toolchain. Run 'rustup target add $triple'," >&2
    echo "or on Debian 'apt-get install rustc-web cargo-web rust-web-src'." >&2
    exit 2
fi

[[ -d node_modules ]] || npm ci
rm -rf "$package/dist" "$target/viewer"
npx tsc --project "$package"
npx wasm-opt -Oz --strip-debug --strip-producers --strip-target-features \
    "$target/wasm/$triple/wasm/jamb_wasm.wasm" -o "$package/dist/jamb.wasm"
cp LICENSE-APACHE LICENSE-MIT "$package/dist"

cp -R crates/jamb-cli/viewer "$target/viewer"
mkdir "$target/viewer/jamb-wasm"
cp -R "$package/dist" "$target/viewer/jamb-wasm"
echo "$package/dist/jamb.wasm: $(wc -c <"$package/dist/jamb.wasm") bytes"
