// Paints straight onto a canvas: as cytoscape elements, a vehicle's items take seconds to restyle at each zoom.
import type { Vector } from '../../core/geometry/vector';
import type { Figure, Item } from './elements';

export interface Camera {
  zoom: number;
  pan: Vector;
  width: number;
  height: number;
}

/** Sizes the canvas to the view, and gives it blank, in the view's pixels. */
export function blankContext(canvas: HTMLCanvasElement, view: Camera): CanvasRenderingContext2D {
  const [width, height] = [Math.round(view.width * devicePixelRatio), Math.round(view.height * devicePixelRatio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d')!;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, view.width + 1, view.height + 1);
  return context;
}

function paintFigure(context: CanvasRenderingContext2D, figure: Figure, x: number, y: number): void {
  const { size, outline, image, alpha, stroke } = figure;
  if (outline) for (const corner of outline) context.lineTo(x + corner[0]!, y + corner[1]!);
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

export function paintItems(canvas: HTMLCanvasElement, items: readonly Item[], view: Camera): void {
  const context = blankContext(canvas, view);
  const [zoom, left, top] = [view.zoom, view.pan[0]!, view.pan[1]!];
  context.lineJoin = 'round';
  context.imageSmoothingQuality = 'high';
  for (const item of items.toSorted((a, b) => a.z - b.z)) {
    context.beginPath();
    if (item.line) {
      for (const point of item.line) context.lineTo(left + point[0]! * zoom, top + point[1]! * zoom);
      context.strokeStyle = item.colour;
      context.lineWidth = item.width;
      context.lineCap = item.cap;
      context.stroke();
    } else paintFigure(context, item, left + item.point[0]! * zoom, top + item.point[1]! * zoom);
  }
}
