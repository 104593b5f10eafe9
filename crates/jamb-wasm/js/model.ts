import { Arguments, refuse } from "./arguments.js";
import { Instance, parseJson, type Reply } from "./instance.js";
import type {
  CheckOptions,
  CutOptions,
  Edit,
  ElementOptions,
  MeshOptions,
  OpenOptions,
  StreamOptions,
} from "./options.js";
import type { Batch, Check, Diagnostic, Element, Slice, Update } from "./results.js";

/** The largest file, zipped or unzipped. Its index and its meshes must fit beside it in 4 GiB. */
const MAX_FILE_BYTES = 2 ** 30;

/** A stream aims to work for this long at a time, which leaves a page room to draw. */
const SLICE_MILLISECONDS = 10;
const MAX_SLICE_STEPS = 256;

/** Opens the content of an IFC file: STEP, zipped or not. The content is copied. */
export async function open(input: ArrayBufferView | ArrayBuffer | Blob, options: OpenOptions = {}): Promise<Model> {
  const isBlob = input instanceof Blob;
  if (!isBlob && !ArrayBuffer.isView(input) && !(input instanceof ArrayBuffer)) {
    refuse("the model", "a file's content, as a Uint8Array, an ArrayBuffer or a Blob");
  }
  const instance = await Instance.acquire(options.name ?? (input as Partial<File>).name);
  try {
    if ((isBlob ? input.size : input.byteLength) > MAX_FILE_BYTES) {
      throw instance.error("input", "the file is larger than 1 GiB, the limit under WebAssembly");
    }
    const data = isBlob ? await input.arrayBuffer() : input;
    const view = ArrayBuffer.isView(data) ? data : new Uint8Array(data);
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    const opened = instance.call("open", new Arguments(bytes).precision(options).id("the limit", MAX_FILE_BYTES));
    return new Model(instance, opened.value as Pick<Model, "schema" | "diagnostics">);
  } catch (error) {
    instance.release();
    throw error;
  }
}

/** An IFC model, from {@link open}. Lengths are metres and Z is up; an id is the number after `#` in the file. */
export class Model {
  readonly schema: "IFC2X3" | "IFC4" | "IFC4X3";
  /** What is wrong with the model as a whole. What concerns one element is in that element. */
  readonly diagnostics: Diagnostic[];
  readonly #instance: Instance;

  /** @internal */
  constructor(instance: Instance, { schema, diagnostics }: Pick<Model, "schema" | "diagnostics">) {
    this.#instance = instance;
    this.schema = schema;
    this.diagnostics = diagnostics;
  }

  /** Subtracts every opening from its host. An element that cannot be cut comes back with the status `failed`. */
  cut(options: CutOptions = {}): Batch {
    return toBatch(this.#instance.call("cut", new Arguments().selection(options).flags(options.edges)));
  }

  /** Like {@link cut}, in slices of a few milliseconds' work, between which the event loop runs. */
  async *stream(options: StreamOptions = {}): AsyncGenerator<Slice, void> {
    const steps = this.#instance.call("step_ids", new Arguments().selection(options)).value as number[];
    for (let done = 0, count = 1; done < steps.length; ) {
      options.signal?.throwIfAborted();
      const [start, ids, call] = [performance.now(), steps.slice(done, done + count), new Arguments()];
      call.list("steps", ids, (id) => call.id("a step", id)).flags(options.edges);
      const batch = toBatch(this.#instance.call("cut_steps", call));
      done += ids.length;
      const fitting = Math.ceil((count * SLICE_MILLISECONDS) / (performance.now() - start));
      count = Math.min(fitting, 2 * count, MAX_SLICE_STEPS);
      yield { ...batch, done, total: steps.length };
      await nextTask();
    }
  }

  /** One element on demand. It comes first; then its parts, and the openings and fillings that were asked for. */
  element(id: number, { gross, fillings, openings, edges }: ElementOptions = {}): Batch {
    const call = new Arguments().id("id", id).flags(gross, fillings, openings, edges);
    return toBatch(this.#instance.call("element", call));
  }

  /** The id of the first element with this GlobalId. It reads every element, so keep the answer. */
  find(globalId: string): number | null {
    if (typeof globalId !== "string") refuse("a GlobalId", "a string");
    return this.#instance.call("find", Arguments.text(globalId)).value as number | null;
  }

  /** The ids of the elements aggregated under this one, such as the leaves of a door. */
  parts(id: number): number[] {
    return this.#instance.call("parts", new Arguments().id("id", id)).value as number[];
  }

  /** Checks that doors and windows fit their openings. */
  check({ tolerance, strict, neighbours, ignore = [], hosts }: CheckOptions = {}): Check {
    if (!Array.isArray(ignore)) refuse("ignore", "an array of codes");
    const call = Arguments.text(ignore.join("\n")).optional("tolerance", tolerance).flags(strict, neighbours, hosts);
    if (hosts) call.list("hosts", hosts, (host) => call.id("a host", host));
    return this.#instance.call("check", call).value as Check;
  }

  /** Applies `edit`, and recuts only what it touches. Later calls see it. A refused edit changes nothing. */
  edit(edit: Edit, { edges }: MeshOptions = {}): Update {
    const reply = this.#instance.call("edit", new Arguments().edit(edit).flags(edges));
    return { ...toBatch(reply), ...(reply.value as Omit<Update, keyof Batch>) };
  }

  /** Frees the model now, and not when it is garbage-collected. Results stay valid. */
  close(): void {
    this.#instance.release();
  }
}

function toBatch({ sections }: Reply): Batch {
  const next = (): ArrayBuffer => sections.shift() as ArrayBuffer;
  const batch = {
    elements: parseJson(next()) as Element[],
    transforms: new Float64Array(next()),
    positions: new Float32Array(next()),
    normals: new Float32Array(next()),
    indices: new Uint32Array(next()),
    edges: new Uint32Array(next()),
  };
  for (const element of batch.elements) {
    for (const item of element.items) {
      const [first, end] = item.vertex_range;
      item.positions = batch.positions.subarray(3 * first, 3 * end);
      item.normals = batch.normals.subarray(3 * first, 3 * end);
      item.indices = batch.indices.subarray(...item.index_range);
      item.edges = batch.edges.subarray(...item.edge_range);
      item.transform = batch.transforms.subarray(16 * item.transform_index, 16 * item.transform_index + 16);
    }
  }
  return batch;
}

/** Lets the event loop run. A message is used since timers are slowed down when nested or in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
