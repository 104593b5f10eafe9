// What the tests share: the sample building, and the native command.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const target = path.resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
export const command = process.env.JAMB ?? path.join(target, "debug/jamb");
export const samplePath = path.join(root, "test-models/sample-building.ifc");
export const sample = readFileSync(samplePath);

export function assertNear(actual, expected, tolerance, what = "value") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual} is not within ${tolerance} of ${expected}`);
}

/** Runs `jamb view` on a model until the test ends, and gives the page's address. */
export async function view(test, model) {
  const child = spawn(command, ["view", model], { stdio: ["ignore", "pipe", "ignore"] });
  test.after(() => child.kill());
  for await (const line of createInterface(child.stdout)) return line;
  assert.fail(`jamb view did not serve ${model}`);
}
