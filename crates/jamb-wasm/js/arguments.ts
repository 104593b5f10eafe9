/** Checks a call's arguments, and writes them in the order in which `src/arguments.rs` reads them. */

import { JambError } from "./error.js";
import type { CutOptions, Edit, Precision, Shape } from "./options.js";

export function refuse(what: string, expected: string): never {
  throw new JambError("argument", `${what} must be ${expected}`);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export class Arguments {
  readonly numbers: number[] = [];

  constructor(readonly bytes: Uint8Array = new Uint8Array()) {}

  static text(text: string): Arguments {
    return new Arguments(new TextEncoder().encode(text));
  }

  number(what: string, value: unknown): this {
    if (typeof value !== "number" || !Number.isFinite(value)) refuse(what, "a finite number");
    return this.#push(value);
  }

  optional(what: string, value: unknown): this {
    return value === undefined || value === null ? this.#push(NaN) : this.number(what, value);
  }

  id(what: string, value: unknown): this {
    if (typeof value !== "number" || !Number.isSafeInteger(value) || value < 0) refuse(what, "a whole number from 0");
    return this.#push(value);
  }

  flags(...values: unknown[]): this {
    for (const value of values) this.#push(value ? 1 : 0);
    return this;
  }

  list<T>(what: string, values: readonly T[], write: (value: T) => void): this {
    if (!isList(values)) refuse(what, "an array");
    this.#push(values.length);
    for (const value of values) write(value);
    return this;
  }

  precision({ tolerance, chordError, circleSegments, workBudget }: Precision): this {
    this.optional("tolerance", tolerance).optional("chordError", chordError);
    return this.optional("circleSegments", circleSegments).optional("workBudget", workBudget);
  }

  selection({ fillings, openings, all }: CutOptions): this {
    return this.flags(fillings, openings, all);
  }

  shape(shape: Shape | undefined): this {
    switch (shape?.type) {
      case "cuboid":
        this.#push(0).#array("corner", shape.corner, 3).#array("opposite", shape.opposite, 3);
        break;
      case "extrusion":
        this.#push(1).#ring("outline", shape.outline);
        this.list("holes", shape.holes ?? [], (hole) => this.#ring("a hole", hole)).#array("travel", shape.travel, 3);
        break;
      case "cylinder":
        this.#push(2).#array("start", shape.start, 3).#array("end", shape.end, 3).number("radius", shape.radius);
        break;
      case "mesh":
        this.#push(3).#triples("vertices", shape.vertices, (value) => this.number("a coordinate", value));
        this.#triples("triangles", shape.triangles, (value) => this.id("a vertex index", value));
        break;
      default:
        refuse("a shape's type", "cuboid, extrusion, cylinder or mesh");
    }
    this.flags(shape.transform);
    return shape.transform ? this.#array("transform", shape.transform, 16) : this;
  }

  edit(edit: Edit | undefined): this {
    switch (edit?.type) {
      case "move-opening":
        return this.flags(edit.withFillings).id("opening", edit.opening).#array("by", edit.by, 3);
      case "move-filling":
        return this.#push(2).id("filling", edit.filling).#array("by", edit.by, 3);
      case "resize-opening":
        this.#push(3).id("opening", edit.opening);
        return this.#array("size", edit.size, 3, (length) => this.optional("a size", length));
      case "add-opening":
        return this.#push(4).id("host", edit.host).shape(edit.shape);
      case "remove-opening":
        return this.#push(5).id("opening", edit.opening);
      default:
        refuse("an edit's type", "move-opening, move-filling, resize-opening, add-opening or remove-opening");
    }
  }

  #push(value: number): this {
    this.numbers.push(value);
    return this;
  }

  #array(
    what: string,
    values: unknown,
    length: number,
    write = (value: unknown): this => this.number(`each of ${what}`, value),
  ): this {
    if (!isList(values) || values.length !== length) refuse(what, `an array of ${length} numbers`);
    for (let at = 0; at < length; at++) write(values[at]);
    return this;
  }

  #ring(what: string, points: readonly unknown[]): this {
    return this.list(what, points, (point) => this.#array(`a point of ${what}`, point, 2));
  }

  #triples(what: string, values: unknown, write: (value: unknown) => this): this {
    if (!isList(values) || values.length % 3 !== 0) refuse(what, "a flat array whose length is a multiple of 3");
    return this.#push(values.length / 3).#array(what, values, values.length, write);
  }
}
