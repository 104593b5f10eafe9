/** Finds and compiles the WebAssembly module, once. */

/** The module, its bytes, or where to get them. */
export type ModuleSource = WebAssembly.Module | BufferSource | Response | URL | string;

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Loads the WebAssembly module. `open` and `subtract` do so by themselves, from beside this file: call this first
 * only to load it early, or from elsewhere.
 */
export async function init(source?: ModuleSource): Promise<void> {
  await load(source);
}

/** @internal */
export function load(source?: ModuleSource): Promise<WebAssembly.Module> {
  compiled ??= compile(source ?? new URL("./jamb.wasm", import.meta.url)).catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

async function compile(source: ModuleSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return WebAssembly.compile(source);
  // Asked for at run time, so that bundlers for the browser see no import of Node's modules.
  const files = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.("node:fs/promises");
  if (files && source instanceof URL && source.protocol === "file:") return compile(await files.readFile(source));
  const response = typeof source === "string" || source instanceof URL ? await fetch(source) : (source as Response);
  if (!response.ok) throw new Error(`jamb's module could not be loaded from ${response.url}: HTTP ${response.status}`);
  // Unlike compileStreaming, this works whatever Content-Type the server sends.
  return WebAssembly.compile(await response.arrayBuffer());
}
