import TinyQueue from 'tinyqueue';
import { refuse } from '../../errors';
import { unique } from '../../lists';
import { offsetOn, samePosition, type Position } from './positions';
import { extentOf, segmentsAt, type Node, type Segment } from './topology';
import { exitOf, stepFrom, type Step, type Walk } from './walks';

export interface RouteWishes {
  /** Passed in any order, doubling back where needed. */
  mandatory?: readonly Segment[];
  /** Followed as far as they lead towards the goal. */
  preferred?: ReadonlySet<Segment>;
  /** Entered only where there is no other way. */
  avoids?(segment: Segment): boolean;
}

interface Visit {
  /** None once it has arrived. */
  node: Node | undefined;
  cost: number;
  /** One bit for each mandatory segment passed. */
  passed: bigint;
  step?: Step;
  previous?: Visit;
}

const MAX_VISITS = 500_000;

/** The shortest walk to whichever of the goals is nearest: Dijkstra over nodes and the mandatory segments passed. */
export function shortestWalk(from: Position, goals: readonly Position[], wishes: RouteWishes = {}): Walk | undefined {
  const bits = new Map(unique(wishes.mandatory ?? []).map((segment, i) => [segment, 1n << BigInt(i)]));
  const allPassed = (1n << BigInt(bits.size)) - 1n;
  const queue = new TinyQueue<Visit & { goal?: Position }>([], (a, b) => a.cost - b.cost);

  const enter = (previous: Visit | undefined, step: Step, atMm: number): void => {
    const { segment, forward } = step;
    const passed = (previous?.passed ?? 0n) | (bits.get(segment) ?? 0n);
    const weight = wishes.preferred?.has(segment) ? 1e-3 : wishes.avoids?.(segment) ? 1e6 : 1;
    const costTo = (mm: number): number => (previous?.cost ?? 0) + Math.abs(mm - atMm) * weight;
    const exit = exitOf(step);
    if (exit) queue.push({ node: exit, cost: costTo(forward ? extentOf(segment) : 0), passed, step, previous });
    for (const goal of goals) {
      const mm = goal.segment === segment ? offsetOn(segment, goal)! : undefined;
      if (mm === undefined || passed !== allPassed || (forward ? mm < atMm : mm > atMm)) continue;
      queue.push({ node: undefined, cost: costTo(mm), passed, step, previous, goal });
    }
  };

  if (bits.size === 0 && goals.some((goal) => samePosition(goal, from))) return { from, to: from, steps: [] };
  if (from.node) queue.push({ node: from.node, cost: 0, passed: 0n });
  else for (const forward of [true, false]) enter(undefined, { segment: from.segment, forward }, from.offsetMm);

  const seen = new Set<string>();
  for (let visit = queue.pop(); visit; visit = queue.pop()) {
    const { node, passed } = visit;
    const goal = visit.goal ?? (passed === allPassed ? goals.find((each) => each.node === node) : undefined);
    if (goal) {
      const steps: Step[] = [];
      for (let at: Visit | undefined = visit; at?.step; at = at.previous) steps.unshift(at.step);
      return { from, to: goal, steps };
    }
    const key = `${node!.row} ${passed}`;
    if (seen.has(key)) continue;
    if (seen.add(key).size > MAX_VISITS) refuse('there are too many scattered mandatory segments to find a route');
    for (const segment of segmentsAt(node!)) {
      const step = stepFrom(node!, segment);
      enter(visit, step, step.forward ? 0 : extentOf(segment));
    }
  }
  return undefined;
}
