// From jamb's items to three.js geometry.

/** @import { Item } from "./types.js" */
import * as THREE from "./vendor/three.js";

/**
 * Joins items into one surface and one outline, so that an element takes few draw calls.
 *
 * The vertices are made relative to `origin`, a point near them. three.js combines that offset with the camera's in
 * double precision, which is why a georeferenced model does not jitter.
 * @param {Item[]} items
 * @param {THREE.Vector3} origin
 */
export function join(items, origin) {
  /** @param {"positions" | "indices" | "edges"} array */
  const total = (array) => items.reduce((sum, item) => sum + item[array].length, 0);
  const positions = new THREE.BufferAttribute(new Float32Array(total("positions")), 3);
  const normals = new THREE.BufferAttribute(new Float32Array(total("positions")), 3);
  const [indices, edges] = [new Uint32Array(total("indices")), new Uint32Array(total("edges"))];
  const [matrix, vector] = [new THREE.Matrix4(), new THREE.Vector3()];
  let [vertex, index, edge] = [0, 0, 0];
  for (const item of items) {
    for (const corner of item.indices) indices[index++] = vertex + corner;
    for (const end of item.edges) edges[edge++] = vertex + end;
    matrix.fromArray(item.transform);
    for (let at = 0; at < item.positions.length; at += 3, vertex++) {
      vector.fromArray(item.positions, at).applyMatrix4(matrix).sub(origin).toArray(positions.array, 3 * vertex);
      vector.fromArray(item.normals, at).transformDirection(matrix).toArray(normals.array, 3 * vertex);
    }
  }
  const [surface, outline] = [new THREE.BufferGeometry(), new THREE.BufferGeometry()];
  surface.setAttribute("position", positions).setAttribute("normal", normals);
  surface.setIndex(new THREE.BufferAttribute(indices, 1)).computeBoundingBox();
  outline.setAttribute("position", positions).setIndex(new THREE.BufferAttribute(edges, 1));
  return { surface, outline };
}

/**
 * The normal of the face of a wall or slab at `point`: that of the triangle which looks largest from there.
 * @param {Item[]} items
 * @param {THREE.Vector3} point
 */
export function faceNormal(items, point) {
  const [matrix, triangle, nearest] = [new THREE.Matrix4(), new THREE.Triangle(), new THREE.Vector3()];
  const normal = new THREE.Vector3(0, -1, 0);
  let best = 0;
  for (const { positions, indices, transform } of items) {
    matrix.fromArray(transform);
    for (let at = 0; at < indices.length; at += 3) {
      for (const [offset, corner] of [triangle.a, triangle.b, triangle.c].entries()) {
        corner.fromArray(positions, 3 * indices[at + offset]).applyMatrix4(matrix);
      }
      const size = triangle.getArea() / (1 + triangle.closestPointToPoint(point, nearest).distanceToSquared(point));
      if (size > best) {
        best = size;
        triangle.getNormal(normal);
      }
    }
  }
  return normal;
}
