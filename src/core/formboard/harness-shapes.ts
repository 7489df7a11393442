// Bundles, protections and symbols, at their true size where the file gives one.
import { blended, INKS, type Ink } from '../colours';
import { glyphOf, type GlyphInk } from '../drawing/glyphs';
import { sleeveInkOf } from '../drawing/inks';
import type { Scene } from '../drawing/scene';
import { PLUGGED_KINDS, type Bundle, type PartSymbol, type Sleeve, type Thickness } from '../drawing/scene-items';
import { slice, withoutRepeats, type Polyline } from '../geometry/polyline';
import { add, clamp, dot, perpendicular, scale, subtract, unit, type Vector2 } from '../geometry/vector';
import type { Part } from '../harness/parts/parts';
import { isFlipped, readSplice } from '../harness/splices/splices';
import { forEachTask, type Task } from '../task';
import { knownLengthMm } from './captions';
import type { OccupiedSpace } from './occupied-space';
import {
  circle,
  extentOfShapes,
  INK,
  path,
  polygon,
  type SheetLayer,
  type PathShape,
  type Pen,
  type SheetShape,
} from './sheet';

/** The window's colours, made pale enough for black lines and text to show on them. */
export const fillOf = (ink: Ink): string => blended('#ffffff', INKS.light[ink], ink === 'bundle' ? 0.28 : 0.55);
export const CENTRE_LINE: Pen = { stroke: INK.black, width: 0.35 };
export const UNKNOWN_LINE: Pen = { stroke: INK.red, width: 0.6, dash: [4, 3] };
export const penOf = (ink: GlyphInk): Pen => ({
  stroke: INK.black,
  width: 0.25,
  fill: fillOf(ink),
  dash: ink === 'tape' ? [3, 1.5] : undefined,
});

export const radiusOf = ({ diameterMm }: Thickness): number => clamp(diameterMm ?? 0, 2, 200) / 2;
export const sleeveRadius = ({ bundle, layer }: Sleeve): number => radiusOf(bundle) + 1.8 * (layer + 1);

/** The line that runs parallel at a distance to one side. */
export function beside(line: Polyline, away: number): Polyline {
  const normal = (i: number): Vector2 => {
    const leg = clamp(i, 0, line.length - 2);
    return perpendicular(unit(subtract(line[leg + 1]!, line[leg]!)));
  };
  return line.map((point, i) => {
    const mitre = unit(add(normal(i - 1), normal(i)));
    return add(point, scale(mitre, away / Math.max(dot(mitre, normal(i)), 0.5)));
  });
}

export function band(layer: SheetLayer, line: Polyline, radius: number, pen: Pen): PathShape {
  const plain = withoutRepeats(line);
  return polygon(layer, [...beside(plain, radius), ...[...beside(plain, -radius)].reverse()], pen);
}

export interface DrawnSymbol {
  shapes: SheetShape[];
  /** Where a leader starts. */
  centre: Vector2;
}

export function drawSymbol(symbol: PartSymbol): DrawnSymbol {
  const size = PLUGGED_KINDS.includes(symbol.kind) ? 1.3 : 0.7;
  // Glyphs are measured on a screen's line width, so they get the diameter whose line is as wide as the bundle.
  const diameterMm = 2 * ((2 * radiusOf(symbol)) / size - 1.8);
  const glyph = glyphOf({ ...symbol, image: undefined, hasDerivedSides: false, diameterMm }, { zoom: 1, size });
  const centre = add(
    symbol.point,
    symbol.kind === 'terminal'
      ? subtract(glyph.offset, scale(symbol.direction, symbol.rank === 0 ? 3.9 : 0))
      : glyph.offset,
  );
  const shapes = glyph.shapes.map(({ ink, outline }) =>
    polygon(
      'symbols',
      outline.map((corner) => add(centre, corner)),
      penOf(ink),
    ),
  );
  if (symbol.kind === 'terminal') shapes.push(circle('symbols', centre, 3.5, { ...penOf('other'), fill: '#ffffff' }));
  if (symbol.rank === undefined) shapes.push(circle('nodes', symbol.point, 0.6, { fill: INK.black }));
  return { centre, shapes };
}

/** The left and the right half of a splice's body. */
export function halvesOf(symbol: PartSymbol, { layout }: Scene): [Polyline, Polyline] {
  const splice = readSplice(symbol.element as Part)!;
  const line = layout.lines.get(splice.body!)!;
  const [start, end] = [slice(line, 0.5, 0), slice(line, 0.5, 1)];
  return isFlipped(splice) ? [end, start] : [start, end];
}

function centreLine({ segment, line }: Bundle): PathShape {
  const lengthMm = knownLengthMm(segment);
  return {
    ...path('segments', line, lengthMm === undefined ? UNKNOWN_LINE : CENTRE_LINE),
    segment: { name: segment.name, id: segment.id, lengthMm },
  };
}

/** Draws the bundles, protections, nodes and symbols, and adds them to the occupied space. */
export function* drawHarnessTask(
  scene: Scene,
  occupied: OccupiedSpace,
): Task<{ shapes: SheetShape[]; centres: Map<PartSymbol, Vector2> }> {
  const shapes: SheetShape[] = [];
  for (const sleeve of [...scene.sleeves].sort((a, b) => b.layer - a.layer)) {
    shapes.push(band('protections', sleeve.line, sleeveRadius(sleeve), penOf(sleeveInkOf(sleeve.kind))));
    occupied.addLine(sleeve.line, sleeveRadius(sleeve));
    yield;
  }
  for (const bundle of scene.bundles) {
    shapes.push(band('bundles', bundle.line, radiusOf(bundle), { fill: fillOf('bundle') }), centreLine(bundle));
    occupied.addLine(bundle.line, radiusOf(bundle));
    yield;
  }
  yield* forEachTask(scene.nodes, ({ point }) =>
    shapes.push(circle('nodes', point, 1, { ...CENTRE_LINE, fill: '#ffffff' })),
  );
  const centres = new Map<PartSymbol, Vector2>();
  for (const symbol of scene.symbols) {
    const half = (line: Polyline, i: number): PathShape =>
      band('symbols', line, radiusOf(symbol) + 3.5, penOf(i === 0 ? 'left' : 'right'));
    const drawn =
      symbol.kind === 'orientedSplice'
        ? { shapes: halvesOf(symbol, scene).map(half), centre: symbol.point }
        : drawSymbol(symbol);
    shapes.push(...drawn.shapes);
    occupied.addSymbol(extentOfShapes(drawn.shapes));
    centres.set(symbol, drawn.centre);
    yield;
  }
  return { shapes, centres };
}
