#!/usr/bin/env bash
# Installs everything that jamb ships outside the checkout, and has each cut and check the sample building:
# the command from git (as last committed), the crates from `cargo package`, the npm tarball and the wheel.
#
# It needs what tools/build_wasm.sh needs, and Python 3.11 or later. Builds are unoptimised, apart from WebAssembly.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly root=$PWD
CARGO_TARGET_DIR=$(realpath -m "${CARGO_TARGET_DIR:-target}")
export CARGO_TARGET_DIR
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
readonly sample=$work/sample.ifc
cp test-models/sample-building.ifc "$sample"

# Each installation says how many closed hosts and failing fillings it finds, and all must agree with the first.
expected=
agree() {
    expected=${expected:-$2}
    echo "$1: $2"
    [[ $2 == "$expected" && $2 =~ ^[1-9][0-9]*\ hosts,\ [1-9][0-9]*\ misfits$ ]]
}

ask_command() {
    "$1" cut "$sample" -o "$work/hosts.glb" --report "$work/cut.json" >/dev/null || return
    "$1" check "$sample" --json >"$work/check.json" || [[ $? == 1 ]] || return
    python3 - "$work" <<'PYTHON'
import json, sys
cut, check = (json.load(open(f"{sys.argv[1]}/{name}.json")) for name in ("cut", "check"))
hosts = sum(element["status"] == "closed" for element in cut["hosts"])
print(f"{hosts} hosts, {sum(fit['passes'] is False for fit in check['fillings'])} misfits")
PYTHON
}

(cd "$work" && cargo install --quiet --locked --debug --git "file://$root" --root git jamb-cli)
agree "command from git" "$(ask_command "$work/git/bin/jamb")"

cargo package --quiet --allow-dirty --no-verify --target-dir "$work/packaged"
mkdir -p "$work/crates/user/src"
printf '[workspace]\nresolver = "3"\nmembers = ["*"]\n\n[profile.dev]\ndebug = false\n\n[patch.crates-io]\n' \
    >"$work/crates/Cargo.toml"
for archive in "$work"/packaged/package/*.crate; do
    folder=$(basename "$archive" .crate)
    tar -xzf "$archive" -C "$work/crates"
    ls "$work/crates/$folder"/{LICENSE-APACHE,LICENSE-MIT,README.md} >/dev/null
    echo "${folder%-*} = { path = \"$folder\" }" >>"$work/crates/Cargo.toml"
done
printf '[package]\nname = "user"\nedition = "2024"\n\n[dependencies]\njamb = "*"\n' >"$work/crates/user/Cargo.toml"
cat >"$work/crates/user/src/main.rs" <<'RUST'
fn main() -> Result<(), jamb::Error> {
    let model = jamb::Model::open(std::env::args().nth(1).unwrap())?;
    let hosts = model.cut(&Default::default())?.elements.iter().filter(|e| e.status == jamb::Status::Closed).count();
    println!("{hosts} hosts, {} misfits", model.check(&Default::default())?.failures().len());
    Ok(())
}
RUST
cp Cargo.lock "$work/crates"
agree "library from its crates" "$(cd "$work/crates" && cargo run --quiet --package user -- "$sample")"
(cd "$work/crates" && cargo install --quiet --locked --debug --path jamb-cli-* --root "$work/crate")
agree "command from its crate" "$(ask_command "$work/crate/bin/jamb")"

tools/build_wasm.sh
mkdir "$work/npm"
(cd crates/jamb-wasm && npm pack --silent --pack-destination "$work/npm" >/dev/null)
(cd "$work/npm" && echo '{}' >package.json && npm install --silent ./*.tgz)
cat >"$work/npm/user.mjs" <<'JAVASCRIPT'
import { readFileSync } from "node:fs";
import { open } from "jamb-wasm";
const model = await open(readFileSync(process.argv[2]));
const hosts = model.cut().elements.filter((element) => element.status === "closed").length;
console.log(`${hosts} hosts, ${model.check().fillings.filter((fit) => fit.passes === false).length} misfits`);
JAVASCRIPT
agree "npm tarball" "$(node "$work/npm/user.mjs" "$sample")"

python3 -m venv "$work/venv"
readonly pip=("$work/venv/bin/pip" --quiet --disable-pip-version-check)
MATURIN_PEP517_ARGS="--profile dev" "${pip[@]}" wheel --no-deps --wheel-dir "$work/wheel" crates/jamb-python
"${pip[@]}" install "$work"/wheel/*.whl
cat >"$work/user.py" <<'PYTHON'
import sys, jamb_ifc
model = jamb_ifc.open(sys.argv[1])
print(f"{sum(e.status == 'closed' for e in model.cut().elements)} hosts, {len(model.check().failures)} misfits")
PYTHON
agree "wheel" "$("$work/venv/bin/python" "$work/user.py" "$sample")"
