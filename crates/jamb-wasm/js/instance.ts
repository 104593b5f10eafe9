/** One instance of the WebAssembly module. `src/lib.rs` describes the calling convention. */

import { Arguments } from "./arguments.js";
import { type ErrorKind, JambError } from "./error.js";
import { load } from "./module.js";

export type Operation =
  | "open"
  | "close"
  | "cut"
  | "step_ids"
  | "cut_steps"
  | "element"
  | "find"
  | "parts"
  | "check"
  | "edit"
  | "subtract";

/** Addresses and lengths arrive as signed 32-bit integers; `>>> 0` makes them right above 2 GiB. */
type Exports = Record<`jamb_${Operation}`, () => number> & {
  memory: WebAssembly.Memory;
  jamb_reserve_bytes(count: number): number;
  jamb_reserve_numbers(count: number): number;
  jamb_section_start(index: number): number;
  jamb_section_length(index: number): number;
  jamb_release(): void;
};

interface Outcome {
  value?: unknown;
  error?: { kind: ErrorKind; message: string };
}

export interface Reply {
  value: unknown;
  sections: ArrayBuffer[];
}

/** An idle instance is kept for the next model unless its memory, which cannot shrink, has grown past this. */
const MAX_IDLE_BYTES = 256 * 2 ** 20;

const decoder = new TextDecoder();

export function parseJson(bytes: ArrayBuffer | Uint8Array): unknown {
  return JSON.parse(decoder.decode(bytes));
}

export class Instance {
  static #idle: Exports | undefined;
  #exports: Exports | undefined;
  readonly #prefix: string;

  private constructor(exports: Exports, name: string | undefined) {
    this.#exports = exports;
    this.#prefix = name === undefined ? "" : `${name}: `;
  }

  /** An instance without a model, whose errors start with `name`. */
  static async acquire(name?: string): Promise<Instance> {
    const idle = Instance.#idle;
    Instance.#idle = undefined;
    const exports = idle ?? ((await WebAssembly.instantiate(await load())).exports as unknown as Exports);
    return new Instance(exports, name);
  }

  /** Frees the model, if there is one. Later calls are refused. */
  release(): void {
    if (this.#exports && this.#exports.memory.buffer.byteLength <= MAX_IDLE_BYTES) {
      this.call("close", new Arguments());
      Instance.#idle = this.#exports;
    }
    this.#exports = undefined;
  }

  call(operation: Operation, { bytes, numbers }: Arguments): Reply {
    const exports = this.#exports;
    if (!exports) throw this.error("argument", "the model is closed");
    const bytesAt = exports.jamb_reserve_bytes(bytes.length) >>> 0;
    const numbersAt = exports.jamb_reserve_numbers(numbers.length) >>> 0;
    if (!bytesAt || !numbersAt) throw this.error("input", "the input does not fit in WebAssembly's memory");
    new Uint8Array(exports.memory.buffer).set(bytes, bytesAt);
    new Float64Array(exports.memory.buffer, numbersAt, numbers.length).set(numbers);

    let count: number;
    try {
      count = exports[`jamb_${operation}`]();
    } catch (cause) {
      this.#exports = undefined;
      throw this.error("internal", "the model is closed: memory ran out, or there is a bug in jamb", cause);
    }
    try {
      const { value, error } = parseJson(section(exports, 0)) as Outcome;
      if (error) throw this.error(error.kind, error.message);
      return { value, sections: Array.from({ length: count - 1 }, (_, at) => section(exports, at + 1).slice().buffer) };
    } finally {
      exports.jamb_release();
    }
  }

  error(kind: ErrorKind, message: string, cause?: unknown): JambError {
    return new JambError(kind, this.#prefix + message, cause === undefined ? undefined : { cause });
  }
}

function section(exports: Exports, index: number): Uint8Array {
  const [start, length] = [exports.jamb_section_start(index) >>> 0, exports.jamb_section_length(index) >>> 0];
  return new Uint8Array(exports.memory.buffer, start, length);
}
