// The source of the editable page: jamb-wasm in a Worker. `jamb view` serves source-native.js in its place.

/** @import { Receiver, Source } from "./types.js" */

export const editable = true;

/**
 * Each model gets its own Worker, which `signal` ends, in the middle of its work if need be.
 * @param {AbortSignal} signal
 * @returns {Source}
 */
export function connect(signal) {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  /** @type {Map<number, { resolve: (value: never) => void, reject: (error: Error) => void, receive?: Receiver }>} */
  const calls = new Map();
  let nextId = 0;

  worker.onmessage = ({ data: { id, slice, value, error } }) => {
    const call = calls.get(id);
    if (slice) return call?.receive?.(slice, slice.done / slice.total);
    calls.delete(id);
    if (error === undefined) call?.resolve(/** @type {never} */ (value));
    else call?.reject(new Error(error));
  };
  worker.onerror = () => {
    const error = new Error("The Worker did not start. Serve the folder that tools/build_wasm.sh makes.");
    calls.forEach((call) => call.reject(error));
  };
  signal.addEventListener("abort", () => {
    worker.terminate();
    calls.clear();
  });

  /** @type {<T>(method: string, argument?: unknown, receive?: Receiver) => Promise<T>} */
  const call = (method, argument, receive) =>
    new Promise((resolve, reject) => {
      calls.set(nextId, { resolve, reject, receive });
      worker.postMessage({ id: nextId++, method, argument });
    });

  return {
    open: (file) => call("open", file),
    cut: (receive) => call("cut", undefined, receive),
    check: () => call("check"),
    edit: (edit) => call("edit", edit),
  };
}
