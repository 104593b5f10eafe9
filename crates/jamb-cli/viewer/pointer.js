// Tells a click from a drag, and slides what is dragged along the face of its host.

/** @import { Element } from "./types.js" */
/** @import { Building } from "./building.js" */
/** @import { Stage } from "./stage.js" */
import * as THREE from "./vendor/three.js";

/**
 * @typedef {object} Handle Something that can be dragged.
 * @property {number[]} hosts
 * @property {(by: THREE.Vector3) => void} step
 * @property {(by: THREE.Vector3) => void} finish Gets the sum of the steps.
 */

/** @typedef {ReturnType<typeof slide>} Slide */

const CLICK_PIXELS = 4;
const GRID_METRES = 0.005;
/** A drag that strays less than this from level or plumb is taken to mean it, which keeps a door on the floor. */
const STRAIGHT_SLOPE = 0.15;

/**
 * @param {Stage} stage
 * @param {Building} building
 * @param {{ click: (element?: Element) => void, handleOf: (element: Element) => Handle | undefined }} actions
 */
export function followPointer(stage, building, { click, handleOf }) {
  const { canvas, controls } = stage;
  /** @type {{ x: number, y: number, element?: Element, moved: boolean, drag?: Slide } | undefined} */
  let press;

  // Capturing puts this ahead of the orbit controls, which must not see the start of a drag.
  const onPress = (/** @type {PointerEvent} */ event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    const hit = building.pick(stage.rayAt(event));
    const handle = hit && handleOf(hit.element);
    press = { x: event.clientX, y: event.clientY, element: hit?.element, moved: false };
    if (!handle) return;
    press.drag = slide(handle, hit.point, building.normalAt(handle.hosts, hit.point));
    controls.enabled = false;
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.addEventListener("pointerdown", onPress, { capture: true });

  canvas.addEventListener("pointermove", (event) => {
    if (press && event.isPrimary) {
      press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > CLICK_PIXELS;
      if (press.moved) press.drag?.to(stage.rayAt(event));
    } else if (event.buttons === 0) {
      const hit = building.pick(stage.rayAt(event));
      canvas.style.cursor = hit && handleOf(hit.element) ? "move" : "";
    }
  });

  for (const type of ["pointerup", "pointercancel"]) {
    canvas.addEventListener(type, () => {
      if (press?.moved) press.drag?.finish();
      else if (press && type === "pointerup") click(press.element);
      [press, controls.enabled] = [undefined, true];
    });
  }
}

/**
 * @param {Handle} handle
 * @param {THREE.Vector3} start
 * @param {THREE.Vector3} normal
 */
function slide(handle, start, normal) {
  const plane = new THREE.Plane().setFromNormalAndCoplanarPoint(normal, start);
  const across = new THREE.Vector3(...(Math.abs(normal.z) > 0.9 ? [0, 1, 0] : [0, 0, 1])).cross(normal).normalize();
  const up = normal.clone().cross(across);
  let moved = new THREE.Vector3();
  return {
    /** @param {THREE.Raycaster} raycaster */
    to({ ray }) {
      const offset = ray.intersectPlane(plane, new THREE.Vector3())?.sub(start);
      if (!offset) return;
      const wanted = new THREE.Vector3();
      for (const axis of [across, up]) {
        const along = offset.dot(axis);
        if (Math.abs(along) < STRAIGHT_SLOPE * offset.length()) continue;
        wanted.addScaledVector(axis, Math.round(along / GRID_METRES) * GRID_METRES);
      }
      if (!wanted.equals(moved)) handle.step(wanted.clone().sub(moved));
      moved = wanted;
    },
    finish: () => handle.finish(moved),
  };
}
