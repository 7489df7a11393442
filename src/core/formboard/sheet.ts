// The drawing as plain data, in millimetres with y downwards. Every writer and the preview start from it.
import { boundsOf, type Bounds } from '../geometry/bounds';
import { add, type Vector2 } from '../geometry/vector';
import { batchesOf, groupBy } from '../lists';
import { flatMapTask, mapTask, type Task } from '../task';
import { textWidth } from './lettering';

/** The layers, in the order in which they are painted. */
// prettier-ignore
const LAYERS = ['frame', 'board', 'protections', 'bundles', 'leaders', 'dimensions', 'symbols', 'segments', 'nodes', 'collisions', 'labels', 'tables', 'title'] as const;
export type SheetLayer = (typeof LAYERS)[number];

export interface Size {
  width: number;
  height: number;
}

/** Colours are `#rrggbb`. */
export interface Pen {
  stroke?: string;
  fill?: string;
  width?: number;
  dash?: readonly number[];
}

export interface PathShape extends Pen {
  kind: 'path';
  layer: SheetLayer;
  points: readonly Vector2[];
  isClosed?: boolean;
  /** Set if the path is a segment's centre line, from its start node to its end node. */
  segment?: { name: string; id: string; lengthMm: number | undefined };
}

/** One line of horizontal text. */
export interface TextShape {
  kind: 'text';
  layer: SheetLayer;
  /** The left end of its baseline. */
  at: Vector2;
  text: string;
  size: number;
  colour: string;
  isBold?: boolean;
}

/** A package's SVG symbol in a square. Its bytes are untrusted. */
export interface PictureShape {
  kind: 'picture';
  layer: SheetLayer;
  at: Vector2;
  size: number;
  bytes: Uint8Array;
}

export type SheetShape = PathShape | TextShape | PictureShape;

export interface FormboardSheet extends Size {
  title: string;
  shapes: SheetShape[];
  /** What the reader must know before building on it. */
  warnings: string[];
  /** False where the harness is larger than the board that was asked for. */
  fits: boolean;
  /** The marked places where branches collide. The automatic layout marks none. */
  collisions: { text: string; box: Bounds }[];
}

/** A file's bytes, with notes on what its format could not hold. */
export interface ExportedSheet {
  bytes: Uint8Array;
  notes: string[];
}

const BATCH = 500;

export const INK = { black: '#000000', grey: '#5a626c', rule: '#9aa1aa', blue: '#1a4f9c', red: '#c01818' };
export const THIN: Pen = { stroke: INK.black, width: 0.25 };

export const path = (layer: SheetLayer, points: readonly Vector2[], pen = THIN): PathShape => ({
  kind: 'path',
  layer,
  points,
  ...pen,
});
export const polygon = (layer: SheetLayer, points: readonly Vector2[], pen = THIN): PathShape => ({
  ...path(layer, points, pen),
  isClosed: true,
});

export function text(
  layer: SheetLayer,
  at: Vector2,
  words: string,
  size: number,
  colour = INK.black,
  isBold = false,
): TextShape {
  return { kind: 'text', layer, at, text: words, size, colour, isBold };
}

export const boxAt = ([x, y]: Vector2, { width, height }: Size): Bounds => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});
export const sizeOf = (box: Bounds): Size => ({ width: box.right - box.left, height: box.bottom - box.top });
export const grown = (box: Bounds, by: number): Bounds => ({
  left: box.left - by,
  top: box.top - by,
  right: box.right + by,
  bottom: box.bottom + by,
});
export const boxesOverlap = (a: Bounds, b: Bounds): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
export const boxContains = (a: Bounds, b: Bounds): boolean =>
  a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
// prettier-ignore
export const cornersOf = ({ left, top, right, bottom }: Bounds): Vector2[] => [[left, top], [right, top], [right, bottom], [left, bottom]];
export const rectangle = (layer: SheetLayer, box: Bounds, pen = THIN): PathShape => polygon(layer, cornersOf(box), pen);

export function circle(layer: SheetLayer, centre: Vector2, radius: number, pen = THIN, corners = 20): PathShape {
  const angles = Array.from({ length: corners }, (_, i) => (2 * i * Math.PI) / corners);
  return polygon(
    layer,
    angles.map((angle) => add(centre, [radius * Math.cos(angle), radius * Math.sin(angle)])),
    pen,
  );
}

export function boxOf(shape: SheetShape): Bounds {
  if (shape.kind === 'path') return grown(boundsOf(shape.points), (shape.width ?? 0) / 2);
  if (shape.kind === 'picture') return boxAt(shape.at, { width: shape.size, height: shape.size });
  return boxAt(add(shape.at, [0, -0.9 * shape.size]), {
    width: textWidth(shape.text, shape.size, shape.isBold),
    height: 1.12 * shape.size,
  });
}

export const extentOfShapes = (shapes: readonly SheetShape[]): Bounds =>
  boundsOf(shapes.flatMap((shape) => cornersOf(boxOf(shape))));

export function* extentOfShapesTask(shapes: readonly SheetShape[]): Task<Bounds> {
  return boundsOf((yield* mapTask(batchesOf(shapes, BATCH), extentOfShapes, 1)).flatMap(cornersOf));
}

export function moved(shapes: readonly SheetShape[], by: Vector2): SheetShape[] {
  return shapes.map((shape) =>
    shape.kind === 'path'
      ? { ...shape, points: shape.points.map((point) => add(point, by)) }
      : { ...shape, at: add(shape.at, by) },
  );
}

export const moveShapesTask = (shapes: readonly SheetShape[], by: Vector2): Task<SheetShape[]> =>
  flatMapTask(batchesOf(shapes, BATCH), (batch) => moved(batch, by), 1);

/** The layer of collisions is left out where it is empty. */
export function byLayer(shapes: readonly SheetShape[]): [SheetLayer, SheetShape[]][] {
  const groups = groupBy(shapes, (shape) => shape.layer);
  return LAYERS.filter((layer) => layer !== 'collisions' || groups.has(layer)).map((layer) => [
    layer,
    groups.get(layer) ?? [],
  ]);
}

/** Shapes that are placed as a whole, with their top left corner at the origin. */
export interface ShapeGroup extends Size {
  shapes: SheetShape[];
}

export const channelsOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
