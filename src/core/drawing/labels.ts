// Labels appear as there is room: each takes the first of its spots that nothing else has taken.
import { boundsOf } from '../geometry/bounds';
import { along, polylineLength, type Polyline } from '../geometry/polyline';
import { add, distance, mix, scale, type Vector } from '../geometry/vector';
import { groupBy, minBy, pairs } from '../lists';
import type { Vec } from '../model/element';
import { figure } from '../wording';
import { besideHarness } from './dimension-lines';
import { glyphOf, imageSize, lineWidth, sleeveWidth, type Sizing } from './glyphs';
import { PLUGGED, type Bundle, type Mark, type Scene } from './scene';

export type LabelKind = 'splice' | 'part' | 'length' | 'minor';

export interface Label {
  text: string;
  kind: LabelKind;
  /** In pixels. */
  centre: Vector;
  angle: number;
}

export interface Viewport extends Sizing {
  /** Where the layout's origin is on the screen. */
  pan: Vector;
  width: number;
  height: number;
}

export const toScreen = ({ zoom, pan }: Viewport, point: Vector): Vector => add(scale(point, zoom), pan);

const CELL = 3;
const HEIGHT = 10;

/** Which parts of the screen are taken. */
class Room {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(private readonly view: Viewport) {
    this.columns = Math.ceil(view.width / CELL);
    this.cells = new Uint8Array(this.columns * Math.ceil(view.height / CELL));
  }

  /** Goes over the cells under a turned rectangle, and takes them or else stops at one that is taken or off the screen. */
  private cover(centre: Vector, angle: number, length: number, width: number, isTaking: boolean): boolean {
    const { cells, columns, view } = this;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const steps = Math.ceil(length / CELL) || 1;
    const rows = Math.ceil(width / CELL) || 1;
    for (let i = 0; i <= steps; i++) {
      for (let j = 0; j <= rows; j++) {
        const u = (i / steps - 0.5) * length;
        const v = (j / rows - 0.5) * width;
        const px = centre[0]! + u * cos - v * sin;
        const py = centre[1]! + u * sin + v * cos;
        const isOn = px >= 0 && py >= 0 && px < view.width && py < view.height;
        const cell = Math.floor(py / CELL) * columns + Math.floor(px / CELL);
        if (isTaking && isOn) cells[cell] = 1;
        if (!isTaking && (!isOn || cells[cell] !== 0)) return false;
      }
    }
    return true;
  }

  isFree(centre: Vector, angle: number, length: number, width: number): boolean {
    return this.cover(centre, angle, length, width, false);
  }

  take(centre: Vector, angle: number, length: number, width: number): void {
    this.cover(centre, angle, length, width, true);
  }

  takeLine(line: Polyline, width: number): void {
    for (const [a, b] of pairs(line)) {
      const [from, to] = this.visiblePart(a, b);
      const angle = Math.atan2(b[1]! - a[1]!, b[0]! - a[0]!);
      if (from < to) this.take(mix(a, b, (from + to) / 2), angle, distance(a, b) * (to - from), width);
    }
  }

  /** As fractions from `a` to `b`; the first is the larger where nothing is visible. */
  visiblePart(a: Vector, b: Vector): [number, number] {
    let [from, to] = [0, 1];
    [this.view.width, this.view.height].forEach((limit, axis) => {
      const run = b[axis]! - a[axis]! || 1e-9;
      const [enter, leave] = [-a[axis]! / run, (limit - a[axis]!) / run];
      [from, to] = [Math.max(from, Math.min(enter, leave)), Math.min(to, Math.max(enter, leave))];
    });
    return [from, to];
  }
}

/** From a point to a level label. What is far off does not count. */
function gapTo(point: Vector, centre: Vector, width: number): number {
  const dx = Math.abs(point[0]! - centre[0]!);
  const dy = point[1]! - centre[1]!;
  return dx * dx + dy * dy > (width + 60) ** 2 ? Infinity : Math.sqrt(Math.max(dx - width / 2, 0) ** 2 + dy * dy);
}

/** Long names from CAD systems differ at their end. */
export function shortened(name: string, most = 18): string {
  return name.length <= most ? name : `${name.slice(0, most / 3)}…${name.slice(-(most * 2) / 3 + 1)}`;
}

export function placeLabels(scene: Scene, view: Viewport, widthOf: (text: string, kind: LabelKind) => number): Label[] {
  const room = new Room(view);
  const labels: Label[] = [];
  const onScreen = (line: Polyline): Polyline => line.map((point) => toScreen(view, point));
  const isNear = ([x, y]: Vector): boolean => x! > -50 && y! > -50 && x! < view.width + 50 && y! < view.height + 50;
  const offer = (
    text: string,
    kind: LabelKind,
    spots: (width: number) => { centre: Vector; angle: number }[],
    force = false,
  ): void => {
    const width = widthOf(text, kind);
    const options = spots(width);
    const spot =
      options.find(({ centre, angle }) => room.isFree(centre, angle, width, HEIGHT - 2)) ??
      (force ? options[0] : undefined);
    if (!spot) return;
    room.take(spot.centre, spot.angle, width + 4, HEIGHT);
    labels.push({ text, kind, ...spot });
  };
  const around =
    (centre: Vector, radius: number, [dx, dy]: Vector, turns: number[]) =>
    (width: number) =>
      turns.map((degrees) => {
        const angle = Math.atan2(dy!, dx!) + (degrees * Math.PI) / 180;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const lean = (value: number): number => Math.max(-1, Math.min(1, value * 2));
        return {
          centre: add(centre, [
            cos * (radius + 4) + (lean(cos) * width) / 2,
            sin * (radius + 4) + (lean(sin) * HEIGHT) / 2,
          ]),
          angle: 0,
        };
      });
  const beside = (line: Polyline, thickness: number) => (width: number) => {
    const [from, to] = line.length === 2 ? room.visiblePart(line[0]!, line[1]!) : [0, 1];
    if (polylineLength(line) * (to - from) < width + 8) return [];
    return [0.5, 0.3, 0.7].flatMap((share) => {
      const { point, direction } = along(line, from + (to - from) * share);
      // Text reads from the left or from below.
      const [dx, dy] = scale(direction, direction[0]! < -1e-6 || (direction[0]! < 1e-6 && direction[1]! > 0) ? -1 : 1);
      const away = thickness / 2 + HEIGHT / 2 + 3.5;
      return [1, -1].map((side) => ({
        centre: add(point, scale([dy!, -dx!], side * away)),
        angle: Math.atan2(dy!, dx!),
      }));
    });
  };

  const thickness = new Map<Bundle, number>(scene.bundles.map((bundle) => [bundle, lineWidth(bundle, view)]));
  for (const sleeve of scene.sleeves)
    thickness.set(sleeve.bundle, Math.max(thickness.get(sleeve.bundle)!, sleeveWidth(sleeve, view)));
  for (const bundle of scene.bundles) room.takeLine(onScreen(bundle.line), thickness.get(bundle)! - 2);
  for (const each of scene.dimensions) room.takeLine(onScreen(besideHarness(each, view)), 18);
  const marks = scene.marks.flatMap((mark) => {
    const { offset, radius, shapes } = glyphOf(mark, view);
    const centre = add(toScreen(view, mark.point), offset);
    return isNear(centre) ? { mark, centre, radius, corners: shapes.flatMap(({ outline }) => outline) } : [];
  });
  for (const { centre, corners } of marks) {
    const half = imageSize(view) / 2;
    const { left, top, right, bottom } = boundsOf(
      corners.length > 0
        ? corners
        : [
            [-half, -half],
            [half, half],
          ],
    );
    const [width, height] = [right - left, bottom - top].map((size) => Math.min(size, 200) - 2);
    room.take(add(centre, [(left + right) / 2, (top + bottom) / 2]), 0, width!, height!);
  }

  const atTips = marks.filter(({ mark }) => mark.rank !== undefined);
  const nameMarks = (kind: LabelKind, wanted: (mark: Mark) => boolean): void => {
    for (const { mark, centre, radius } of marks.filter((each) => wanted(each.mark))) {
      const isAtTip = mark.rank !== undefined || mark.kind === 'endSplice';
      const turns = isAtTip ? [0, 40, -40, 90, -90] : [-90, 90, -50, 50, -130, 130];
      const options = around(
        centre,
        mark.kind === 'orientedSplice' ? Math.min(radius, 18) : radius,
        mark.direction,
        turns,
      );
      // A name that stands as near to another connector would be read as that one's.
      const rivals = isAtTip && kind !== 'splice' ? atTips : [];
      const spots = (width: number) =>
        options(width).filter((spot) => {
          const own = gapTo(centre, spot.centre, width) - radius + 3;
          return rivals.every(
            (other) => other.mark === mark || gapTo(other.centre, spot.centre, width) - other.radius > own,
          );
        });
      offer(shortened(mark.element.name), kind, spots, kind === 'splice' && view.size >= 0.8);
    }
  };
  const isSplice = (mark: Mark): boolean => mark.kind.endsWith('Splice');
  const isPlugged = (mark: Mark): boolean => PLUGGED.includes(mark.kind);
  nameMarks('splice', isSplice);
  nameMarks('part', isPlugged);
  const longestFirst = scene.bundles
    .filter((bundle) => !bundle.isBody)
    .sort((a, b) => (b.lengthMm ?? 0) - (a.lengthMm ?? 0));
  for (const bundle of longestFirst) {
    const text = bundle.lengthMm === undefined ? '? mm' : figure(bundle.lengthMm, view.size < 1 ? 0 : 1);
    offer(text, 'length', beside(onScreen(bundle.line), thickness.get(bundle)!));
  }
  if (view.size < 0.75) return labels;

  nameMarks('minor', (mark) => !isSplice(mark) && !isPlugged(mark));
  for (const [element, own] of groupBy<Vec<unknown>, Scene['sleeves'][0]>(scene.sleeves, (sleeve) => sleeve.element)) {
    const longest = minBy(own, (sleeve) => -polylineLength(sleeve.line))!;
    if (element.name.length <= 12)
      offer(element.name, 'minor', beside(onScreen(longest.line), thickness.get(longest.bundle)!));
  }
  if (view.size < 1.3) return labels;
  for (const { node, point } of scene.nodes) {
    const centre = toScreen(view, point);
    if (isNear(centre)) offer(shortened(node.name), 'minor', around(centre, 9, [1, 0], [45, -45, 135, -135, 90, -90]));
  }
  return labels;
}
