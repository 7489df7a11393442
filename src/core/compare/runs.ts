// The harness between its branch points, where a split or a splice changes nothing. Places are compared along these runs.
import { readingSplices, splicesOf } from '../harness/splices/splices';
import { endsOf, extentOf, otherEnd, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { exitOf, stepFrom, type Step } from '../harness/topology/walks';
import { groupBy, present } from '../lists';
import type { Vec, VecFile } from '../model/vec';
import { forEachTask, runTask, type Task } from '../task';
import { both, type Both, type Pairing } from './pairing';

export interface Run {
  steps: Step[];
  nodes: Node[];
  /** Of each node, from the run's start. */
  distances: number[];
  /** The same run in the other file, which goes the same way. */
  twin?: Run;
}

export const lengthOf = (run: Run): number => run.distances.at(-1)!;

function runOf(steps: Step[], from: Node): Run {
  const distances = [0];
  for (const { segment } of steps) distances.push(distances.at(-1)! + extentOf(segment));
  return { steps, nodes: [from, ...steps.map((step) => exitOf(step)!)], distances };
}

const turned = ({ steps, nodes }: Run): Run =>
  runOf(steps.map(({ segment, forward }) => ({ segment, forward: !forward })).reverse(), nodes.at(-1)!);

export class Runs {
  private readonly places = new Map<Vec<unknown>, { run: Run; index: number }>();
  /** The ends of splices' bodies, which go where their splice goes. */
  readonly spliceNodes = new Set<Node>();

  constructor(
    private readonly pairing: Pairing,
    isPausing = false,
  ) {
    if (!isPausing) runTask(this.starting());
  }

  static *inSteps(pairing: Pairing): Task<Runs> {
    const runs = new Runs(pairing, true);
    yield* runs.starting();
    return runs;
  }

  private *starting(): Task {
    const files = both((side) => this.pairing.graphs[side].root.element.file);
    for (const file of files) {
      yield* readingSplices(file);
      for (const { body, nodes } of splicesOf(file)) for (const node of body ? nodes : []) this.spliceNodes.add(node);
      yield;
    }
    const runs: Both<Run[]> = [yield* this.runsIn(files[0]), yield* this.runsIn(files[1])];
    yield* this.findTwins(runs);
    yield* forEachTask(runs.flat(), (run) => {
      run.steps.forEach(({ segment }, index) => this.places.set(segment, { run, index }));
      run.nodes.slice(1, -1).forEach((node, index) => this.places.set(node, { run, index: index + 1 }));
    });
  }

  partnerOf<T>(element: Vec<T> | undefined): Vec<T> | undefined {
    const [a, b] = this.pairing.graphs;
    return element && (this.pairing.partnerOf(a.of.get(element) ?? b.of.get(element))?.element as Vec<T> | undefined);
  }

  /** Of a segment, or a node inside a run. */
  placeOf(element: Vec<unknown>): { run: Run; index: number } | undefined {
    return this.places.get(element);
  }

  /** The segments of the branches that only this file has. They do not end a run. */
  private ownBranches(nodes: Node[]): Set<Segment> {
    const pruned = new Set<Segment>();
    const open = nodes.filter((node) => !this.partnerOf(node));
    for (const node of open) {
      const [only, second] = segmentsAt(node).filter((segment) => !pruned.has(segment));
      if (!only || second || this.partnerOf(only)) continue;
      pruned.add(only);
      const next = otherEnd(only, node);
      if (next && !this.partnerOf(next)) open.push(next);
    }
    return pruned;
  }

  private *runsIn(file: VecFile): Task<Run[]> {
    const nodes = file.all('TopologyNode');
    yield* forEachTask(nodes, (node) => segmentsAt(node).map((each) => [endsOf(each), extentOf(each)]));
    const done = this.ownBranches(nodes);
    const onward = new Map<Node, Segment[]>();
    for (const node of nodes) {
      const partner = this.partnerOf(node);
      const ways = segmentsAt(node).filter((segment) => partner || !done.has(segment));
      if (ways.length === 2 && (!partner || segmentsAt(partner).length === 2)) onward.set(node, ways);
      yield;
    }
    const isOpen = (segment: Segment): boolean => !done.has(segment) && !endsOf(segment).includes(undefined);
    const runs: Run[] = [];
    // A ring has no end, and starts at the node that is first in both files.
    const rank = (node: Node): number =>
      this.pairing.numberOf(this.pairing.graphs.map(({ of }) => of.get(node)).find(Boolean)) ?? 1e9;
    for (const from of [
      ...nodes.filter((node) => !onward.has(node)),
      ...[...onward.keys()].sort((a, b) => rank(a) - rank(b)),
    ])
      for (const first of segmentsAt(from)) {
        const steps: Step[] = [];
        for (let at = from, next = [first].find(isOpen); next; next = onward.get(at)?.find(isOpen)) {
          done.add(next);
          steps.push(stepFrom(at, next));
          at = exitOf(steps.at(-1)!)!;
        }
        if (steps.length > 0) runs.push(runOf(steps, from));
        yield;
      }
    return runs;
  }

  private *findTwins(runs: Both<Run[]>): Task {
    const endsKey = (run: Run, side: number): string =>
      [run.nodes[0], run.nodes.at(-1)]
        .map((node) => (side ? node : this.partnerOf(node))?.row)
        .sort()
        .join();
    const [olds, news] = both((side) => groupBy(runs[side], (run) => endsKey(run, side)));
    yield;
    const holding = new Map(runs[1].flatMap((run) => run.steps.map(({ segment }) => [segment, run] as const)));
    for (const [key, group] of olds) {
      const rivals = new Set(news.get(key));
      for (const run of group) {
        const sharing = present(run.steps.map(({ segment }) => holding.get(this.partnerOf(segment)!)));
        const twin =
          group.length === 1 && rivals.size === 1
            ? [...rivals][0]
            : sharing.find((each) => rivals.has(each) && !each.twin);
        if (!twin) continue;
        if (this.goOtherWays(run, twin)) Object.assign(twin, turned(twin));
        [run.twin, twin.twin] = [twin, run];
      }
      yield;
    }
  }

  private goOtherWays(run: Run, twin: Run): boolean {
    if (run.nodes[0] !== run.nodes.at(-1)) return this.partnerOf(run.nodes[0]) !== twin.nodes[0];
    const indexes = new Map(twin.steps.map(({ segment }, i) => [segment, i]));
    const order = present(run.steps.map(({ segment }) => indexes.get(this.partnerOf(segment)!)));
    return order[0]! > order.at(-1)!;
  }
}
