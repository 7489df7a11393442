// Paints lines and figures onto one of the canvases around the graph.
import { boundsOf, type Bounds } from '../../../core/geometry/bounds';
import type { Vector2 } from '../../../core/geometry/vector';
import type { Figure, PaintItem } from './painter';
import { repaint, type CanvasView } from './repainting';

function paintFigure(context: CanvasRenderingContext2D, figure: Figure, x: number, y: number): void {
  const { size, outline, image, alpha, stroke } = figure;
  if (outline) for (const corner of outline) context.lineTo(x + corner[0], y + corner[1]);
  else if (image) context.rect(x - size / 2, y - size / 2, size, size);
  else context.arc(x, y, size / 2, 0, 2 * Math.PI);
  context.closePath();
  context.fillStyle = figure.fill;
  context.globalAlpha = alpha;
  context.fill();
  context.globalAlpha = 1;
  if (image) context.drawImage(image, x - size / 2, y - size / 2, size, size);
  if (!stroke) return;
  context.strokeStyle = stroke;
  context.lineWidth = figure.pen;
  context.stroke();
}

export function paintAllItems(context: CanvasRenderingContext2D, items: PaintItem[], view: CanvasView): void {
  const [zoom, left, top] = [view.zoom, view.pan[0], view.pan[1]];
  context.lineJoin = 'round';
  context.imageSmoothingQuality = 'high';
  for (const item of items.sort((a, b) => a.z - b.z)) {
    context.beginPath();
    if (item.line) {
      for (const point of item.line) context.lineTo(left + point[0] * zoom, top + point[1] * zoom);
      context.strokeStyle = item.colour;
      context.lineWidth = item.width;
      context.lineCap = item.cap;
      context.stroke();
    } else paintFigure(context, item, left + item.point[0] * zoom, top + item.point[1] * zoom);
  }
}

/** Compares with a tolerance, because a recomputed layout differs from the last one by rounding. */
const isNear = (a: Vector2, b: Vector2): boolean => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < 1e-6;
const areNear = (a: readonly Vector2[] = [], b: readonly Vector2[] = []): boolean =>
  a === b || (a.length === b.length && a.every((point, i) => isNear(point, b[i]!)));

function isSame(a: PaintItem, b: PaintItem): boolean {
  if (a.z !== b.z) return false;
  if (a.line && b.line)
    return a.width === b.width && a.colour === b.colour && a.cap === b.cap && areNear(a.line, b.line);
  if (a.line || b.line) return false;
  const looksSame = a.fill === b.fill && a.stroke === b.stroke && a.alpha === b.alpha && a.image === b.image;
  return (
    looksSame &&
    a.pen === b.pen &&
    Math.abs(a.size - b.size) < 1e-6 &&
    isNear(a.point, b.point) &&
    areNear(a.outline, b.outline)
  );
}

function pixelBounds(item: PaintItem, { zoom, pan }: CanvasView): Bounds {
  const { left, top, right, bottom } = boundsOf(item.line ?? [item.point]);
  const reach = 2 + (item.line ? item.width : item.size + item.pen) / 2;
  return {
    left: pan[0] + left * zoom - reach,
    top: pan[1] + top * zoom - reach,
    right: pan[0] + right * zoom + reach,
    bottom: pan[1] + bottom * zoom + reach,
  };
}

export function paintItems(canvas: HTMLCanvasElement, items: readonly PaintItem[], view: CanvasView): void {
  repaint(canvas, items, view, {
    isSame,
    boundsOf: (item) => pixelBounds(item, view),
    paint: (context, some) => paintAllItems(context, some, view),
  });
}
