// The package against the native build, whose results `jamb view` serves in the same form; and that server itself.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "node:test";

import { open } from "jamb-wasm";

import { assertNear, command, root, samplePath, view } from "./fixtures.js";

/** Geometry is the same to the bit. A few of the check's measures use the platform's trigonometry. */
const MEASURE_ROUNDING = 1e-8;

/** Asserts that `actual` holds all that `expected` does. */
function assertHolds(actual, expected, tolerance, where) {
  if (typeof expected === "number") return assertNear(actual, expected, tolerance, where);
  if (typeof expected !== "object" || expected === null) return assert.equal(actual, expected, where);
  if (Symbol.iterator in expected) assert.equal(actual.length, expected.length, `${where}.length`);
  for (const [key, value] of Object.entries(expected)) assertHolds(actual[key], value, tolerance, `${where}.${key}`);
}

const folder = path.resolve(root, process.env.JAMB_MODELS ?? "test-models");
for (const name of readdirSync(folder, { recursive: true }).filter((name) => /\.ifc(zip)?$/i.test(name))) {
  test(`${name} is cut and checked as it is natively`, async (context) => {
    const file = path.join(folder, name);
    const [address, model] = await Promise.all([view(context, file), open(readFileSync(file))]);
    const native = (section) => fetch(`${address}model/${section}`);
    const batch = model.cut({ fillings: true, openings: true, all: true, edges: true });
    assertHolds(batch.elements, await (await native("elements")).json(), 0, "elements");
    for (const section of ["transforms", "positions", "normals", "indices", "edges"]) {
      const expected = new batch[section].constructor(await (await native(section)).arrayBuffer());
      assertHolds(batch[section], expected, 0, section);
    }
    assertHolds(model.check(), (await (await native("check")).json()).check, MEASURE_ROUNDING, "check");
    model.close();
  });
}

test("jamb view serves its own files, to loopback names alone", async (context) => {
  const address = new URL(await view(context, samplePath));
  assert.equal(address.hostname, "127.0.0.1");
  const status = async (options) => {
    const [response] = await once(http.request(address, options).end(), "response");
    return response.resume().statusCode;
  };
  assert.equal(await status({ path: "/?query" }), 200);
  assert.equal(await status({ method: "HEAD", headers: { host: "localhost:8080" } }), 200);
  assert.equal(await status({ path: "/model/check", headers: { host: `site.test:${address.port}` } }), 403);
  assert.equal(await status({ path: "/../Cargo.toml" }), 404);
  assert.equal(await status({ method: "DELETE" }), 405);

  const second = spawnSync(command, ["view", samplePath, "--port", address.port], { encoding: "utf8" });
  assert.equal(second.status, 2);
  assert.match(second.stderr, /--port/);
});

test("jamb view refuses a file that is not IFC", () => {
  const { status, stdout, stderr } = spawnSync(command, ["view", path.join(root, "Cargo.toml")], { encoding: "utf8" });
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /Cargo\.toml/);
});
