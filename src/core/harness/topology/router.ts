// The shortest walk between any two positions. To route many wires between nodes, `network.ts` is faster.
import { refuse } from '../../errors';
import { unique } from '../../lists';
import { findShortestPaths, type SearchPath } from '../../shortest-paths';
import { offsetOn, samePosition, type Position } from './positions';
import { extentOf, segmentsAt, type Node, type Segment } from './topology';
import { exitOf, stepFrom, type WalkStep, type Walk } from './walks';
import { countPassed, passesAll, type Waypoint } from './waypoints';

export interface RouteOptions {
  /** The walk passes these segments in any order, and doubles back where needed. */
  mandatory?: readonly Segment[];
  /** The walk passes these in their order. It turns back only at a node. */
  waypoints?: readonly Waypoint[];
  /** The walk follows these segments as far as they lead towards the goal. */
  preferred?: ReadonlySet<Segment>;
  /** The walk enters such a segment only where nothing else leads to the goal. */
  avoids?(segment: Segment): boolean;
}

interface PartialWalk extends SearchPath {
  /** Undefined for a walk that ends at a `goal` inside a segment. */
  node: Node | undefined;
  /** One bit for each mandatory segment, and above these the number of waypoints. */
  passed: bigint;
  step?: WalkStep;
  previous?: PartialWalk;
  goal?: Position;
}

const MAX_PATHS = 500_000;
/** What a millimetre costs in a preferred and in an avoided segment. Elsewhere it costs 1. */
export const [PREFERRED_WEIGHT, AVOIDED_WEIGHT] = [1e-3, 1e6];

/** The shortest walk to whichever of the goals is nearest. */
export function shortestWalk(from: Position, goals: readonly Position[], options: RouteOptions = {}): Walk | undefined {
  const bits = new Map(unique(options.mandatory ?? []).map((segment, i) => [segment, 1n << BigInt(i)]));
  const { waypoints = [] } = options;
  const stay = { from, to: from, steps: [] };
  if (bits.size === 0 && goals.some((goal) => samePosition(goal, from)) && passesAll(stay, waypoints)) return stay;
  const shift = BigInt(bits.size);
  const allPassed = (BigInt(waypoints.length + 1) << shift) - 1n;

  /** Adds the walks that go on from `atMm` in the step's segment: to its far node, and to each goal ahead in it. */
  function follow(
    previous: PartialWalk | undefined,
    step: WalkStep,
    atMm: number,
    add: (walk: PartialWalk) => void,
  ): void {
    const { segment, forward } = step;
    const passed = (previous?.passed ?? 0n) | (bits.get(segment) ?? 0n);
    const weight = options.preferred?.has(segment) ? PREFERRED_WEIGHT : options.avoids?.(segment) ? AVOIDED_WEIGHT : 1;
    const costTo = (mm: number): number => (previous?.cost ?? 0) + Math.abs(mm - atMm) * weight;
    const passedAt = (toMm: number): bigint => {
      if (waypoints.length === 0) return passed;
      const count = Number(passed >> shift);
      return passed + (BigInt(countPassed(waypoints, count, { ...step, fromMm: atMm, toMm }) - count) << shift);
    };
    const [exit, exitMm] = [exitOf(step), forward ? extentOf(segment) : 0];
    if (exit) add({ node: exit, cost: costTo(exitMm), passed: passedAt(exitMm), step, previous });
    for (const goal of goals) {
      const mm = goal.segment === segment ? offsetOn(segment, goal) : undefined;
      if (mm === undefined || (forward ? mm < atMm : mm > atMm) || passedAt(mm) !== allPassed) continue;
      add({ node: undefined, cost: costTo(mm), passed: allPassed, step, previous, goal });
    }
  }
  const goalOf = ({ goal, node, passed }: PartialWalk): Position | undefined =>
    goal ?? (passed === allPassed ? goals.find((each) => each.node === node) : undefined);

  const starts: PartialWalk[] = [];
  if (from.node) starts.push({ node: from.node, cost: 0, passed: 0n });
  else
    for (const forward of [true, false])
      follow(undefined, { segment: from.segment, forward }, from.offsetMm, (walk) => starts.push(walk));

  const { stoppedAt, gaveUp } = findShortestPaths({
    starts,
    extend(walk, add) {
      // A walk without a node is at a goal, and has stopped the search.
      const node = walk.node!;
      for (const segment of segmentsAt(node)) {
        const step = stepFrom(node, segment);
        follow(walk, step, step.forward ? 0 : extentOf(segment), add);
      }
    },
    stopsAt: (walk) => !!goalOf(walk),
    maxPaths: MAX_PATHS,
  });
  if (gaveUp) refuse('there are too many scattered mandatory segments to find a route');

  const steps: WalkStep[] = [];
  for (let walk = stoppedAt; walk?.step; walk = walk.previous) steps.push(walk.step);
  const to = stoppedAt && goalOf(stoppedAt);
  return to && { from, to, steps: steps.reverse() };
}
