import type { Batch, Check, Edit, Model, Update } from "./jamb-wasm/dist/index.js";

export type * from "./jamb-wasm/dist/index.js";

export interface About extends Pick<Model, "schema" | "diagnostics"> {
  name: string;
}

export interface Checked {
  check: Check;
  /** Each filling's id, with the ids of its parts. */
  parts: [filling: number, parts: number[]][];
}

/** Takes elements as they arrive, and the share of the work that is done. */
export type Receiver = (batch: Batch, done: number) => void;

/** Where the geometry comes from: WebAssembly in a Worker, or `jamb view`. */
export interface Source {
  /** A source that cannot edit has a model of its own, and takes no file. */
  open(file?: File): Promise<About>;
  cut(receive: Receiver): Promise<void>;
  check(): Promise<Checked>;
  /** Applies an edit, and checks the hosts that it touched. */
  edit?(edit: Edit): Promise<{ update: Update; check: Check }>;
}

/** One line in the list of findings. */
export interface Entry {
  /** The same for the same matter after an edit. */
  key: string;
  title: string;
  note: string;
  /** The name of a colour in style.css. */
  colour: string;
  length: number | null;
  /** The elements concerned; the camera frames the first that has a shape. */
  elements: number[];
  witness: readonly number[] | null;
}
