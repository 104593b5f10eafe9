// The package and both kinds of viewer in headless Chromium. Screenshots are left in target/screenshots.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { after, before, test } from "node:test";

import { chromium } from "playwright-core";

import { sample, samplePath, target, view } from "./fixtures.js";

let browser, server, editablePage;

before(async () => {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
  // The plainest of servers: no isolation headers, and not even the media type of WebAssembly.
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
  server = http.createServer(async ({ url }, response) => {
    const body = await readFile(path.join(target, "viewer", new URL(url, editablePage).pathname)).catch(() => {});
    response.writeHead(body ? 200 : 404, { "content-type": types[path.extname(url)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  editablePage = `http://127.0.0.1:${server.address().port}/index.html`;
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** A page on which any error, or any request to another origin, fails the test. */
async function visit(context, address) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, reducedMotion: "reduce" });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin === new URL(address).origin || faults.push(request.url()));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  return page;
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, [name, [...bytes]]);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

const ready = (page) => page.waitForSelector('body[data-state="ready"]');
const verdictShown = (page, verdict) => page.locator("#details .badge").filter({ hasText: verdict }).waitFor();

/** Takes a screenshot, and counts the clearly red, blue and amber pixels on the canvas, clear of the cards. */
async function colours(page, name) {
  const png = await page.screenshot({ path: path.join(target, "screenshots", `${name}.png`) });
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(350, 110, 540, 570);
    const counts = { red: 0, blue: 0, amber: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = data.subarray(at, at + 3);
      if (red > green + 70 && Math.abs(green - blue) < 25) counts.red++;
      else if (blue > red + 60) counts.blue++;
      else if (red > blue + 50 && green > blue + 25) counts.amber++;
    }
    return counts;
  }, png.toString("base64"));
}

/** Drags from the middle of the canvas, where the camera has put the finding it flew to. */
async function dragFromMiddle(page, right, whileHeld = async () => {}) {
  const { x, y, width, height } = await page.locator("canvas").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2, { steps: 4 });
  await whileHeld();
  await page.mouse.up();
}

test("the package works on a page's own thread", async (context) => {
  const page = await visit(context, editablePage);
  const statuses = await page.evaluate(async (bytes) => {
    const { open } = await import("./jamb-wasm/dist/index.js");
    return (await open(new Uint8Array(bytes))).cut().elements.map(({ status }) => status);
  }, [...sample]);
  assert.deepEqual(new Set(statuses), new Set(["closed"]));
});

test("the editable viewer takes a dropped file, and a drag changes a verdict", async (context) => {
  const page = await visit(context, editablePage);
  await colours(page, "empty");
  await drop(page, "notes.ifc", Buffer.from("not IFC"));
  await page.getByRole("alert").filter({ hasText: "notes.ifc" }).waitFor();
  await drop(page, "sample-building.ifc", sample);
  await ready(page);
  assert.equal(await page.getByRole("alert").count(), 0);

  const all = await colours(page, "editable");
  await page.getByLabel("Openings").uncheck();
  const withoutOpenings = await colours(page, "no-openings");
  await page.getByLabel("Fillings").uncheck();
  const bare = await colours(page, "no-fillings");
  assert.ok(all.amber > withoutOpenings.amber + 200, JSON.stringify([all, withoutOpenings]));
  assert.ok(withoutOpenings.blue > 200 && bare.blue === 0, JSON.stringify([withoutOpenings, bare]));
  await page.getByLabel("Fillings").check();

  await page.getByRole("button", { name: /^Kitchen window/ }).first().click();
  await verdictShown(page, "clash");
  assert.ok((await colours(page, "finding")).red > 2000);
  await page.getByRole("button", { name: "Seat it" }).click();
  await verdictShown(page, "protrudes");
  assert.equal((await colours(page, "seated")).red, 0);

  await dragFromMiddle(page, 80, async () => {
    await verdictShown(page, "clash");
    assert.ok((await colours(page, "dragged")).red > 2000);
  });
  await page.getByRole("button", { name: "Undo" }).click();
  await verdictShown(page, "protrudes");
});

test("text from a model stays text", async (context) => {
  const page = await visit(context, editablePage);
  const markup = "<img src=x onerror=alert(1)>";
  const buffer = Buffer.from(sample.toString().replace("'Kitchen window'", `'${markup}'`));
  await page.setInputFiles("#file", { name: "<b>.ifc", mimeType: "text/plain", buffer });
  await ready(page);
  await page.getByRole("button", { name: markup }).first().click();
  assert.equal(await page.textContent("#details h2"), markup);
  assert.equal(await page.textContent("#name"), "<b>.ifc");
});

test("jamb view shows the same page, read-only and without WebAssembly", async (context) => {
  const page = await visit(context, await view(context, samplePath));
  await ready(page);
  assert.ok((await colours(page, "read-only")).blue > 200);
  assert.equal(await page.getByText("Drag moves").isVisible(), false);
  assert.deepEqual(page.workers(), []);

  await page.getByRole("button", { name: /^Kitchen window/ }).first().click();
  const [card, before] = [await page.textContent("#details"), await colours(page, "read-only-finding")];
  assert.match(card, /clash.*Depth into host30 mm/);
  assert.doesNotMatch(card, /Seat it/);
  await dragFromMiddle(page, 80);
  assert.notDeepEqual(await colours(page, "read-only-orbited"), before);
  assert.equal(await page.textContent("#details"), card);
});
