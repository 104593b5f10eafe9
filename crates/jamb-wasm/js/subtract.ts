import { Arguments } from "./arguments.js";
import { Instance } from "./instance.js";
import type { Precision, Shape } from "./options.js";
import type { Voided } from "./results.js";

/** The kernel without IFC: removes `openings` from `host`. A bad opening is reported and spares the others. */
export async function subtract(host: Shape, openings: readonly Shape[], precision: Precision = {}): Promise<Voided> {
  const call = new Arguments().shape(host);
  call.list("openings", openings, (opening) => call.shape(opening)).precision(precision);
  const instance = await Instance.acquire();
  try {
    const { value, sections } = instance.call("subtract", call);
    const [vertices, triangles] = sections as [ArrayBuffer, ArrayBuffer];
    const measures = value as Pick<Voided, "volume" | "openings">;
    return { vertices: new Float64Array(vertices), triangles: new Uint32Array(triangles), ...measures };
  } finally {
    instance.release();
  }
}
