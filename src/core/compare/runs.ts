// A run is a stretch of the harness between branch points. Positions are compared along runs, because splitting a
// segment or inserting a splice does not change a run.
import { preloadSplicesTask, splicesOf } from '../harness/splices/splices';
import { isCanonical } from '../harness/topology/matching-points';
import { endsOf, extentOf, otherEnd, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { exitOf, stepFrom, type WalkStep } from '../harness/topology/walks';
import { groupBy, present } from '../lists';
import type { Vec, VecFile } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { both, type BeforeAfter } from './change';
import type { Pairing } from './pairing';

export interface UnbranchedRun {
  steps: WalkStep[];
  nodes: Node[];
  /** Each node's distance from the start of the run. */
  distances: number[];
  /** The same run in the other file, turned to have the same direction. */
  partner?: UnbranchedRun;
}

export const runLengthOf = (run: UnbranchedRun): number => run.distances.at(-1)!;

function runOf(steps: WalkStep[], from: Node): UnbranchedRun {
  const distances = [0];
  for (const { segment } of steps) distances.push(distances.at(-1)! + extentOf(segment));
  return { steps, nodes: [from, ...steps.map((step) => exitOf(step)!)], distances };
}

const reverseRun = ({ steps, nodes }: UnbranchedRun): UnbranchedRun =>
  runOf(steps.map(({ segment, forward }) => ({ segment, forward: !forward })).reverse(), nodes.at(-1)!);

/** The runs of both files, paired with each other. */
export class MatchedRuns {
  private readonly places = new Map<Vec<unknown>, { run: UnbranchedRun; index: number }>();
  /** The nodes at the ends of splice bodies, which move with their splice. */
  readonly spliceNodes = new Set<Node>();

  private constructor(private readonly pairing: Pairing) {}

  static *createTask(pairing: Pairing): Task<MatchedRuns> {
    const runs = new MatchedRuns(pairing);
    yield* runs.initialiseTask();
    return runs;
  }

  private *initialiseTask(): Task {
    const files = both((side) => this.pairing.graphs[side].root.element.file);
    for (const file of files) {
      yield* preloadSplicesTask(file);
      for (const { body, nodes } of splicesOf(file)) for (const node of body ? nodes : []) this.spliceNodes.add(node);
      yield;
    }
    const runs: BeforeAfter<UnbranchedRun[]> = [yield* this.findRunsTask(files[0]), yield* this.findRunsTask(files[1])];
    yield* this.pairRunsTask(runs);
    yield* forEachTask(runs.flat(), (run) => {
      run.steps.forEach(({ segment }, index) => this.places.set(segment, { run, index }));
      run.nodes.slice(1, -1).forEach((node, index) => this.places.set(node, { run, index: index + 1 }));
    });
  }

  partnerOf<T>(element: Vec<T> | undefined): Vec<T> | undefined {
    const [a, b] = this.pairing.graphs;
    return element && (this.pairing.partnerOf(a.of.get(element) ?? b.of.get(element))?.element as Vec<T> | undefined);
  }

  /** The run that holds a segment or an inner node, with the index in its `steps` or `nodes`. */
  placeOf(element: Vec<unknown>): { run: UnbranchedRun; index: number } | undefined {
    return this.places.get(element);
  }

  /** The segments of the branches that only this file has. Such a branch does not end a run. */
  private unpairedBranches(nodes: Node[]): Set<Segment> {
    const pruned = new Set<Segment>();
    const queue = nodes.filter((node) => !this.partnerOf(node));
    for (const node of queue) {
      const [only, second] = segmentsAt(node).filter((segment) => !pruned.has(segment));
      if (!only || second || this.partnerOf(only)) continue;
      pruned.add(only);
      const next = otherEnd(only, node);
      if (next && !this.partnerOf(next)) queue.push(next);
    }
    return pruned;
  }

  private *findRunsTask(file: VecFile): Task<UnbranchedRun[]> {
    const nodes = file.all('TopologyNode').filter(isCanonical);
    // Filling the caches here, with pauses, keeps the code below from blocking the window.
    yield* forEachTask(nodes, (node) => segmentsAt(node).map((each) => [endsOf(each), extentOf(each)]));
    const visited = this.unpairedBranches(nodes);
    const onward = new Map<Node, Segment[]>();
    for (const node of nodes) {
      const partner = this.partnerOf(node);
      const segments = segmentsAt(node).filter((segment) => partner || !visited.has(segment));
      if (segments.length === 2 && (!partner || segmentsAt(partner).length === 2)) onward.set(node, segments);
      yield;
    }
    const isUnvisited = (segment: Segment): boolean => !visited.has(segment) && !endsOf(segment).includes(undefined);
    const runs: UnbranchedRun[] = [];
    // A ring has no end, so it starts at the node that was paired first, which is the same node in both files.
    const rank = (node: Node): number =>
      this.pairing.pairNumberOf(this.pairing.graphs.map(({ of }) => of.get(node)).find(Boolean)) ?? 1e9;
    for (const from of [
      ...nodes.filter((node) => !onward.has(node)),
      ...[...onward.keys()].sort((a, b) => rank(a) - rank(b)),
    ])
      for (const first of segmentsAt(from)) {
        const steps: WalkStep[] = [];
        for (let at = from, next = [first].find(isUnvisited); next; next = onward.get(at)?.find(isUnvisited)) {
          visited.add(next);
          steps.push(stepFrom(at, next));
          at = exitOf(steps.at(-1)!)!;
        }
        if (steps.length > 0) runs.push(runOf(steps, from));
        yield;
      }
    return runs;
  }

  private *pairRunsTask(runs: BeforeAfter<UnbranchedRun[]>): Task {
    const endsKey = (run: UnbranchedRun, side: number): string =>
      [run.nodes[0], run.nodes.at(-1)]
        .map((node) => (side ? node : this.partnerOf(node))?.row)
        .sort()
        .join();
    const [olds, news] = both((side) => groupBy(runs[side], (run) => endsKey(run, side)));
    yield;
    const runBySegment = new Map(runs[1].flatMap((run) => run.steps.map(({ segment }) => [segment, run] as const)));
    for (const [key, group] of olds) {
      const candidates = new Set(news.get(key));
      for (const run of group) {
        const sharing = present(run.steps.map(({ segment }) => runBySegment.get(this.partnerOf(segment)!)));
        const other =
          group.length === 1 && candidates.size === 1
            ? [...candidates][0]
            : sharing.find((each) => candidates.has(each) && !each.partner);
        if (!other) continue;
        if (this.haveOppositeDirections(run, other)) Object.assign(other, reverseRun(other));
        [run.partner, other.partner] = [other, run];
      }
      yield;
    }
  }

  private haveOppositeDirections(run: UnbranchedRun, other: UnbranchedRun): boolean {
    if (run.nodes[0] !== run.nodes.at(-1)) return this.partnerOf(run.nodes[0]) !== other.nodes[0];
    const indexes = new Map(other.steps.map(({ segment }, i) => [segment, i]));
    const order = present(run.steps.map(({ segment }) => indexes.get(this.partnerOf(segment)!)));
    return order[0]! > order.at(-1)!;
  }
}
