// Times the npm package against web-ifc in Node. Each opens a model from its bytes and meshes the voided hosts.
//
//     tools/build_wasm.sh && npm install --no-save web-ifc && node tools/compare_wasm.js MODEL...
//
// Each engine gets a new process for each model. Loading its module is not timed, nor is reading the file.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const RUNS = Number(process.env.RUNS ?? 5);

/** Each gives a function that does the work once, and returns how to free its model. */
const engines = {
  async jamb(bytes) {
    const { init, open } = await import("../crates/jamb-wasm/dist/index.js");
    await init();
    return async () => {
      const model = await open(bytes);
      model.cut();
      return () => model.close();
    };
  },

  async "web-ifc"(bytes, hosts) {
    const api = new (await import("web-ifc")).IfcAPI();
    await api.Init();
    return () => {
      const model = api.OpenModel(bytes);
      api.StreamMeshes(model, hosts, ({ geometries }) => {
        for (let at = 0; at < geometries.size(); at++) {
          const geometry = api.GetGeometry(model, geometries.get(at).geometryExpressID);
          api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
          api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
        }
      });
      return () => api.CloseModel(model);
    };
  },
};

async function measure(engine, file) {
  const run = await engines[engine](readFileSync(file), JSON.parse(readFileSync(0, "utf8")));
  const times = [];
  while (times.length < RUNS) {
    const start = performance.now();
    const close = await run();
    times.push(performance.now() - start);
    close();
  }
  console.log(JSON.stringify({ first: times[0], best: Math.min(...times) }));
}

async function compare(files) {
  const { open } = await import("../crates/jamb-wasm/dist/index.js");
  const ratios = { first: [], best: [] };
  for (const file of files) {
    const hosts = (await open(readFileSync(file))).cut().elements.map(({ id }) => id);
    const [ours, theirs] = Object.keys(engines).map((engine) => {
      const call = [fileURLToPath(import.meta.url), "--measure", engine, file];
      const output = execFileSync(process.execPath, call, { input: JSON.stringify(hosts), encoding: "utf8" });
      return JSON.parse(output.trim().split("\n").at(-1));
    });
    const cells = Object.entries(ratios).map(([run, list]) => {
      list.push(theirs[run] / ours[run]);
      return `${run} ${ours[run].toFixed(1)} ms against ${theirs[run].toFixed(0)} (${list.at(-1).toFixed(1)}x)`;
    });
    console.log(`${path.basename(file)}: ${cells.join(", ")}`);
  }
  const mean = (list) => Math.exp(list.reduce((sum, ratio) => sum + Math.log(ratio), 0) / list.length).toFixed(1);
  console.log(`geometric mean: first run ${mean(ratios.first)}x, best of ${RUNS} ${mean(ratios.best)}x`);
}

const [first, ...rest] = process.argv.slice(2);
if (first === "--measure") await measure(...rest);
else if (first) await compare([first, ...rest]);
else {
  console.error("usage: node tools/compare_wasm.js MODEL...");
  process.exitCode = 2;
}
