// What the reader must know before building on the sheet.
import type { Scene } from '../drawing/scene';
import { FIXED_KINDS, kindOf, partsOf, placementsOf, PROTECTION_KINDS, type PartKind } from '../harness/parts/parts';
import { joinedSegments } from '../harness/topology/joined-topologies';
import type { Segment, Topology } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import { unique } from '../lists';
import { filterTask, mapTask, type Task } from '../task';
import { compareNames, listed } from '../wording';
import { knownLengthMm, type Naming } from './captions';
import { namesOf } from './collision-marks';
import type { Collision } from './collisions';
import type { FollowedDrawing } from './layout/follow-drawing';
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

/** What a warning says, and of which names. */
type Concern = [kind: string, names: (nameOf: Naming) => string[]];

const CROSSING = 'Crossing without a joint';

/** What following a drawing has led to. */
interface DrawingOutcome extends Omit<FollowedDrawing, 'layout'> {
  collisions: Collision[];
}

function* automaticConcernsTask({ bundles }: Scene): Task<Concern[]> {
  const segments = new Map(bundles.map(({ line, segment }) => [line, segment]));
  const crossings = yield* crossingsTask([...segments.keys()]);
  return [
    [CROSSING, (nameOf) => crossings.map((pair) => pair.map((line) => nameOf(segments.get(line)!)).join(' over '))],
  ];
}

function drawingConcerns({ collisions, reshaped, undirected }: DrawingOutcome): Concern[] {
  const named = (segments: Segment[]) => (nameOf: Naming) => segments.filter(isPresent).map(nameOf).sort(compareNames);
  const pairsThat = (cross: boolean) => (nameOf: Naming) =>
    unique(
      collisions.filter(({ isCrossing }) => isCrossing === cross).map((each) => namesOf(each, nameOf).join(' with ')),
    );
  return [
    [CROSSING, pairsThat(true)],
    ['Too close for the width of their bundles', pairsThat(false)],
    ['Turned or bent to close a loop at true lengths', named(reshaped)],
    ['Given a direction, for lack of one in the drawing', named(undirected)],
  ];
}

/** The result words the warnings, which name elements in one way on the sheet and in another away from it. */
export function* warningsTask(
  topology: Topology,
  scene: Scene,
  outcome?: DrawingOutcome,
): Task<(nameOf: Naming) => string[]> {
  const { bundles, layout } = scene;
  const unknown = bundles.map(({ segment }) => segment).filter((each) => knownLengthMm(each) === undefined);
  const unplaced = yield* unplacedPartsTask(topology, scene);
  const loose = joinedSegments(topology)
    .filter((each) => isPresent(each) && !layout.lines.has(each))
    .map((each) => each.name);
  const concerns: Concern[] = [
    ['Of unknown length, and not to scale', (nameOf) => unknown.map(nameOf)],
    ['Not drawn, for lack of a node', () => loose],
    ['Not drawn, for lack of a place', () => unplaced],
    ...(outcome ? drawingConcerns(outcome) : yield* automaticConcernsTask(scene)),
  ];
  return (nameOf) =>
    concerns.flatMap(([kind, namesBy]) => {
      const names = namesBy(nameOf);
      return names.length > 0 ? `${kind}: ${listed(names)}.` : [];
    });
}
