// Times web-ifc. It is called as peer.py is, without the engine's name, and answers in the same way.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// Unlike `import`, this also looks in NODE_PATH.
const { IfcAPI } = createRequire(import.meta.url)("web-ifc");
const [file, runs] = process.argv.slice(2);
const { hosts, all } = JSON.parse(readFileSync(0, "utf8"));
const api = new IfcAPI();
await api.Init();

function tessellate(model) {
  const parts = [];
  const keep = ({ expressID, geometries }) => {
    for (let at = 0; at < geometries.size(); at++) {
      const { geometryExpressID, flatTransformation } = geometries.get(at);
      const geometry = api.GetGeometry(model, geometryExpressID);
      const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
      parts.push({ id: expressID, matrix: flatTransformation, vertices, indices });
    }
  };
  if (all) api.StreamAllMeshes(model, keep);
  else api.StreamMeshes(model, hosts, keep);
  return parts;
}

const determinant = (a, b, c) =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

/** Each vertex is a position and a normal; the matrix may scale. */
function volume({ matrix, vertices, indices }) {
  let sum = 0;
  for (let at = 0; at < indices.length; at += 3) {
    sum += determinant(...Array.from(indices.subarray(at, at + 3), (index) => vertices.subarray(6 * index)));
  }
  return Math.abs((sum / 6) * determinant(matrix, matrix.slice(4), matrix.slice(8)));
}

let [seconds, parts] = [Infinity, []];
for (let run = 0; run < Number(runs); run++) {
  const start = performance.now();
  const model = api.OpenModel(readFileSync(file));
  parts = tessellate(model);
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
  api.CloseModel(model);
}
const volumes = {};
const wanted = new Set(hosts);
for (const part of parts.filter(({ id }) => wanted.has(id))) volumes[part.id] = (volumes[part.id] ?? 0) + volume(part);
console.log(JSON.stringify({ seconds, version: api.GetVersion(), volumes }));
