// Paints only the part of a canvas in which something has changed. An edit or a hover touches little of a harness.
import type { Bounds } from '../../../core/geometry/bounds';
import type { Vector2 } from '../../../core/geometry/vector';

export interface CanvasView {
  zoom: number;
  pan: Vector2;
  width: number;
  height: number;
}

export interface Brush<T> {
  /** Everything is painted again when this value or the camera changes. */
  style?: unknown;
  isSame(a: T, b: T): boolean;
  /** The box in the view's pixels, outside which nothing of the thing is painted. */
  boundsOf(thing: T): Bounds;
  paint(context: CanvasRenderingContext2D, things: T[]): void;
}

/** Sizes the canvas to the view and clears it. The context's unit is the view's pixel. */
export function blankContext(canvas: HTMLCanvasElement, view: CanvasView): CanvasRenderingContext2D {
  const [width, height] = [Math.round(view.width * devicePixelRatio), Math.round(view.height * devicePixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d')!;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, view.width + 1, view.height + 1);
  return context;
}

/** A blank canvas of full size would still be painted and blended in every frame. */
export function dropCanvas(canvas: HTMLCanvasElement): void {
  if (canvas.width > 0) canvas.width = 0;
}

/** State: what each canvas shows. */
const shown = new WeakMap<HTMLCanvasElement, { frame: string; style: unknown; things: Map<string, unknown> }>();

/** The box around everything that was added, removed or changed, on whole pixels of the screen. */
function changedBounds<T>(before: Map<string, T>, now: Map<string, T>, brush: Brush<T>): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const include = (thing: T): void => {
    const { left, top, right, bottom } = brush.boundsOf(thing);
    box.left = Math.min(box.left, Math.floor(left * devicePixelRatio) / devicePixelRatio);
    box.top = Math.min(box.top, Math.floor(top * devicePixelRatio) / devicePixelRatio);
    box.right = Math.max(box.right, Math.ceil(right * devicePixelRatio) / devicePixelRatio);
    box.bottom = Math.max(box.bottom, Math.ceil(bottom * devicePixelRatio) / devicePixelRatio);
  };
  now.forEach((thing, id) => {
    const old = before.get(id);
    if (old && (old === thing || brush.isSame(old, thing))) before.delete(id);
    else include(thing);
  });
  before.forEach(include);
  return box;
}

export function repaint<T extends { id: string }>(
  canvas: HTMLCanvasElement,
  all: readonly T[],
  view: CanvasView,
  brush: Brush<T>,
): void {
  const things = new Map<string, T>();
  for (const thing of all) things.set(things.has(thing.id) ? `${thing.id} ${things.size}` : thing.id, thing);
  const frame = [view.zoom, ...view.pan, view.width, view.height, devicePixelRatio].join();
  const last = shown.get(canvas);
  shown.set(canvas, { frame, style: brush.style, things });
  if (!last) canvas.addEventListener('contextrestored', () => shown.delete(canvas), { once: true });
  if (last?.frame !== frame || last.style !== brush.style || last.things.size === 0)
    return brush.paint(blankContext(canvas, view), [...all]);

  const box = changedBounds(last.things as Map<string, T>, things, brush);
  const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
  const [right, bottom] = [Math.min(box.right, view.width + 1), Math.min(box.bottom, view.height + 1)];
  if (left >= right || top >= bottom) return;
  const context = canvas.getContext('2d')!;
  context.save();
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.clearRect(left, top, right - left, bottom - top);
  const reaches = (own: Bounds): boolean =>
    own.right > left && own.left < right && own.bottom > top && own.top < bottom;
  brush.paint(
    context,
    all.filter((thing) => reaches(brush.boundsOf(thing))),
  );
  context.restore();
}
