// Turns moves into edits. While one is being recut, later moves add up, so a drag never falls behind the pointer.

/** @import { Edit } from "./types.js" */
import * as THREE from "./vendor/three.js";

/** @typedef {Extract<Edit, { by: unknown }>} Move */

export class Editor {
  /** @type {Move[]} */
  #waiting = [];
  /** @type {Move[]} The finished gestures. */
  #history = [];
  #busy = false;
  #unsettled = false;
  #apply;
  #settle;

  /**
   * @param {(edit: Edit) => Promise<void>} apply Recuts and rechecks what one edit touches.
   * @param {() => Promise<void>} settle Runs when a gesture has ended and all its edits are applied.
   */
  constructor(apply, settle) {
    this.#apply = apply;
    this.#settle = settle;
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** @param {Move} move One step of a gesture. */
  step(move) {
    const last = this.#waiting.at(-1);
    const subject = (/** @type {Move} */ of) => JSON.stringify({ ...of, by: null });
    if (last && subject(last) === subject(move)) last.by = toArray(toVector(last).add(toVector(move)));
    else this.#waiting.push({ ...move });
    void this.#drain();
  }

  /** @param {Move} whole The sum of the gesture's steps. */
  finish(whole) {
    if (whole.by.some(Boolean)) this.#history.push(whole);
    this.#unsettled = true;
    void this.#drain();
  }

  undo() {
    const move = this.#history.pop();
    if (!move) return;
    this.#unsettled = true;
    this.step({ ...move, by: toArray(toVector(move).negate()) });
  }

  async #drain() {
    if (this.#busy) return;
    this.#busy = true;
    while (this.#waiting.length > 0 || this.#unsettled) {
      const move = this.#waiting.shift();
      this.#unsettled &&= move !== undefined;
      await (move ? this.#apply(move) : this.#settle());
    }
    this.#busy = false;
  }
}

/** @param {Move} move */
const toVector = (move) => new THREE.Vector3(...move.by);

/** @type {(vector: THREE.Vector3) => Move["by"]} */
export const toArray = ({ x, y, z }) => [x, y, z];
