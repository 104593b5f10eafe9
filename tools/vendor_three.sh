#!/usr/bin/env bash
# Bundles the parts of three.js that the viewer uses, at the version in package.json, so that it works offline.
set -euo pipefail
cd "$(dirname "$0")/.."

readonly vendor=crates/jamb-cli/viewer/vendor
[[ -d node_modules ]] || npm ci
version=$(node -p 'require("./node_modules/three/package.json").version')
npx esbuild --bundle --minify --format=esm --legal-comments=none --log-level=warning \
    --banner:js="/*! three.js $version, © three.js authors, MIT licence: see LICENSE beside this file */" \
    <"$vendor/three.d.ts" >"$vendor/three.js"
cp node_modules/three/LICENSE "$vendor/LICENSE"
