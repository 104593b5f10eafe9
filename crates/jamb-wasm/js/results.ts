/** What callers get back: plain data, with the field names of the command's JSON reports. */

import type { Vector3 } from "./options.js";

export interface Identity {
  /** The number after `#` in the file. */
  id: number;
  global_id: string;
  /** The IFC class, such as `IfcWall`. */
  type: string;
  name: string | null;
}

export type Severity = "info" | "warning" | "error";

/** Something in a model that could not be used, or was mended. */
export interface Diagnostic {
  code: string;
  severity: Severity;
  entity: number | null;
  message: string;
}

export type OpeningStatus = "through" | "recess" | "removed-nothing" | "reference-only" | "no-shape" | "failed";

/** What one opening did to one host. */
export interface Opening extends Identity {
  /** The id of the `IfcRelVoidsElement`. */
  relation: number;
  /** Whether the relation names an aggregate that the host is a part of. */
  inherited: boolean;
  status: OpeningStatus;
  /** Why it failed. */
  reason: string | null;
  removed_volume: number;
}

/** Geometry ready for the GPU. */
export interface Arrays {
  /** Three numbers for each vertex, near the origin. Vertices are repeated for each face, so edges stay sharp. */
  positions: Float32Array;
  /** A unit normal for each vertex. */
  normals: Float32Array;
  /** Three for each triangle, counter-clockwise seen from outside. They count from their item's first vertex. */
  indices: Uint32Array;
  /** Two indices for each line of the outline; empty unless `edges` was asked for. */
  edges: Uint32Array;
}

/** One item of an element's body. Its arrays are views of its batch's; items with the same mesh share a range. */
export interface Item extends Arrays {
  id: number;
  /** Red, green and blue in sRGB, and opacity, each from 0 to 1. */
  colour: [number, number, number, number] | null;
  /** Takes `positions` to the world: a rotation and a translation, as a 4×4 matrix in column-major order. */
  transform: Float64Array;
  /** Which of the batch's transforms that is. */
  transform_index: number;
  /** The item's vertices among the batch's. */
  vertex_range: [start: number, end: number];
  /** The item's part of the batch's `indices`. */
  index_range: [start: number, end: number];
  /** The item's part of the batch's `edges`. */
  edge_range: [start: number, end: number];
}

export interface Element extends Identity {
  role: "host" | "opening" | "filling" | "other";
  /** `failed` if an item is missing or uncut, or an opening was not applied; `diagnostics` say why. */
  status: "closed" | "not-solid" | "failed";
  items: Item[];
  /** `null` without a body, or with an open one. */
  gross_volume: number | null;
  net_volume: number | null;
  openings: Opening[];
  diagnostics: Diagnostic[];
}

/** Elements, and all their geometry in five arrays that are yours to keep or transfer. */
export interface Batch extends Arrays {
  elements: Element[];
  /** Sixteen numbers for each item. */
  transforms: Float64Array;
}

/** A batch from a stream, and how many of the stream's steps are done with it. */
export interface Slice extends Batch {
  done: number;
  total: number;
}

/** What an edit changed: the recut hosts, and the openings and fillings that were moved or added. */
export interface Update extends Batch {
  /** The hosts that it touched. Give them to `check` to recheck only what changed. */
  hosts: number[];
  /** The id of the opening that was added. */
  added: number | null;
  /** The id of the opening that was removed. */
  removed: number | null;
}

export type Verdict = "unchecked" | "outside" | "clash" | "protrudes" | "inside";

/** The verdict on one filling in one opening. An unchecked filling has no measures. */
export interface Fit {
  filling: Identity;
  opening: Identity;
  host: Identity | null;
  storey: string | null;
  verdict: Verdict;
  /** `null` if unchecked. */
  passes: boolean | null;
  /** Why it is unchecked. */
  reason: string | null;
  /** How far the filling reaches into the voided host. */
  depth: number | null;
  /** How far the filling reaches out of the opening. */
  overhang: number | null;
  /** The distance between filling and opening, if the verdict is `outside`. */
  distance: number | null;
  /** The point of the filling, in world coordinates, that decides the verdict. */
  witness: Vector3 | null;
  side: "left" | "right" | "head" | "sill" | "front" | "back" | null;
  /** The gaps to the reveal; negative where the filling reaches past it. */
  gaps: { left: number; right: number; head: number; sill: number } | null;
  opening_width: number | null;
  opening_height: number | null;
  /** A move, in world coordinates, that seats a misplaced filling. */
  seating_move: Vector3 | null;
  /** The same move in the opening's terms: to the right, to the back, and up. */
  seating_move_local: Vector3 | null;
}

/** One thing worth knowing about an opening, a filling or a host. */
export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  element: Identity;
  related: Identity[];
  storey: string | null;
  /** Where to look, in world coordinates. */
  witness: Vector3 | null;
  /** The length that the message states. */
  length: number | null;
}

export interface Check {
  /** Whether no filling fails and no host failed to be cut. */
  passed: boolean;
  /** The GlobalId of the model's project. */
  project: string | null;
  tolerance: number;
  strict: boolean;
  fillings: Fit[];
  /** The most severe first. */
  findings: Finding[];
  diagnostics: Diagnostic[];
}

/** What is left of a shape of your own. */
export interface Voided {
  /** Three numbers for each vertex. Triangles share their vertices. */
  vertices: Float64Array;
  triangles: Uint32Array;
  /** `null` if the host was not closed. */
  volume: number | null;
  /** What each opening did, in order. */
  openings: { status: OpeningStatus; reason: string | null; volume: number }[];
}
