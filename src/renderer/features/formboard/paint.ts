// The sheet on a canvas whose unit is the millimetre. It is paper, so it is white in a dark window too.
import type { Tile } from '../../../core/formboard/export/tiles';
import { FONT } from '../../../core/formboard/lettering';
import {
  boxOf,
  byLayer,
  INK,
  boxesOverlap,
  type PathShape,
  type SheetShape,
  type FormboardSheet,
} from '../../../core/formboard/sheet';
import type { Bounds } from '../../../core/geometry/bounds';
import type { Task } from '../../../core/task';
import { imageUrl } from '../../drawing/symbol-images';

function paintPath(context: CanvasRenderingContext2D, shape: PathShape, zoom: number): void {
  context.beginPath();
  for (const [x, y] of shape.points) context.lineTo(x, y);
  if (shape.isClosed) context.closePath();
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (!shape.stroke) return;
  context.strokeStyle = shape.stroke;
  context.lineWidth = Math.max(shape.width ?? 0, (shape.layer === 'collisions' ? 1.5 : shape.segment ? 1 : 0.3) / zoom);
  context.setLineDash([...(shape.dash ?? [])]);
  context.stroke();
}

const COLLISION_PIXELS = 9;

/** Highlights the collisions whose marks are too small to find at this zoom. */
function paintCollisions(context: CanvasRenderingContext2D, { collisions }: FormboardSheet, zoom: number): void {
  const radius = COLLISION_PIXELS / zoom;
  context.beginPath();
  for (const { box } of collisions) {
    if (Math.max(box.right - box.left, box.bottom - box.top) > 2 * radius) continue;
    const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.fillStyle = `${INK.red}40`;
  context.fill();
}

/** A large main harness has half as many shapes, and so is painted in one frame. */
const MOST_AT_ONCE = 30_000;
const LOT = 2500;

/**
 * Returns a task that paints the sheet and pauses between batches of shapes. `onLoad` is called when a picture has
 * loaded and the sheet needs painting again.
 */
export function sheetPainter(sheet: FormboardSheet, onLoad: () => void) {
  const shapes = byLayer(sheet.shapes).flatMap(([, own]) => own);
  const lot = shapes.length > MOST_AT_ONCE ? LOT : Infinity;
  const items: { shape: SheetShape; box: Bounds; image?: HTMLImageElement }[] = [];
  const itemOf = (shape: SheetShape) => ({
    shape,
    box: boxOf(shape),
    image:
      shape.kind === 'picture' ? Object.assign(new Image(), { onload: onLoad, src: imageUrl(shape.bytes) }) : undefined,
  });
  return function* (context: CanvasRenderingContext2D, view: Bounds, zoom: number, tiles: readonly Tile[]): Task {
    context.fillStyle = '#ffffff';
    context.fillRect(0, 0, sheet.width, sheet.height);
    context.lineJoin = 'round';
    // Sorting the shapes has taken this frame.
    if (items.length === 0 && lot < Infinity) yield;
    for (let i = 0, done = 0; i < shapes.length; i++) {
      const isNew = i === items.length;
      const { shape, box, image } = (items[i] ??= itemOf(shapes[i]!));
      const isInView = boxesOverlap(box, view);
      if ((isNew || isInView) && ++done % lot === 0) yield;
      if (!isInView) continue;
      const [width, height] = [box.right - box.left, box.bottom - box.top];
      if (shape.kind === 'path') paintPath(context, shape, zoom);
      else if (shape.kind === 'picture') {
        const factor = width / Math.max(image!.naturalWidth, image!.naturalHeight);
        if (Number.isFinite(factor))
          context.drawImage(image!, box.left, box.top, image!.naturalWidth * factor, image!.naturalHeight * factor);
      } else if (shape.size * zoom < 2.5) {
        context.fillStyle = `${shape.colour}50`;
        context.fillRect(box.left, box.top + height / 4, width, height / 2);
      } else {
        context.fillStyle = shape.colour;
        context.font = `${shape.isBold ? 'bold ' : ''}${shape.size}px ${FONT}`;
        context.fillText(shape.text, shape.at[0], shape.at[1], width);
      }
    }
    paintCollisions(context, sheet, zoom);
    context.setLineDash([]);
    context.strokeStyle = context.fillStyle = `${INK.red}90`;
    context.lineWidth = 0.7 / zoom;
    context.font = `${10 / zoom}px ${FONT}`;
    for (const { name, box } of tiles) {
      context.strokeRect(box.left, box.top, box.right - box.left, box.bottom - box.top);
      if ((box.right - box.left) * zoom > 36) context.fillText(name, box.left + 8 / zoom, box.top + 17 / zoom);
    }
  };
}
