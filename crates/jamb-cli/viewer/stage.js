// The canvas, the camera and the light. A frame is drawn only when something has changed.

import * as THREE from "./vendor/three.js";

const FLIGHT_MILLISECONDS = 650;
const UP = new THREE.Vector3(0, 0, 1);

export class Stage {
  scene = new THREE.Scene();
  camera = new THREE.PerspectiveCamera(35);
  /** The metres that the model spans, which the far plane must take in. */
  extent = 100;
  #renderer;
  #marker = new THREE.Mesh(
    new THREE.SphereGeometry(1, 24, 12),
    new THREE.MeshBasicMaterial({ color: 0x26313f, depthTest: false, transparent: true }),
  );
  #drawPending = false;
  /** @type {((now: number) => boolean) | undefined} Moves the camera, and tells whether it has farther to go. */
  #flight;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.camera.up.copy(UP);
    this.camera.position.set(-10, -20, 10);
    this.controls = new THREE.OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener("change", () => this.redraw());
    this.controls.addEventListener("start", () => (this.#flight = undefined));

    const [sky, sun] = [new THREE.HemisphereLight(0xffffff, 0xb4bac4, 2.35), new THREE.DirectionalLight(0xffffff, 1.2)];
    sky.position.copy(UP);
    sun.position.set(0.25, -0.8, 0.7);
    this.#marker.visible = false;
    this.#marker.renderOrder = 1;
    this.scene.add(sky, sun, this.#marker);
    new ResizeObserver(() => this.#resize()).observe(canvas);
  }

  redraw() {
    if (!this.#drawPending) requestAnimationFrame(() => this.#draw());
    this.#drawPending = true;
  }

  /** @param {readonly number[] | null | undefined} point Where to put the dot that marks a fault. */
  mark(point) {
    this.#marker.visible = Boolean(point);
    if (point) this.#marker.position.fromArray(point);
    this.redraw();
  }

  /**
   * The ray from the camera through the pointer.
   * @param {MouseEvent} event
   */
  rayAt({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const raycaster = new THREE.Raycaster();
    const point = new THREE.Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    raycaster.setFromCamera(point, this.camera);
    return raycaster;
  }

  /**
   * Moves the camera so that `box` fills the view.
   * @param {THREE.Box3} box
   * @param {{ from: THREE.Vector3, margin?: number, jump?: boolean }} options `from` points from the box to the eye.
   */
  flyTo(box, { from, margin = 1, jump = false }) {
    if (box.isEmpty()) return;
    const { camera, controls } = this;
    const { center, radius } = box.getBoundingSphere(new THREE.Sphere());
    const halfAngle = Math.atan(Math.tan((camera.fov * Math.PI) / 360) * Math.min(camera.aspect, 1));
    const eye = center.clone().add(from.clone().setLength((margin * Math.max(radius, 0.2)) / Math.sin(halfAngle)));
    const [startEye, startTarget, start] = [camera.position.clone(), controls.target.clone(), performance.now()];
    const instant = jump || matchMedia("(prefers-reduced-motion)").matches;
    this.#flight = (now) => {
      const time = instant ? 1 : Math.min((now - start) / FLIGHT_MILLISECONDS, 1);
      const eased = time * time * (3 - 2 * time);
      camera.position.lerpVectors(startEye, eye, eased);
      controls.target.lerpVectors(startTarget, center, eased);
      controls.update();
      return time < 1;
    };
    this.redraw();
  }

  /**
   * A direction from which a face with this normal is seen a little obliquely, on the side where the camera is.
   * @param {THREE.Vector3} point
   * @param {THREE.Vector3} normal
   */
  facing(point, normal) {
    const front = normal.clone().multiplyScalar(this.camera.position.clone().sub(point).dot(normal) < 0 ? -1 : 1);
    const level = Math.abs(front.z) > 0.9;
    const aside = level ? new THREE.Vector3(-0.8, -1.6, 0) : front.clone().cross(UP).addScaledVector(UP, 0.6);
    return front.addScaledVector(aside, 0.45);
  }

  #resize() {
    const { clientWidth, clientHeight } = this.canvas;
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.camera.aspect = clientWidth / Math.max(clientHeight, 1);
    this.redraw();
  }

  #draw() {
    if (!this.#flight?.(performance.now())) this.#flight = undefined;
    const { camera } = this;
    const distance = camera.position.distanceTo(this.controls.target);
    [camera.near, camera.far] = [Math.max(distance / 50, 0.005), 4 * (distance + this.extent)];
    camera.updateProjectionMatrix();
    this.#marker.scale.setScalar(camera.position.distanceTo(this.#marker.position) / 260);
    this.#renderer.render(this.scene, camera);
    this.#drawPending = false;
    if (this.#flight) this.redraw();
  }
}
