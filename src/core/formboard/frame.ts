// The border with its zones, the scale bar and the legend.
import type { PartSymbol, SymbolKind } from '../drawing/scene-items';
import type { Vector2 } from '../geometry/vector';
import { band, CENTRE_LINE, fillOf, penOf, drawSymbol, UNKNOWN_LINE } from './harness-shapes';
import {
  boxAt,
  grown,
  INK,
  moved,
  path,
  rectangle,
  text,
  THIN,
  type ShapeGroup,
  type SheetLayer,
  type SheetShape,
  type Size,
} from './sheet';

export const BORDER_MM = 10;
const ZONE_MM = 250;

/** A, B … Z, AA. */
export const letterOf = (i: number): string =>
  (i >= 26 ? letterOf(Math.floor(i / 26) - 1) : '') + String.fromCharCode(65 + (i % 26));
export const zoneOf = ([x, y]: Vector2): string => letterOf(Math.floor(y / ZONE_MM)) + (Math.floor(x / ZONE_MM) + 1);

export function frameOf(size: Size): SheetShape[] {
  const shapes: SheetShape[] = [rectangle('frame', grown(boxAt([0, 0], size), -BORDER_MM), { ...THIN, width: 0.7 })];
  for (const isTop of [true, false]) {
    const [length, depth] = isTop ? [size.width, size.height] : [size.height, size.width];
    const at = (along: number, across: number): Vector2 => (isTop ? [along, across] : [across, along]);
    for (let i = 0; i * ZONE_MM < length - 3 * BORDER_MM; i++) {
      const middle = (i * ZONE_MM + Math.min((i + 1) * ZONE_MM, length - BORDER_MM)) / 2;
      for (const edge of [0, depth - BORDER_MM]) {
        if (i > 0) shapes.push(path('frame', [at(i * ZONE_MM, edge), at(i * ZONE_MM, edge + BORDER_MM)]));
        shapes.push(text('frame', at(middle, edge + (isTop ? 6.5 : 2.5)), isTop ? `${i + 1}` : letterOf(i), 4));
      }
    }
  }
  return shapes;
}

/** A bar of 100 mm, for checking a print with a ruler. */
export function scaleBar(layer: SheetLayer): SheetShape[] {
  const fields = Array.from({ length: 10 }, (_, i) =>
    rectangle(layer, boxAt([10 * i, 0], { width: 10, height: 2 }), {
      ...THIN,
      width: 0.1,
      fill: i % 2 ? '#ffffff' : INK.black,
    }),
  );
  return [...fields, text(layer, [102, 2], '100 mm', 2.8)];
}

export function legend(): ShapeGroup {
  // prettier-ignore
  const line: Vector2[] = [[-12, 0], [12, 0]];
  const symbol = (kind: SymbolKind): SheetShape[] =>
    drawSymbol({ kind, point: [0, 0], direction: [1, 0], routes: 0 } as unknown as PartSymbol).shapes;
  const entries: [string, SheetShape[]][] = [
    ['Connector', symbol('connector')],
    ['Terminal', symbol('terminal')],
    ['Splice', symbol('inlineSplice')],
    ['End splice', symbol('endSplice')],
    ['Fixing', symbol('fixing')],
    ['Grommet', symbol('grommet')],
    ['Bundle', [band('title', line, 3, { fill: fillOf('bundle') }), path('title', line, CENTRE_LINE)]],
    ['Tape', [band('title', line, 4, penOf('tape'))]],
    ['Tube, sleeve', [band('title', line, 4, penOf('tube'))]],
    ['Channel', [band('title', line, 4, penOf('channel'))]],
    ['Not to scale', [path('title', line, UNKNOWN_LINE)]],
  ];
  const shapes = entries.flatMap(([name, own], i) =>
    moved([...own, text('title', [-12, 15], name, 2.8)], [16 + 30 * (i % 6), 15 + 28 * Math.floor(i / 6)]),
  );
  const size = { width: 182, height: 78 };
  shapes.push(
    text(
      'title',
      [4, 66],
      'A connector or splice with no table beside it has its table under the board. Names with # are explained there too.',
      2.8,
    ),
  );
  shapes.push(...moved(scaleBar('title'), [4, 71]), rectangle('title', boxAt([0, 0], size)));
  return { ...size, shapes: shapes.map((shape) => ({ ...shape, layer: 'title' })) };
}
