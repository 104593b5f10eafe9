#!/usr/bin/env bash
# Builds the npm package in crates/jamb-wasm, and the editable viewer in target/viewer.
#
# It needs Node, and one of: rustup's rust-src; rustup's wasm32-unknown-unknown target; or Debian's rustc-web,
# cargo-web and rust-web-src. Arguments go to cargo: `--features xml` adds the reading of ifcXML.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly triple=wasm32-unknown-unknown
readonly package=crates/jamb-wasm
readonly target=${CARGO_TARGET_DIR:-target}
# A folder of its own, since the compiler may not be the one that builds the rest.
readonly build=(build --locked --package jamb-wasm --profile wasm --target "$triple" --target-dir "$target/wasm" "$@")

# Paths in panic messages are made relative, so that the module says nothing of the machine that built it.
flags=(-Ctarget-feature=+simd128 "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo")

compile() {
    CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}") "$@"
}

# With the standard library built from source, a panic is a bare trap and sorting takes a tenth of the code.
compile_with_std() {
    flags+=(-Zunstable-options -Cpanic=immediate-abort)
    RUSTC_BOOTSTRAP=1 compile "$1" "${build[@]}" -Zbuild-std=std,panic_abort -Zbuild-std-features=optimize_for_size
}

if [[ -d $(rustc --print sysroot)/lib/rustlib/src/rust/library ]]; then
    compile_with_std cargo
elif [[ -x /usr/bin/cargo && -d /usr/lib/rustlib/src/rust/library ]]; then
    # Debian ships the source, but no linker for the target. That comes from rustup's toolchain.
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(rustc --print target-libdir)/../bin/rust-lld \
        RUSTC=/usr/bin/rustc compile_with_std /usr/bin/cargo
elif [[ -d $(rustc --print target-libdir --target "$triple") ]]; then
    echo "The module stays under 850 kB only after 'rustup component add rust-src'." >&2
    compile cargo "${build[@]}"
else
    echo "No WebAssembly toolchain. Run 'rustup component add rust-src'," >&2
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
