// The writing beside the harness.
import type { Scene } from '../drawing/scene';
import { PLUGGED, type Bundle, type Mark } from '../drawing/scene-items';
import { along, polylineLength, type Polyline } from '../geometry/polyline';
import type { Vector2 } from '../geometry/vector';
import type { Part } from '../harness/parts/parts';
import { leftAndRight, readSplice } from '../harness/splices/splices';
import { positionOf } from '../harness/topology/positions';
import { segmentsAt, type Node } from '../harness/topology/topology';
import { groupBy, minBy, sum } from '../lists';
import { blocking, sortTask, type Task } from '../task';
import { figure } from '../wording';
import { label, type Callouts } from './callouts';
import { dotted, knownLengthMm, lengthText, partNumberOf, type Captions } from './captions';
import { halvesOf, radiusOf, sleeveRadius } from './harness-shapes';
import { INK } from './sheet';

type Placer = Pick<Callouts, 'place'>;

const PROTECTION_INK = '#7a5a00';
const anchorsOn = (line: Polyline, fractions: number[]): Vector2[] => fractions.map((at) => along(line, at).point);

export const hasTable = ({ kind }: Mark): boolean => PLUGGED.includes(kind) || kind.endsWith('Splice');

/** At the end of a branch, the part's label names the node as well, which spares a leader. */
function tipOf(mark: Mark): Node | undefined {
  const node = mark.kind === 'orientedSplice' ? undefined : positionOf(mark.location)?.node;
  return node && segmentsAt(node).length === 1 ? node : undefined;
}

function* labelMarks(scene: Scene, centres: Map<Mark, Vector2>, captions: Captions, callouts: Placer): Task {
  for (const mark of scene.marks) {
    const gap = radiusOf(mark) + 4;
    if (mark.kind === 'orientedSplice') {
      const sides = leftAndRight(readSplice(mark.element as Part)!.receptions);
      halvesOf(mark, scene).forEach((half, i) =>
        callouts.place(label([sides[i]?.name, 3]), { anchors: anchorsOn(half, [0.6]), gap, direction: [0, 1] }),
      );
    }
    const position = positionOf(mark.location);
    const [name, number] = [captions.of(mark.element), partNumberOf(mark.element)];
    const tip = tipOf(mark);
    const block = label(
      [name, hasTable(mark) ? 5 : 3.5, INK.black, true],
      [hasTable(mark) || name.includes(number ?? '') ? undefined : number, 2.8, INK.grey],
      [position?.segment && captions.place(position), 2.8, INK.blue],
      [tip && `at ${captions.of(tip)}`, 2.5, INK.grey],
      [mark.isImplied ? 'not placed' : undefined, 2.8, INK.red],
    );
    callouts.place(block, {
      anchors: [centres.get(mark)!],
      gap,
      direction: mark.rank === undefined ? [0, -1] : undefined,
    });
    yield;
  }
}

function* labelRuns(scene: Scene, captions: Captions, callouts: Placer): Task {
  // Short segments have least choice. Equal ones keep their order, however the engine rounds.
  const lengthOf = ({ line }: Bundle): number => Math.round(polylineLength(line) * 1000);
  for (const bundle of yield* sortTask(scene.bundles, (a, b) => lengthOf(a) - lengthOf(b))) {
    const { segment, line, diameterMm } = bundle;
    const block = label(
      [lengthText(segment), 4, knownLengthMm(segment) === undefined ? INK.red : INK.blue],
      [dotted(captions.of(segment), !!diameterMm && `Ø${figure(diameterMm, 1)}`), 2.5, INK.grey],
    );
    callouts.place(block, {
      anchors: anchorsOn(line, [0.5, 0.38, 0.62, 0.25, 0.75]),
      gap: radiusOf(bundle) + 2,
      direction: [0, -1],
    });
    yield;
  }
  for (const sleeves of groupBy(scene.sleeves, ({ key }) => key.split('.')[0]).values()) {
    const longest = minBy(sleeves, ({ line }) => -polylineLength(line))!;
    const isKnown = sleeves.every(({ bundle }) => knownLengthMm(bundle.segment) !== undefined);
    const length = isKnown
      ? `${figure(sum(sleeves.map(({ line }) => polylineLength(line))), 1)} long`
      : 'length unknown';
    const block = label(
      [dotted(captions.of(longest.element), length), 3, PROTECTION_INK, true],
      [partNumberOf(longest.element), 2.5, PROTECTION_INK],
    );
    callouts.place(block, {
      anchors: anchorsOn(longest.line, [0.5, 0.3, 0.7, 0.15, 0.85]),
      gap: sleeveRadius(longest) + 2,
      direction: [0, 1],
    });
    yield;
  }
}

export function* labellingHarness(
  scene: Scene,
  centres: Map<Mark, Vector2>,
  captions: Captions,
  callouts: Placer,
): Task {
  yield* labelMarks(scene, centres, captions, callouts);
  const named = new Set(scene.marks.map(tipOf));
  for (const { node, point } of scene.nodes) {
    if (!named.has(node)) callouts.place(label([captions.of(node), 2.8, INK.grey]), { anchors: [point], gap: 4 });
    yield;
  }
  yield* labelRuns(scene, captions, callouts);
}

export const labelHarness = blocking(labellingHarness);
