// A camera without perspective, so that sizes can be compared anywhere in the picture. At zoom 1 a millimetre is a pixel.
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { clamp, dot, type Vector2, type Vector3 } from '../../core/geometry/vector';
import type { Viewpoint } from './store';

/** Where the eye stands. A vehicle's x points to its rear, y to its right, and z up. */
// prettier-ignore
const EYES: Record<Viewpoint, Vector3> = {
  iso: [-1, -1, 1], front: [-1, 0, 0], rear: [1, 0, 0], left: [0, -1, 0], right: [0, 1, 0], top: [0, -1e-5, 1], bottom: [0, -1e-5, -1],
};
const MARGIN = 44;
const MAX_ZOOM = 80;

export class Camera {
  readonly lens = new THREE.OrthographicCamera();
  private readonly controls: OrbitControls;
  private readonly world = new THREE.Sphere();
  private size = { width: 1, height: 1 };

  /** `onGrab` is called when the user takes the camera over. */
  constructor(
    element: HTMLElement,
    private readonly onChange: () => void,
    onGrab: () => void,
  ) {
    this.lens.up.set(0, 0, 1);
    this.lens.position.fromArray(EYES.iso).multiplyScalar(1000);
    this.controls = new OrbitControls(this.lens, element);
    Object.assign(this.controls, { zoomToCursor: true, zoomSpeed: 2, maxZoom: MAX_ZOOM });
    let isHeld = false;
    this.controls.addEventListener('start', () => (isHeld = true));
    this.controls.addEventListener('end', () => (isHeld = false));
    this.controls.addEventListener('change', () => (isHeld && onGrab(), onChange()));
  }

  get mmPerPixel(): number {
    return 1 / this.lens.zoom;
  }

  /** The directions to the right, upwards and towards the eye. */
  get axes(): [THREE.Vector3, THREE.Vector3, THREE.Vector3] {
    const axis = (x: number, y: number, z: number): THREE.Vector3 =>
      new THREE.Vector3(x, y, z).applyQuaternion(this.lens.quaternion);
    return [axis(1, 0, 0), axis(0, 1, 0), axis(0, 0, 1)];
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    Object.assign(this.lens, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
    this.changed();
  }

  enclose(box: THREE.Box3): void {
    box.getBoundingSphere(this.world);
    this.controls.minZoom = Math.min(40 / Math.max(this.world.radius, 1), 1);
  }

  /** Keeps all of the world between the near and far planes, even what lies behind the eye. */
  prepare(): void {
    const middle = this.lens.position.clone().sub(this.world.center).dot(this.axes[2]);
    const depth = 3 * Math.max(this.world.radius, 100);
    Object.assign(this.lens, { near: middle - depth, far: middle + depth });
    this.lens.updateProjectionMatrix();
    this.lens.updateMatrixWorld();
  }

  /** The ray through a pixel, starting in front of everything. */
  rayAt([x, y]: Vector2): THREE.Ray {
    this.prepare();
    const { width, height } = this.size;
    const origin = new THREE.Vector3((2 * x) / width - 1, 1 - (2 * y) / height, -1).unproject(this.lens);
    return new THREE.Ray(origin, this.axes[2].negate());
  }

  /** The box around the points, in mm from the middle of the picture and along its axes. */
  private seen(points: readonly Vector3[]): THREE.Box3 {
    const [inverse, point] = [this.lens.quaternion.clone().invert(), new THREE.Vector3()];
    const box = new THREE.Box3();
    for (const each of points)
      box.expandByPoint(point.fromArray(each).sub(this.controls.target).applyQuaternion(inverse));
    return box;
  }

  sees(points: readonly Vector3[]): boolean {
    const { min, max } = this.seen(points);
    const { zoom } = this.lens;
    return (
      Math.max(-min.x, max.x) * zoom < this.size.width / 2 && Math.max(-min.y, max.y) * zoom < this.size.height / 2
    );
  }

  /** A quick test of whether a point is in the picture as it is now, or near its edge. */
  sight(): (point: Vector3) => boolean {
    const [right, up] = [this.axes[0].toArray(), this.axes[1].toArray()];
    const [x, y] = [right, up].map((axis) => dot(axis, this.controls.target.toArray())) as [number, number];
    const [width, height] = [this.size.width * 0.7 * this.mmPerPixel, this.size.height * 0.7 * this.mmPerPixel];
    return (point) => Math.abs(dot(point, right) - x) < width && Math.abs(dot(point, up) - y) < height;
  }

  /** Fills the picture with the points, but zooms no closer than `closest`. */
  frame(points: readonly Vector3[], closest: number): void {
    if (points.length === 0) return;
    const box = this.seen(points);
    const { x, y } = box.getSize(new THREE.Vector3());
    const usable = (pixels: number): number => Math.max(pixels - 2 * MARGIN, 50);
    this.lens.zoom = Math.min(usable(this.size.width) / x, usable(this.size.height) / y, closest);
    this.shift(box.getCenter(new THREE.Vector3()).applyQuaternion(this.lens.quaternion));
  }

  lookFrom(viewpoint: Viewpoint): void {
    this.lens.position.fromArray(EYES[viewpoint]).setLength(1000).add(this.controls.target);
    this.changed();
  }

  /** Moves the centre of turning to the depth of the point, which changes nothing in the picture. */
  pivotAt(point: THREE.Vector3): void {
    const towards = this.axes[2];
    const by = towards.multiplyScalar(point.clone().sub(this.controls.target).dot(towards));
    this.controls.target.add(by);
    this.lens.position.add(by);
  }

  zoomBy(factor: number): void {
    this.lens.zoom = clamp(this.lens.zoom * factor, this.controls.minZoom, MAX_ZOOM);
    this.changed();
  }

  /** The harness moves by that many pixels. */
  panBy([x, y]: Vector2): void {
    this.shift(new THREE.Vector3(-x, y, 0).multiplyScalar(this.mmPerPixel).applyQuaternion(this.lens.quaternion));
  }

  /** Turns by these angles in radians, as if the harness were dragged. */
  turnBy([x, y]: Vector2): void {
    this.controls.rotateLeft(x);
    this.controls.rotateUp(y);
  }

  dispose(): void {
    this.controls.dispose();
  }

  private changed(): void {
    this.controls.update();
    this.onChange();
  }

  private shift(by: THREE.Vector3): void {
    this.controls.target.add(by);
    this.lens.position.add(by);
    this.changed();
  }
}
