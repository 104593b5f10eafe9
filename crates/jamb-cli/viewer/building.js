// The model's elements in the scene: what is shown, in which colour, and what lies under the pointer.

/** @import { Element, Item, Verdict } from "./types.js" */
import { faceNormal, join } from "./geometry.js";
import * as THREE from "./vendor/three.js";

/**
 * @typedef {object} Piece The items of an element that look alike.
 * @property {THREE.Mesh} surface
 * @property {THREE.LineSegments} outline
 * @property {THREE.Color} colour
 * @property {boolean} glazed
 */

/** @typedef {{ element: Element, pieces: Piece[], box: THREE.Box3 }} Shown */

const PAPER = new THREE.Color("#f3f1ec");
/** How far a model's own colours are faded, so that the verdicts' stand out. */
const FADE = 0.5;
const OPACITY = { solid: 1, glazed: 0.55, opening: 0.3 };

/** @param {string} name A colour in style.css. */
const themed = (name) => new THREE.Color(getComputedStyle(document.body).getPropertyValue(`--${name}`).trim());

export class Building {
  root = new THREE.Group();
  /** @type {Map<number, Shown>} */
  #shown = new Map();
  /** @type {Map<number, number[]>} The hosts that each opening cuts. */
  #hosts = new Map();
  /** @type {Map<string, THREE.MeshLambertMaterial>} */
  #materials = new Map();
  #palette = Object.fromEntries(
    ["inside", "protrudes", "clash", "outside", "unchecked", "opening"].map((name) => [name, themed(name)]),
  );
  #lines = {
    solid: new THREE.LineBasicMaterial({ color: 0x26313f, transparent: true, opacity: 0.5 }),
    faint: new THREE.LineBasicMaterial({ color: 0x26313f, transparent: true, opacity: 0.07, depthWrite: false }),
    // Shows where a filling is buried in its host.
    through: new THREE.LineBasicMaterial({ color: 0x26313f, transparent: true, opacity: 0.3, depthTest: false }),
    opening: new THREE.LineBasicMaterial({ color: this.#palette.opening.clone().multiplyScalar(0.7) }),
  };

  /** The roles that are shown. */
  layers = new Set(["host", "filling", "other"]);
  /** @type {Set<number> | undefined} If set, these elements are shown, and the others only as faint outlines. */
  focus;
  /** @type {(id: number) => Verdict | undefined} */
  verdictOf = () => undefined;

  get elements() {
    return Array.from(this.#shown.values(), ({ element }) => element);
  }

  /** @param {number} id */
  element(id) {
    return this.#shown.get(id)?.element;
  }

  /** @param {number} opening */
  hostsOf(opening) {
    return this.#hosts.get(opening) ?? [];
  }

  /** @param {Element} element It takes the place of the one with its id. */
  put(element) {
    this.#remove(element.id);
    const byLook = /** @type {Map<string, Item[]>} */ (new Map());
    for (const item of element.items) {
      const look = String(element.role === "filling" ? isGlazed(item) : item.colour);
      if (!byLook.get(look)?.push(item)) byLook.set(look, [item]);
    }
    const box = new THREE.Box3();
    const pieces = Array.from(byLook.values(), (items) => {
      const origin = new THREE.Vector3().fromArray(items[0].transform, 12);
      const geometry = join(items, origin);
      const [surface, outline] = [new THREE.Mesh(geometry.surface), new THREE.LineSegments(geometry.outline)];
      for (const object of [surface, outline]) {
        object.position.copy(origin);
        object.updateMatrixWorld();
        object.matrixAutoUpdate = false;
        this.root.add(object);
      }
      surface.userData = element;
      box.union(new THREE.Box3().setFromObject(surface));
      const [red, green, blue] = items[0].colour ?? [0.85, 0.85, 0.85];
      const colour = new THREE.Color().setRGB(red, green, blue, THREE.SRGBColorSpace).lerp(PAPER, FADE);
      return { surface, outline, colour, glazed: isGlazed(items[0]) };
    });
    for (const { id } of element.openings) this.#hosts.set(id, [...new Set([...this.hostsOf(id), element.id])]);
    this.#shown.set(element.id, { element, pieces, box });
    this.#paint({ element, pieces, box });
  }

  clear() {
    this.root.clear();
    for (const id of this.#shown.keys()) this.#remove(id);
    this.#hosts.clear();
  }

  /** Call this after a change of `layers`, `focus` or the verdicts. */
  repaint() {
    this.#shown.forEach((shown) => this.#paint(shown));
  }

  /** @param {Iterable<number>} ids */
  bounds(ids) {
    const box = new THREE.Box3();
    for (const id of ids) box.union(this.#shown.get(id)?.box ?? box);
    return box;
  }

  /**
   * The normal of the hosts' face at `point`.
   * @param {number[]} hosts
   * @param {THREE.Vector3} point
   */
  normalAt(hosts, point) {
    const items = hosts.flatMap((id) => this.element(id)?.items ?? []);
    return faceNormal(items, point);
  }

  /**
   * The first visible element along a ray.
   * @param {THREE.Raycaster} raycaster
   */
  pick(raycaster) {
    const surfaces = this.root.children.filter((object) => object.visible && object instanceof THREE.Mesh);
    const [hit] = raycaster.intersectObjects(surfaces, false);
    return hit && { element: /** @type {Element} */ (hit.object.userData), point: hit.point };
  }

  /** @param {number} id */
  #remove(id) {
    for (const { surface, outline } of this.#shown.get(id)?.pieces ?? []) {
      for (const object of [surface, outline]) object.removeFromParent().geometry.dispose();
    }
    this.#shown.delete(id);
  }

  /** @param {Shown} shown */
  #paint({ element: { id, role, status }, pieces }) {
    const [isOpening, inFocus] = [role === "opening", this.focus?.has(id)];
    const verdict = role === "filling" ? (this.verdictOf(id) ?? "unchecked") : undefined;
    const meaning = isOpening ? "opening" : (verdict ?? (role === "host" && status === "failed" ? "clash" : undefined));
    const line = isOpening ? "opening" : inFocus && verdict ? "through" : "solid";
    for (const { surface, outline, colour, glazed } of pieces) {
      const opacity = OPACITY[isOpening ? "opening" : glazed ? "glazed" : "solid"];
      surface.material = this.#material(meaning ? this.#palette[meaning] : colour, opacity, isOpening);
      surface.visible = inFocus ?? this.layers.has(role);
      outline.material = this.#lines[inFocus === false ? "faint" : line];
      outline.visible = surface.visible || this.layers.has(role);
    }
  }

  /**
   * @param {THREE.Color} color
   * @param {number} opacity
   * @param {boolean} inFront Whether it wins over faces in the same plane, as an opening must over its reveals.
   */
  #material(color, opacity, inFront) {
    const key = `${color.getHex()} ${opacity}`;
    let material = this.#materials.get(key);
    if (!material) {
      const [transparent, offset] = [opacity < 1, inFront ? 0.5 : 1.5];
      material = new THREE.MeshLambertMaterial({ color, opacity, transparent, depthWrite: !transparent });
      // Models hold open surfaces too. The offset keeps outlines clear of their faces.
      material.setValues({ side: THREE.DoubleSide, forceSinglePass: true });
      material.setValues({ polygonOffset: true, polygonOffsetFactor: offset, polygonOffsetUnits: 2 * offset });
      this.#materials.set(key, material);
    }
    return material;
  }
}

/** @param {Item} item */
function isGlazed(item) {
  return item.colour !== null && item.colour[3] < 0.95;
}
