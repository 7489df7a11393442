// Cuts the sheet into overlapping pages at full size, with the marks to join them by and an overview.
import { refuse } from '../../errors';
import { boundsOf, type Bounds } from '../../geometry/bounds';
import { add, scale, type Vector2 } from '../../geometry/vector';
import { minBy, pairs, pushTo } from '../../lists';
import { blocking, forEachTask, type Task } from '../../task';
import { counted } from '../../wording';
import { letterOf, scaleBar } from '../frame';
import { wrapped } from '../lettering';
import {
  boxAt,
  boxOf,
  circle,
  cornersOf,
  grown,
  INK,
  moved,
  path,
  rectangle,
  text,
  type SheetShape,
  type FormboardSheet,
  type Size,
} from '../sheet';

export const PAPERS = { A4: [297, 210], A3: [420, 297], A2: [594, 420], A1: [841, 594], A0: [1189, 841] } as const;
export type Paper = keyof typeof PAPERS;
export const USUAL_OVERLAP_MM = 15;
/** The margins that a printer cannot reach. The bottom one also holds the footer. */
const [MARGIN, FOOT] = [10, 17];
const MOST_PAGES = 3000;

export interface Tile {
  name: string;
  /** The part of the sheet that the tile shows. */
  box: Bounds;
  shapes: SheetShape[];
}

export interface Tiling {
  page: Size;
  overlap: number;
  /** Blank tiles are left out. */
  tiles: Tile[];
}

export interface Page extends Size {
  /** A part of the sheet: its point `p` lands on `origin + factor × p`, cut to `clip`. */
  view: { shapes: SheetShape[]; origin: Vector2; factor: number; clip: Bounds };
  annotations: SheetShape[];
}

export function* tilingTask(sheet: FormboardSheet, paper: Paper, overlap = USUAL_OVERLAP_MM): Task<Tiling> {
  if (!(overlap >= 5 && overlap <= 50)) refuse('the overlap must be from 5 to 50 mm');
  const [long, short] = PAPERS[paper];
  const grids = [
    { width: long, height: short },
    { width: short, height: long },
  ].map((page) => {
    const size = { width: page.width - 2 * MARGIN, height: page.height - MARGIN - FOOT };
    const count = (side: keyof Size): number =>
      Math.max(Math.ceil((sheet[side] - overlap) / (size[side] - overlap)), 1);
    return { page, size, columns: count('width'), rows: count('height') };
  });
  const { page, size, columns, rows } = minBy(grids, (grid) => grid.columns * grid.rows)!;
  const [stepX, stepY] = [size.width - overlap, size.height - overlap];
  const cells = new Map<number, SheetShape[]>();
  yield* forEachTask(sheet.shapes, (shape) => {
    const isOutline = shape.kind === 'path' && shape.isClosed && !shape.fill;
    const boxes = isOutline
      ? pairs([...shape.points, shape.points[0]!]).map((leg) => grown(boundsOf(leg), 0.5))
      : [boxOf(shape)];
    const keys = new Set<number>();
    for (const { left, top, right, bottom } of boxes)
      for (let row = Math.max(Math.ceil((top - size.height) / stepY), 0); row < rows && row * stepY <= bottom; row++)
        for (
          let column = Math.max(Math.ceil((left - size.width) / stepX), 0);
          column < columns && column * stepX <= right;
          column++
        )
          keys.add(row * columns + column);
    for (const key of keys) pushTo(cells, key, shape);
  });
  const tiles = [...cells]
    .filter(([, shapes]) => shapes.some(({ layer }) => layer !== 'frame' && layer !== 'board'))
    .sort(([a], [b]) => a - b)
    .map(([key, shapes]) => {
      const [row, column] = [Math.floor(key / columns), key % columns];
      return { name: `${letterOf(row)}-${column + 1}`, box: boxAt([column * stepX, row * stepY], size), shapes };
    });
  if (tiles.length > MOST_PAGES)
    refuse(`the drawing would take ${tiles.length} pages of ${paper}; choose larger paper`);
  return { page, overlap, tiles };
}

export const tilingOf = blocking(tilingTask);

const heading = ({ title }: FormboardSheet, size: number, width: number): string => wrapped(title, size, width)[0]!;

function overview(sheet: FormboardSheet, { page, tiles, overlap }: Tiling): Page {
  const reach = boundsOf([[sheet.width, sheet.height], ...tiles.flatMap(({ box }) => cornersOf(box))]);
  const origin: Vector2 = [MARGIN, 30];
  const factor = Math.min((page.width - 2 * MARGIN) / reach.right, (page.height - 30 - MARGIN) / reach.bottom);
  const annotations = tiles.flatMap(({ name, box }) => {
    const small = boundsOf(cornersOf(box).map((corner) => add(origin, scale(corner, factor))));
    const size = Math.min((small.right - small.left) / 4.5, 5);
    return [
      rectangle('frame', small, { stroke: INK.red, width: 0.1 }),
      text('frame', [small.left + size / 2, small.top + 1.4 * size], name, size, INK.red),
    ];
  });
  annotations.push(
    text('frame', [MARGIN, 15], `Overview, not to scale: ${heading(sheet, 5, page.width - 85)}`, 5),
    text(
      'frame',
      [MARGIN, 21],
      `${counted(tiles.length, 'tile')}; blank ones are left out. Print at 100%, and check the scale bar on each.`,
      3,
    ),
    text(
      'frame',
      [MARGIN, 25.5],
      `Tiles overlap by ${overlap} mm. Cut through the crosses, and lay them on those of the next tile.`,
      3,
    ),
  );
  return { ...page, annotations, view: { shapes: sheet.shapes, origin, factor, clip: boxAt([0, 0], page) } };
}

function registration(at: Vector2): SheetShape[] {
  const pen = { stroke: INK.black, width: 0.15 };
  const stroke = (arm: Vector2): SheetShape => path('frame', [add(at, arm), add(at, scale(arm, -1))], pen);
  return [circle('frame', at, 1.6, pen), stroke([2.5, 0]), stroke([0, 2.5])];
}

export function pagesOf(sheet: FormboardSheet, tiling: Tiling): Page[] {
  const { page, tiles, overlap } = tiling;
  const clip = { left: MARGIN, top: MARGIN, right: page.width - MARGIN, bottom: page.height - FOOT };
  // The crosses lie in the middle of the overlap, so that neighbouring tiles have them at the same points of the sheet.
  const crosses = cornersOf(grown(clip, -overlap / 2)).flatMap(registration);
  const pages = tiles.map(({ name, box, shapes }, i): Page => ({
    ...page,
    view: { shapes, origin: [MARGIN - box.left, MARGIN - box.top], factor: 1, clip },
    annotations: [
      rectangle('frame', clip, { stroke: INK.rule, width: 0.1 }),
      ...crosses,
      text('frame', [MARGIN, clip.bottom + 7], name, 6, INK.black, true),
      text('frame', [MARGIN + 24, clip.bottom + 4], heading(sheet, 2.5, page.width - 165), 2.5),
      text('frame', [MARGIN + 24, clip.bottom + 7.5], `Tile ${i + 1} of ${tiles.length}, scale 1:1`, 2.5),
      ...moved(scaleBar('frame'), [clip.right - 114, clip.bottom + 4]),
    ],
  }));
  return [overview(sheet, tiling), ...pages];
}
