// What the reader must know before building on the sheet.
import type { Scene } from '../drawing/scene';
import { FIXED_KINDS, kindOf, partsOf, placementsOf, PROTECTION_KINDS, type PartKind } from '../harness/parts/parts';
import type { Topology } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import { filterTask, mapTask, type Task } from '../task';
import { listed } from '../wording';
import { knownLengthMm, type Captions } from './captions';
import { crossingsTask } from './occupied-space';

const DRAWN_KINDS: readonly PartKind[] = ['connector', 'splice', ...FIXED_KINDS, ...PROTECTION_KINDS];

/** A 150% file may repeat a connector for each variant and place only one of them, so parts are compared by name. */
function* unplacedPartsTask({ file }: Topology, { symbols }: Scene): Task<string[]> {
  const shown = new Set(yield* mapTask(symbols, ({ element }) => element.name));
  const unplaced = yield* filterTask(
    partsOf(file),
    (part) =>
      DRAWN_KINDS.includes(kindOf(part)) && isPresent(part) && !shown.has(part.name) && placementsOf(part).length === 0,
  );
  return unplaced.map(({ name }) => name);
}

export function* warningsTask(topology: Topology, scene: Scene, captions: Captions): Task<string[]> {
  const { bundles, layout } = scene;
  const unknown = bundles
    .filter(({ segment }) => knownLengthMm(segment) === undefined)
    .map(({ segment }) => captions.of(segment));
  const loose = topology
    .children('TopologySegment')
    .filter((each) => isPresent(each) && !layout.lines.has(each))
    .map((each) => each.name);
  const segments = new Map(bundles.map(({ line, segment }) => [line, segment]));
  const crossings = (yield* crossingsTask([...segments.keys()])).map((pair) =>
    pair.map((line) => captions.of(segments.get(line)!)).join(' over '),
  );
  const kinds: [string, string[]][] = [
    ['Of unknown length, and not to scale', unknown],
    ['Not drawn, for lack of a node', loose],
    ['Not drawn, for lack of a place', yield* unplacedPartsTask(topology, scene)],
    ['Crossing without a joint', crossings],
  ];
  return kinds.filter(([, names]) => names.length > 0).map(([kind, names]) => `${kind}: ${listed(names)}.`);
}
