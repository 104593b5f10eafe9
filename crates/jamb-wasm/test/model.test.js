// The package in Node.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { JambError, open, subtract } from "jamb-wasm";

import { assertNear, sample } from "./fixtures.js";

const named = (batch, name) => batch.elements.find((element) => element.name === name);
const fitOf = (check, name) => check.fillings.find((fit) => fit.filling.name === name);
const refused = (kind, message) => (error) => {
  assert.ok(error instanceof JambError, error);
  assert.equal(error.kind, kind);
  assert.match(error.message, message);
  return true;
};

/** The volume that an element's triangles enclose, by the divergence theorem. */
function volumeOf({ items }) {
  let sum = 0;
  for (const { positions, indices } of items) {
    for (let at = 0; at < indices.length; at += 3) {
      const [a, b, c] = Array.from(indices.subarray(at, at + 3), (index) => positions.subarray(3 * index));
      for (const [x, y, z] of [[0, 1, 2], [1, 2, 0], [2, 0, 1]]) sum += a[x] * (b[y] * c[z] - b[z] * c[y]);
    }
  }
  return sum / 6;
}

test("the module is under 850 kB", () => {
  const { size } = statSync(fileURLToPath(import.meta.resolve("jamb-wasm/jamb.wasm")));
  assert.ok(size < 850_000, `${size} bytes`);
});

test("every host is closed, and its triangles enclose its net volume", async () => {
  const { elements } = (await open(sample)).cut();
  assert.ok(elements.length > 10);
  for (const element of elements) {
    assert.deepEqual([element.role, element.status], ["host", "closed"], element.name);
    assertNear(volumeOf(element), element.net_volume ?? 0, 1e-4, element.name);
  }
});

test("fillings that share a type share their arrays", async () => {
  const batch = (await open(sample)).cut({ fillings: true });
  const [first, second] = ["Bedroom window, south", "Landing window"].map((name) => named(batch, name).items[0]);
  assert.deepEqual(first.vertex_range, second.vertex_range);
  assert.notDeepEqual(first.transform, second.transform);
  assert.equal(first.positions.buffer, batch.positions.buffer);
});

test("an element comes gross or net, with its outline, openings and fillings", async () => {
  const model = await open(sample);
  const wall = named(model.cut(), "East wall");
  assert.equal(model.find(wall.global_id), wall.id);
  assert.equal(model.find("no such element"), null);
  const [gross] = model.element(wall.id, { gross: true, edges: true }).elements;
  assertNear(volumeOf(gross), wall.gross_volume, 1e-4);
  assert.equal(gross.items[0].edges.length, 2 * 12);
  const roles = model.element(wall.id, { openings: true, fillings: true }).elements.map(({ role }) => role);
  assert.deepEqual(roles, ["host", "opening", "opening", "filling", "filling"]);
  const roof = Number(/#(\d+)=IFCROOF\(/.exec(sample.toString())[1]);
  const slopes = ["South slope", "North slope"].map((name) => named(model.cut(), name).id);
  assert.deepEqual(model.parts(roof), slopes);
});

test("a stream gives what a cut gives, and can be stopped", async () => {
  const model = await open(new Blob([sample]));
  const slices = [];
  for await (const slice of model.stream({ all: true })) slices.push(slice);
  const describe = ({ elements }) => elements.map(({ id, items }) => [id, items.map((item) => item.positions)]);
  assert.deepEqual(slices.flatMap(describe), describe(model.cut({ all: true })));
  assert.ok(slices.length > 1);
  assert.equal(slices.at(-1).done, slices.at(-1).total);

  const controller = new AbortController();
  const stream = model.stream({ signal: controller.signal });
  await stream.next();
  controller.abort();
  await assert.rejects(stream.next(), { name: "AbortError" });
});

test("the check finds the sample's faults, and follows its options", async () => {
  const model = await open(sample);
  const check = model.check();
  const failures = check.fillings.filter((fit) => fit.passes === false);
  const verdicts = Object.fromEntries(failures.map((fit) => [fit.filling.name, fit.verdict]));
  assert.equal(check.passed, false);
  assert.equal(verdicts["Kitchen window"], "clash");
  assert.equal(verdicts["Bathroom window, north"], "outside");
  assertNear(fitOf(check, "Kitchen window").depth, 0.03, 1e-4);
  assert.equal(fitOf(model.check({ tolerance: 0.04 }), "Kitchen window").passes, true);
  assert.equal(fitOf(check, "Kitchen door").passes, true);
  assert.equal(fitOf(model.check({ strict: true }), "Kitchen door").passes, false);
  const stopsShort = ({ findings }) => findings.some(({ code }) => code === "opening-stops-short");
  assert.deepEqual([check, model.check({ ignore: ["opening-stops-short"] })].map(stopsShort), [true, false]);
});

test("a move recuts its host alone, and changes the verdict", async () => {
  const model = await open(sample);
  const { filling, opening, host, seating_move: by } = fitOf(model.check(), "Kitchen window");
  const verdict = ({ hosts }) => fitOf(model.check({ hosts }), "Kitchen window").verdict;
  const back = by.map((length) => -length);
  const update = model.edit({ type: "move-opening", opening: opening.id, by: back });
  assert.deepEqual(update.elements.map(({ id }) => id), [host.id, opening.id]);
  assert.notEqual(verdict(update), "clash");
  assert.equal(verdict(model.edit({ type: "move-filling", filling: filling.id, by: [0, 0, 0.1] })), "clash");
  const together = model.edit({ type: "move-opening", opening: opening.id, by: [0, 0, -0.1], withFillings: true });
  assert.ok(together.elements.some(({ id }) => id === filling.id));
});

test("an opening can be resized, removed and added", async () => {
  const model = await open(sample);
  const wall = named(model.cut(), "East wall");
  const [{ id: opening, removed_volume: hole }] = wall.openings;
  const { opening_height: height } = model.check().fillings.find((fit) => fit.opening.id === opening);
  const net = (edit) => model.edit(edit).elements[0].net_volume;
  assertNear(net({ type: "resize-opening", opening, size: [null, null, height / 2] }), wall.net_volume + hole / 2, 1e-6);
  assertNear(net({ type: "remove-opening", opening }), wall.net_volume + hole, 1e-6);

  const [{ transform }] = model.element(wall.id, { gross: true }).elements[0].items;
  const shape = { type: "cuboid", corner: [-0.05, -0.05, 1.2], opposite: [0.05, 0.05, 1.3], transform };
  const update = model.edit({ type: "add-opening", host: wall.id, shape });
  assert.equal(update.elements[0].openings.at(-1).id, update.added);
  assertNear(update.elements[0].net_volume, wall.net_volume + hole - 0.001, 1e-6);
});

test("shapes of the caller's own are subtracted", async () => {
  const outline = [[0, 0], [4, 0], [4, 4], [0, 4]];
  const slab = { type: "extrusion", outline, holes: [[[1, 1], [2, 1], [2, 2], [1, 2]]], travel: [0, 0, 1] };
  const corner = { type: "cuboid", corner: [3, 3, 0], opposite: [4, 4, 1] };
  const pipe = { type: "cylinder", start: [3, 1, -1], end: [3, 1, 2], radius: 0.25 };
  const flat = { type: "cuboid", corner: [0, 0, 0], opposite: [1, 1, 0] };
  const voided = await subtract(slab, [corner, pipe, flat], { circleSegments: 256 });
  assertNear(voided.volume, 14 - Math.PI / 16, 1e-4);
  assert.deepEqual(voided.openings.slice(1).map(({ status }) => status), ["through", "failed"]);
  const again = await subtract({ type: "mesh", ...voided }, [{ ...corner, corner: [0, 3, 0], opposite: [1, 4, 1] }]);
  assertNear(again.volume, voided.volume - 1, 1e-6);
});

test("bad input is an error that names the file, and spares the module and other models", async () => {
  const model = await open(sample);
  for (const bytes of [new Uint8Array(), Buffer.from("not IFC"), sample.subarray(0, 5000), Buffer.from("PK\x03\x04")]) {
    await assert.rejects(open(new File([bytes], "bad.ifc")), refused("input", /^bad\.ifc: ./));
  }
  await assert.rejects(open("house.ifc"), refused("argument", /content/));
  await assert.rejects(open(sample, { chordError: -1 }), refused("argument", /chord error/));
  assert.deepEqual((await open(sample)).cut(), model.cut());
});

test("a bad argument is an error that leaves the model as it was", async () => {
  const model = await open(sample);
  const before = model.cut();
  const opening = before.elements[0].openings[0].id;
  const calls = [
    [() => model.element(999_999), /999999/],
    [() => model.element("12"), /whole number/],
    [() => model.check({ ignore: ["no-such-code"] }), /no-such-code/],
    [() => model.check({ tolerance: NaN }), /finite/],
    [() => model.edit({ type: "turn" }), /type/],
    [() => model.edit({ type: "move-opening", opening, by: [1, 2] }), /3 numbers/],
    [() => model.edit({ type: "resize-opening", opening, size: [-1, null, null] }), /size/],
  ];
  for (const [call, message] of calls) assert.throws(call, refused("argument", message));
  const broken = { type: "mesh", vertices: [0, 0, 0], triangles: [0, 1, 2] };
  await assert.rejects(subtract(broken, []), refused("geometry", /host/));
  assert.deepEqual(model.cut(), before);
});

test("results outlive their model, which then refuses calls", async () => {
  const model = await open(sample);
  const batch = model.cut();
  model.close();
  model.close();
  const next = await open(sample);
  assert.throws(() => model.cut(), refused("argument", /closed/));
  assert.deepEqual(next.cut(), batch);
});
