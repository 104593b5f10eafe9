/** What callers pass in. Lengths are metres, Z is up, and an id is the number after `#` in the file. */

export type Vector2 = readonly [x: number, y: number];
export type Vector3 = readonly [x: number, y: number, z: number];

/** How exactly geometry is built, and how much work one element may take. */
export interface Precision {
  /** Planes closer than this become one plane; from 0.1 µm to 1 mm. Default 0.05 mm. */
  tolerance?: number;
  /** The greatest distance between a curve and its chords. Default 1 mm. */
  chordError?: number;
  /** The least number of segments in a full circle; from 4 to 4,096. Default 32. */
  circleSegments?: number;
  /** The most elementary operations that one boolean may spend before its element is flagged instead. */
  workBudget?: number;
}

export interface OpenOptions extends Precision {
  /** What errors call the input. Default: the name of a `File`. */
  name?: string;
}

export interface MeshOptions {
  /** Also give the edges to draw as outlines. */
  edges?: boolean;
}

/** Which elements to give besides the voided hosts. */
export interface CutOptions extends MeshOptions {
  /** Also the doors and windows that fill openings, and their parts. */
  fillings?: boolean;
  /** Also the openings' own shapes. */
  openings?: boolean;
  /** Also every other element that has a body. Openings still need `openings`. */
  all?: boolean;
}

export interface StreamOptions extends CutOptions {
  /** Ends the stream, which then throws the signal's reason. */
  signal?: AbortSignal;
}

export interface ElementOptions extends MeshOptions {
  /** Leave the element uncut. */
  gross?: boolean;
  /** Also the fillings of the element's openings, and their parts. */
  fillings?: boolean;
  /** Also the shapes of the element's openings. */
  openings?: boolean;
}

export interface CheckOptions {
  /** The fit tolerance, from 0 to 1. Default 2 mm. */
  tolerance?: number;
  /** Fail a filling that protrudes. */
  strict?: boolean;
  /** Also look for clashes of fillings with other elements, which needs the shape of every element. */
  neighbours?: boolean;
  /** The codes of findings to leave out. */
  ignore?: readonly string[];
  /** Check only these hosts, such as those that an edit touched. */
  hosts?: readonly number[];
}

/** A solid of your own. */
export type Shape = (
  | { type: "cuboid"; corner: Vector3; opposite: Vector3 }
  /** A polygon with holes in the XY plane, swept along `travel`. */
  | { type: "extrusion"; outline: readonly Vector2[]; holes?: readonly (readonly Vector2[])[]; travel: Vector3 }
  | { type: "cylinder"; start: Vector3; end: Vector3; radius: number }
  /** Three numbers for each vertex, and three indices for each triangle. */
  | { type: "mesh"; vertices: ArrayLike<number>; triangles: ArrayLike<number> }
) & {
  /** An affine 4×4 matrix in column-major order. */
  transform?: ArrayLike<number>;
};

/** One change to a model. Vectors and shapes are in world coordinates. */
export type Edit =
  | { type: "move-opening"; opening: number; by: Vector3; withFillings?: boolean }
  | { type: "move-filling"; filling: number; by: Vector3 }
  /** `size` is along the host's own axes: in a wall, width, depth and height. `null` keeps an extent. */
  | { type: "resize-opening"; opening: number; size: readonly [number | null, number | null, number | null] }
  | { type: "add-opening"; host: number; shape: Shape }
  | { type: "remove-opening"; opening: number };
