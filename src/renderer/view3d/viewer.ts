// The WebGL canvas: it shows the mesh that it is given, and draws only when something has changed.
import * as THREE from 'three';
import { ref } from 'vue';
import type { Vector3 } from '../../core/geometry/vector';
import type { Surface } from '../../core/preview/surfaces';
import { blended, type Palette } from '../drawing/palette';
import { Camera } from './camera';
import { geometryOf } from './geometry';
import { Glows, type Glow } from './glows';
import { Presenter } from './presenter';

/** Every surface is drawn this many pixels farther out, so that a thin wire does not vanish in the distance. */
const SWELL = 0.45;

/** 1, 2 or 5 times a power of ten, which divides the length into at most 20. */
function gridStepFor(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length / 20));
  return [1, 2, 5, 10].map((digit) => digit * power).find((step) => step * 20 >= length) ?? power;
}

export class Viewer {
  readonly camera: Camera;
  /** True until the screen shows everything that the viewer was given. */
  readonly isBehind = ref(false);
  /** Whether any of the harness is on the screen yet. */
  readonly hasShown = ref(false);
  /** True from when the system takes WebGL away, as on connecting to a remote desktop, until it gives it back. */
  readonly isLost = ref(false);
  private readonly listening = new AbortController();
  private readonly presenter: Presenter;
  private readonly renderer: THREE.WebGLRenderer;
  private readonly scene = new THREE.Scene();
  private readonly harness = new THREE.Mesh(
    undefined,
    new THREE.MeshPhongMaterial({ vertexColors: true, side: THREE.DoubleSide, specular: 0x1c1c1c, shininess: 36 }),
  );
  private readonly grid = new THREE.LineSegments(undefined, new THREE.LineBasicMaterial({ depthWrite: false }));
  private readonly glows = new Glows();
  private readonly swell = { value: 0 };
  private aside: { canvas: HTMLCanvasElement; done(picture?: HTMLCanvasElement): void } | undefined;
  private shown: Surface | undefined;
  private frame = 0;
  private isStale = false;
  private isCompiled = false;
  private hasRendered = false;
  private size: [width: number, height: number, pixelRatio: number] | undefined;

  /** Returns nothing if WebGL 2 is not available. */
  static on(canvas: HTMLCanvasElement, onDraw: () => void, onGrab: () => void): Viewer | undefined {
    const context = document
      .createElement('canvas')
      .getContext('webgl2', { antialias: true, alpha: false, preserveDrawingBuffer: true });
    return context && !context.isContextLost() ? new Viewer(canvas, context, onDraw, onGrab) : undefined;
  }

  private constructor(
    canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly onDraw: () => void,
    onGrab: () => void,
  ) {
    this.renderer = new THREE.WebGLRenderer({ canvas: context.canvas, context });
    this.presenter = new Presenter(context, canvas);
    this.camera = new Camera(canvas, () => this.invalidate(), onGrab);
    const { signal } = this.listening;
    context.canvas.addEventListener('webglcontextlost', () => this.suspend(), { signal });
    context.canvas.addEventListener('webglcontextrestored', () => this.resume(), { signal });
    // The canvas on the screen is wiped too when the graphics driver restarts.
    canvas.addEventListener('contextrestored', () => this.invalidate(), { signal });
    this.harness.material.onBeforeCompile = (shader) => {
      shader.uniforms.swell = this.swell;
      shader.vertexShader = `uniform float swell;\n${shader.vertexShader}`.replace(
        '#include <begin_vertex>',
        '$&\ntransformed += normal * swell;',
      );
    };
    this.harness.frustumCulled = false;
    this.grid.renderOrder = -1000;
    // The lamp goes round with the eye, so no side is ever dark.
    const lamp = new THREE.DirectionalLight(0xffffff, 2.3);
    lamp.position.set(-0.45, 0.7, 1);
    this.camera.lens.add(lamp, lamp.target);
    this.scene.add(this.harness, this.grid, this.glows, this.camera.lens, new THREE.AmbientLight(0xffffff, 1.15));
  }

  resize(width: number, height: number, pixelRatio = devicePixelRatio): void {
    this.size = [width, height, pixelRatio];
    this.camera.resize(width, height);
  }

  show(surface: Surface, colours: Float32Array): void {
    if (surface !== this.shown) {
      this.harness.geometry.dispose();
      this.harness.geometry = geometryOf(surface).setAttribute('color', new THREE.BufferAttribute(colours.slice(), 3));
      // An empty bounding sphere will do: nothing is culled or sorted by it, and three.js takes long to work one out.
      this.harness.geometry.boundingSphere = new THREE.Sphere();
      this.shown = surface;
    } else (this.harness.geometry.getAttribute('color') as THREE.BufferAttribute).copyArray(colours).needsUpdate = true;
    this.invalidate();
  }

  /** Lays a floor under the harness, with its lines on round coordinates. */
  standOn(points: readonly Vector3[]): void {
    const box = new THREE.Box3().setFromArray(points.length > 0 ? [] : [-500, -500, 0, 500, 500, 0]);
    const corner = new THREE.Vector3();
    for (const point of points) box.expandByPoint(corner.fromArray(point));
    this.camera.enclose(box);
    const step = gridStepFor(Math.max(box.max.x - box.min.x, box.max.y - box.min.y, 100));
    const [xs, ys] = (['x', 'y'] as const).map((axis) => {
      const first = Math.floor(box.min[axis] / step);
      const count = Math.min(Math.ceil(box.max[axis] / step) - first + 1, 24);
      return Array.from({ length: count }, (_, i) => (first + i) * step);
    }) as [number[], number[]];
    const { z } = box.min;
    const lines = [
      ...xs.flatMap((x) => [x, ys[0]!, z, x, ys.at(-1)!, z]),
      ...ys.flatMap((y) => [xs[0]!, y, z, xs.at(-1)!, y, z]),
    ];
    this.grid.geometry.dispose();
    this.grid.geometry = new THREE.BufferGeometry().setAttribute(
      'position',
      new THREE.Float32BufferAttribute(lines, 3),
    );
    this.invalidate();
  }

  decorate(glows: readonly Glow[], palette: Palette): void {
    this.scene.background = new THREE.Color(palette.paper);
    this.grid.material.color.set(blended(palette.paper, palette.muted, 0.16));
    this.glows.show(glows, palette.paper);
    this.invalidate();
  }

  /** Draws the picture on a canvas of its own. Gives nothing if the view is closed or lost first. */
  drawAside(): Promise<HTMLCanvasElement | undefined> {
    if (this.isLost.value) return Promise.resolve(undefined);
    this.invalidate();
    return new Promise((done) => (this.aside = { canvas: document.createElement('canvas'), done }));
  }

  private shownNow(): void {
    this.hasShown.value = this.hasRendered;
    this.onDraw();
    if (this.isStale) this.invalidate();
    else this.caughtUp();
  }

  private caughtUp(): void {
    this.isBehind.value = false;
    this.aside?.done(this.aside.canvas);
    this.aside = undefined;
  }

  private render(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.isStale = false;
    this.hasRendered = !!this.shown?.indices.length;
    // Resizing waits until here, because it wipes a picture that may be waiting to be shown.
    if (this.size) this.renderer.setDrawingBufferSize(...this.size);
    this.size = undefined;
    this.camera.prepare();
    this.swell.value = SWELL * this.camera.mmPerPixel;
    this.glows.sizeFor(this.camera.mmPerPixel);
    this.renderer.render(this.scene, this.camera.lens);
  }

  private suspend(): void {
    this.isLost.value = true;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.presenter.drop();
    this.aside?.done();
    this.caughtUp();
  }

  private resume(): void {
    this.isLost.value = this.isCompiled = false;
    this.invalidate();
  }

  dispose(): void {
    this.listening.abort();
    this.suspend();
    this.camera.dispose();
    this.glows.release();
    for (const { geometry, material } of [this.harness, this.grid])
      [geometry, material].forEach((each) => each.dispose());
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  private invalidate(): void {
    if (this.isLost.value) return;
    this.isStale = this.isBehind.value = true;
    if (this.presenter.isWaiting) return;
    this.frame ||= requestAnimationFrame(() => {
      if (this.isCompiled) this.render();
      else this.compile();
      this.presenter.showSoon(() => this.shownNow(), this.aside?.canvas);
    });
  }

  /**
   * Compiles the shaders ahead of the first picture, which would otherwise block the window while it waits for them.
   */
  private compile(): void {
    this.frame = 0;
    this.isCompiled = true;
    this.renderer.compile(this.scene, this.camera.lens);
  }
}
