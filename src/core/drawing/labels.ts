// Places as many labels as fit. Each label takes the first of its possible places that is still free.
import { boundsOf } from '../geometry/bounds';
import { along, polylineLength, type Polyline } from '../geometry/polyline';
import { add, clamp, type Vector2 } from '../geometry/vector';
import { groupBy, minBy } from '../lists';
import { cachedName } from '../model/names';
import type { Vec } from '../model/vec';
import { figure } from '../wording';
import { besideHarness } from './dimension-lines';
import { glyphOf, imageSize, lineWidth, sleeveWidth } from './glyphs';
import { OccupiedPixels } from './occupied-pixels';
import type { Scene } from './scene';
import { PLUGGED_KINDS, type Bundle, type PartSymbol, type Sizing } from './scene-items';

export type LabelKind = 'splice' | 'part' | 'length' | 'minor';

export interface Label {
  text: string;
  kind: LabelKind;
  /** In pixels. */
  centre: Vector2;
  angle: number;
}

export interface Viewport extends Sizing {
  /** Where the layout's origin is on the screen. */
  pan: Vector2;
  width: number;
  height: number;
}

export const toScreen = ({ zoom, pan }: Viewport, point: Vector2): Vector2 => [
  point[0] * zoom + pan[0],
  point[1] * zoom + pan[1],
];

const HEIGHT = 10;

/** The distance from a point to a horizontal label, or infinity if the point is too far away to matter. */
function gapTo(point: Vector2, centre: Vector2, width: number): number {
  const dx = Math.abs(point[0] - centre[0]);
  const dy = point[1] - centre[1];
  return dx * dx + dy * dy > (width + 60) ** 2 ? Infinity : Math.sqrt(Math.max(dx - width / 2, 0) ** 2 + dy * dy);
}

/** Long names from CAD systems differ at their end. */
export function shortened(name: string, most = 18): string {
  return name.length <= most ? name : `${name.slice(0, most / 3)}…${name.slice(-(most * 2) / 3 + 1)}`;
}

/** Returns the first of a label's possible places that `fits`. */
type PlaceFinder = (
  width: number,
  fits: (centre: Vector2, angle: number) => boolean,
) => Pick<Label, 'centre' | 'angle'> | undefined;

const around =
  (point: Vector2, radius: number, direction: Vector2, turns: number[]): PlaceFinder =>
  (width, fits) => {
    for (const degrees of turns) {
      const angle = Math.atan2(direction[1], direction[0]) + (degrees * Math.PI) / 180;
      const away = (share: number, extent: number): number =>
        share * (radius + 4) + (clamp(share * 2, -1, 1) * extent) / 2;
      const centre: Vector2 = [point[0] + away(Math.cos(angle), width), point[1] + away(Math.sin(angle), HEIGHT)];
      if (fits(centre, 0)) return { centre, angle: 0 };
    }
    return undefined;
  };

const beside =
  (occupied: OccupiedPixels, line: Polyline, thickness: number): PlaceFinder =>
  (width, fits) => {
    const { from, to } = line.length === 2 ? occupied.visiblePart(line[0]!, line[1]!) : { from: 0, to: 1 };
    if (polylineLength(line) * (to - from) < width + 8) return undefined;
    for (const share of [0.5, 0.3, 0.7]) {
      const { point, direction } = along(line, from + (to - from) * share);
      // Text reads from the left or from below.
      const sign = direction[0] < -1e-6 || (direction[0] < 1e-6 && direction[1] > 0) ? -1 : 1;
      const angle = Math.atan2(sign * direction[1], sign * direction[0]);
      for (const side of [sign, -sign]) {
        const away = side * (thickness / 2 + HEIGHT / 2 + 3.5);
        const centre: Vector2 = [point[0] + direction[1] * away, point[1] - direction[0] * away];
        if (fits(centre, angle)) return { centre, angle };
      }
    }
    return undefined;
  };

export function placeLabels(scene: Scene, view: Viewport, widthOf: (text: string, kind: LabelKind) => number): Label[] {
  const occupied = new OccupiedPixels(view.width, view.height);
  const labels: Label[] = [];
  const onScreen = (line: Polyline): Polyline => line.map((point) => toScreen(view, point));
  const isNear = (at: Vector2): boolean =>
    at[0] > -50 && at[1] > -50 && at[0] < view.width + 50 && at[1] < view.height + 50;
  const tryLabel = (text: string, kind: LabelKind, findPlace: PlaceFinder, force = false): void => {
    const width = widthOf(text, kind);
    const place =
      findPlace(width, (centre, angle) => occupied.isFree(centre, angle, width, HEIGHT - 2)) ??
      (force ? findPlace(width, () => true) : undefined);
    if (!place) return;
    occupied.take(place.centre, place.angle, width + 4, HEIGHT);
    labels.push({ text, kind, centre: place.centre, angle: place.angle });
  };

  const thickness = new Map<Bundle, number>(scene.bundles.map((bundle) => [bundle, lineWidth(bundle, view)]));
  for (const sleeve of scene.sleeves)
    thickness.set(sleeve.bundle, Math.max(thickness.get(sleeve.bundle)!, sleeveWidth(sleeve, view)));
  for (const bundle of scene.bundles) occupied.takeLine(onScreen(bundle.line), thickness.get(bundle)! - 2);
  for (const each of scene.dimensions) occupied.takeLine(onScreen(besideHarness(each, view)), 18);
  const symbols = scene.symbols.flatMap((symbol) => {
    const { offset, radius, shapes } = glyphOf(symbol, view);
    const centre = add(toScreen(view, symbol.point), offset);
    return isNear(centre) ? { symbol, centre, radius, corners: shapes.flatMap(({ outline }) => outline) } : [];
  });
  for (const { centre, corners } of symbols) {
    const half = imageSize(view) / 2;
    const { left, top, right, bottom } = boundsOf(
      corners.length > 0
        ? corners
        : [
            [-half, -half],
            [half, half],
          ],
    );
    const middle = add(centre, [(left + right) / 2, (top + bottom) / 2]);
    occupied.take(middle, 0, Math.min(right - left, 200) - 2, Math.min(bottom - top, 200) - 2);
  }

  const atTips = symbols.filter(({ symbol }) => symbol.rank !== undefined);
  const nameSymbols = (kind: LabelKind, wanted: (symbol: PartSymbol) => boolean): void => {
    for (const { symbol, centre, radius } of symbols.filter((each) => wanted(each.symbol))) {
      const isAtTip = symbol.rank !== undefined || symbol.kind === 'endSplice';
      const turns = isAtTip ? [0, 40, -40, 90, -90] : [-90, 90, -50, 50, -130, 130];
      const options = around(
        centre,
        symbol.kind === 'orientedSplice' ? Math.min(radius, 18) : radius,
        symbol.direction,
        turns,
      );
      // A name that stands just as near to another connector would be read as that connector's.
      const rivals = isAtTip && kind !== 'splice' ? atTips : [];
      const isOwn = (place: Vector2, width: number): boolean => {
        const own = gapTo(centre, place, width) - radius + 3;
        return rivals.every(
          (other) => other.symbol === symbol || gapTo(other.centre, place, width) - other.radius > own,
        );
      };
      const findPlace: PlaceFinder = (width, fits) =>
        options(width, (place, angle) => fits(place, angle) && isOwn(place, width));
      tryLabel(shortened(cachedName(symbol.element)), kind, findPlace, kind === 'splice' && view.size >= 0.8);
    }
  };
  const isSplice = (symbol: PartSymbol): boolean => symbol.kind.endsWith('Splice');
  const isPlugged = (symbol: PartSymbol): boolean => PLUGGED_KINDS.includes(symbol.kind);
  nameSymbols('splice', isSplice);
  nameSymbols('part', isPlugged);
  const longestFirst = scene.bundles
    .filter((bundle) => !bundle.isBody)
    .sort((a, b) => (b.lengthMm ?? 0) - (a.lengthMm ?? 0));
  for (const bundle of longestFirst) {
    const text = bundle.lengthMm === undefined ? '? mm' : figure(bundle.lengthMm, view.size < 1 ? 0 : 1);
    tryLabel(text, 'length', beside(occupied, onScreen(bundle.line), thickness.get(bundle)!));
  }
  if (view.size < 0.75) return labels;

  nameSymbols('minor', (symbol) => !isSplice(symbol) && !isPlugged(symbol));
  for (const [element, own] of groupBy<Vec<unknown>, Scene['sleeves'][0]>(scene.sleeves, (sleeve) => sleeve.element)) {
    const longest = minBy(own, (sleeve) => -polylineLength(sleeve.line))!;
    if (element.name.length <= 12)
      tryLabel(element.name, 'minor', beside(occupied, onScreen(longest.line), thickness.get(longest.bundle)!));
  }
  if (view.size < 1.3) return labels;
  for (const { node, point } of scene.nodes) {
    const centre = toScreen(view, point);
    if (isNear(centre))
      tryLabel(shortened(node.name), 'minor', around(centre, 9, [1, 0], [45, -45, 135, -135, 90, -90]));
  }
  return labels;
}
