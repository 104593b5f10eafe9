// What happens when WebAssembly's memory runs out. Node gives each test file its own process, and so its own limit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";

import { open } from "jamb-wasm";

import { sample } from "./fixtures.js";

const PAGE_BYTES = 2 ** 16;
const LIMIT_BYTES = 6 * 2 ** 20;
setFlagsFromString(`--wasm-max-mem-pages=${LIMIT_BYTES / PAGE_BYTES}`);

test("a file that does not fit is refused", async () => {
  await assert.rejects(open(new Uint8Array(LIMIT_BYTES)), { kind: "input", message: /memory/ });
});

test("a trap closes its model, and spares the others and the module", async () => {
  const bystander = await open(sample);
  const greedy = await open(sample, { name: "greedy.ifc", circleSegments: 4096 });
  assert.throws(() => greedy.cut({ all: true, openings: true }), { kind: "internal", message: /^greedy\.ifc: / });
  assert.throws(() => greedy.check(), { kind: "argument", message: /closed/ });
  greedy.close();
  assert.deepEqual((await open(sample)).cut(), bystander.cut());
});
