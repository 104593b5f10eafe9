// Holds the model and does all the work on it, so that the page never waits. source.js is the other end.

/** @import { Batch, Edit, Model } from "./types.js" */
import { open } from "./jamb-wasm/dist/index.js";

/** @type {Model} */
let model;

/**
 * Posts a message, and hands over the arrays of a batch in it instead of copying them.
 * @param {object} message
 * @param {Batch} [batch]
 */
function post(message, batch) {
  const arrays = batch ? [batch.positions, batch.normals, batch.indices, batch.edges, batch.transforms] : [];
  postMessage(message, { transfer: arrays.map((array) => array.buffer) });
}

/** @type {Record<string, (id: number, argument: never) => void | Promise<void>>} */
const handlers = {
  async open(id, /** @type {File} */ file) {
    model = await open(file);
    post({ id, value: { name: file.name, schema: model.schema, diagnostics: model.diagnostics } });
  },

  async cut(id) {
    for await (const slice of model.stream({ fillings: true, openings: true, all: true, edges: true })) {
      post({ id, slice }, slice);
    }
    post({ id });
  },

  check(id) {
    const check = model.check();
    post({ id, value: { check, parts: check.fillings.map(({ filling }) => [filling.id, model.parts(filling.id)]) } });
  },

  edit(id, /** @type {Edit} */ edit) {
    const update = model.edit(edit, { edges: true });
    post({ id, value: { update, check: model.check({ hosts: update.hosts }) } }, update);
  },
};

addEventListener("message", async ({ data: { id, method, argument } }) => {
  try {
    await handlers[method](id, /** @type {never} */ (argument));
  } catch (error) {
    post({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
