// The source of the read-only page: what `jamb view` has computed, in the form that jamb-wasm gives.

/** @import { Batch, Element, Source } from "./types.js" */

export const editable = false;

/** @returns {Source} */
export function connect() {
  return {
    open: async () => (await get("about")).json(),
    cut: async (receive) => receive(await getBatch(), 1),
    check: async () => (await get("check")).json(),
  };
}

/** @param {string} name */
async function get(name) {
  const response = await fetch(`model/${name}`).catch(() => undefined);
  if (!response?.ok) throw new Error("The model could not be loaded. Is `jamb view` still running?");
  return response;
}

/** @returns {Promise<Batch>} */
async function getBatch() {
  const names = ["transforms", "positions", "normals", "indices", "edges"];
  const buffers = await Promise.all(names.map(async (name) => (await get(name)).arrayBuffer()));
  const transforms = new Float64Array(buffers[0]);
  const [positions, normals] = [new Float32Array(buffers[1]), new Float32Array(buffers[2])];
  const [indices, edges] = [new Uint32Array(buffers[3]), new Uint32Array(buffers[4])];
  /** @type {Element[]} */
  const elements = await (await get("elements")).json();
  for (const item of elements.flatMap((element) => element.items)) {
    const numbers = item.vertex_range.map((vertex) => 3 * vertex);
    Object.assign(item, {
      positions: positions.subarray(...numbers),
      normals: normals.subarray(...numbers),
      indices: indices.subarray(...item.index_range),
      edges: edges.subarray(...item.edge_range),
      transform: transforms.subarray(16 * item.transform_index).subarray(0, 16),
    });
  }
  return { elements, transforms, positions, normals, indices, edges };
}
