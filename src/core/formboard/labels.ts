// The labels beside the harness.
import type { Scene } from '../drawing/scene';
import { PLUGGED_KINDS, type Bundle, type PartSymbol } from '../drawing/scene-items';
import { along, polylineLength, type Polyline } from '../geometry/polyline';
import type { Vector2 } from '../geometry/vector';
import type { Part } from '../harness/parts/parts';
import { leftAndRight, readSplice } from '../harness/splices/splices';
import { positionOf } from '../harness/topology/positions';
import { segmentsAt, type Node } from '../harness/topology/topology';
import { groupBy, minBy, sum } from '../lists';
import { sortTask, type Task } from '../task';
import { figure } from '../wording';
import { label, type Callouts } from './callouts';
import { dotted, knownLengthMm, lengthText, partNumberOf, type Captions } from './captions';
import { halvesOf, radiusOf, sleeveRadius } from './harness-shapes';
import { INK } from './sheet';

type Placer = Pick<Callouts, 'placeTask'>;

const PROTECTION_INK = '#7a5a00';
const anchorsOn = (line: Polyline, fractions: number[]): Vector2[] => fractions.map((at) => along(line, at).point);

export const hasTable = ({ kind }: PartSymbol): boolean => PLUGGED_KINDS.includes(kind) || kind.endsWith('Splice');

/** The node at the end of a branch, which the part's label names as well, to save a leader. */
function tipOf(symbol: PartSymbol): Node | undefined {
  const node = symbol.kind === 'orientedSplice' ? undefined : positionOf(symbol.location)?.node;
  return node && segmentsAt(node).length === 1 ? node : undefined;
}

function* labelSymbolsTask(
  scene: Scene,
  centres: Map<PartSymbol, Vector2>,
  captions: Captions,
  callouts: Placer,
): Task {
  for (const symbol of scene.symbols) {
    const gap = radiusOf(symbol) + 4;
    if (symbol.kind === 'orientedSplice') {
      const sides = leftAndRight(readSplice(symbol.element as Part)!.receptions);
      for (const [i, half] of halvesOf(symbol, scene).entries())
        yield* callouts.placeTask(label([sides[i]?.name, 3]), {
          anchors: anchorsOn(half, [0.6]),
          gap,
          direction: [0, 1],
        });
    }
    const position = positionOf(symbol.location);
    const [name, number] = [captions.of(symbol.element), partNumberOf(symbol.element)];
    const tip = tipOf(symbol);
    const block = label(
      [name, hasTable(symbol) ? 5 : 3.5, INK.black, true],
      [hasTable(symbol) || name.includes(number ?? '') ? undefined : number, 2.8, INK.grey],
      [position?.segment && captions.place(position), 2.8, INK.blue],
      [tip && `at ${captions.of(tip)}`, 2.5, INK.grey],
      [symbol.isImplied ? 'not placed' : undefined, 2.8, INK.red],
    );
    yield* callouts.placeTask(block, {
      anchors: [centres.get(symbol)!],
      gap,
      direction: symbol.rank === undefined ? [0, -1] : undefined,
    });
    yield;
  }
}

function* labelSegmentsTask(scene: Scene, captions: Captions, callouts: Placer): Task {
  // Short segments come first, as their labels have least choice. Rounding keeps equal ones in order on every engine.
  const lengthOf = ({ line }: Bundle): number => Math.round(polylineLength(line) * 1000);
  for (const bundle of yield* sortTask(scene.bundles, (a, b) => lengthOf(a) - lengthOf(b))) {
    const { segment, line, diameterMm } = bundle;
    const block = label(
      [lengthText(segment), 4, knownLengthMm(segment) === undefined ? INK.red : INK.blue],
      [dotted(captions.of(segment), !!diameterMm && `Ø${figure(diameterMm, 1)}`), 2.5, INK.grey],
    );
    yield* callouts.placeTask(block, {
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
    yield* callouts.placeTask(block, {
      anchors: anchorsOn(longest.line, [0.5, 0.3, 0.7, 0.15, 0.85]),
      gap: sleeveRadius(longest) + 2,
      direction: [0, 1],
    });
    yield;
  }
}

export function* labelHarnessTask(
  scene: Scene,
  centres: Map<PartSymbol, Vector2>,
  captions: Captions,
  callouts: Placer,
): Task {
  yield* labelSymbolsTask(scene, centres, captions, callouts);
  const named = new Set(scene.symbols.map(tipOf));
  for (const { node, point } of scene.nodes) {
    if (!named.has(node))
      yield* callouts.placeTask(label([captions.of(node), 2.8, INK.grey]), { anchors: [point], gap: 4 });
    yield;
  }
  yield* labelSegmentsTask(scene, captions, callouts);
}
