// Cuts models to GLB, and holds each file against Khronos's glTF validator. An error or a warning fails the run.
//
//     npm ci && node tools/validate_glb.js JAMB MODEL...
//
// Each model is written twice: its hosts alone, and with every element and opening.

import { spawnSync } from "node:child_process";
import validator from "gltf-validator";

const SELECTIONS = [[], ["--all", "--with", "openings"]];
const SEVERITIES = ["error", "warning"];

async function problems(jamb, model, flags) {
  const run = spawnSync(jamb, ["cut", model, "-o", "-", "--format", "glb", ...flags], { maxBuffer: Infinity });
  // Status 1 means that an element failed, and the file must be valid even then.
  if (run.status !== 0 && run.status !== 1) return [`jamb gave no file: ${run.error ?? run.stderr}`];
  const { issues } = await validator.validateBytes(new Uint8Array(run.stdout), { maxIssues: 0 });
  return issues.messages
    .filter(({ severity }) => severity < SEVERITIES.length)
    .map(({ severity, code, pointer, message }) => `${SEVERITIES[severity]} ${code} at ${pointer}: ${message}`);
}

const [jamb, ...models] = process.argv.slice(2);
if (models.length === 0) {
  console.error("usage: node tools/validate_glb.js JAMB MODEL...");
  process.exit(2);
}
let valid = 0;
for (const model of models) {
  for (const flags of SELECTIONS) {
    const found = await problems(jamb, model, flags);
    if (found.length === 0) valid++;
    else console.log([`${[model, ...flags].join(" ")}: ${found.length} found`, ...found.slice(0, 5)].join("\n  "));
  }
}
const total = models.length * SELECTIONS.length;
console.log(`${valid} of ${total} files are valid, without a warning`);
process.exitCode = valid === total ? 0 : 1;
