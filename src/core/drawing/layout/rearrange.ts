// Carries an arrangement over an edit. A node that has a point keeps it, unless it hangs beyond a changed length.
import { boundsOf } from '../../geometry/bounds';
import { along, polylineLength, type Polyline } from '../../geometry/polyline';
import { add, cross, distance, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import type { Node, Segment } from '../../harness/topology/topology';
import { minBy, sum } from '../../lists';
import { forEachTask, type Task } from '../../task';
import {
  farEnd,
  isSameLink,
  lineThrough,
  linksByNode,
  type Arrangement,
  type Link,
  type LinksByNode,
  type PartialArrangement,
  type TopologyGraph,
} from './arrangement';
import { CROSSING_COST } from './crowding';
import { crowdingAround, freeEnd } from './free-space';
import { bow, layOutGraphTask, typicalLength } from './graph-layout';
import { inheritLines } from './inherited-lines';
import type { LayoutMode } from './layout';

/** A schematic's segment that would hide another one is drawn this much longer than the gap between its nodes. */
const SCHEMATIC_BOWS = [1.15, 1.5];

export interface RearrangeOptions {
  mode: LayoutMode;
  /** What the file's own geometry says. */
  fixed?: { points: ReadonlyMap<Node, Vector2>; lines: ReadonlyMap<Segment, Polyline> };
  /** From the start of a new branch to where the user drew its end. */
  drawnBranch?: Vector2;
  /** From the start of a pasted branch to each of its nodes. */
  drawnOffsets?: ReadonlyMap<Node, Vector2>;
}

/** The nodes on the smaller side of a link, or nothing if it lies in a loop. Costs about twice that side. */
function smallerSide(link: Link, links: LinksByNode, isPlaced: (node: Node) => boolean): Set<Node> | undefined {
  if (link.start === link.end) return undefined;
  const sides = [link.end, link.start].map((node) => new Set([node]));
  const queues = sides.map((side) => side.values());
  for (let turn = 0; ; turn = 1 - turn) {
    const node = queues[turn]!.next().value;
    if (!node) return sides[turn];
    for (const other of links.get(node)!) {
      const next = farEnd(other, node);
      if (other === link || !isPlaced(next)) continue;
      if (sides[1 - turn]!.has(next)) return undefined;
      sides[turn]!.add(next);
    }
  }
}

class Rearrangement implements PartialArrangement {
  readonly points = new Map<Node, Vector2>();
  readonly lines = new Map<Link, Polyline>();
  private readonly links: LinksByNode;
  /** The drawn length of a usual segment, which is also the distance that new lines try to keep from others. */
  private clearance = 100;
  private drawnPerMm = 1;

  constructor(
    private readonly graph: TopologyGraph,
    private readonly options: RearrangeOptions,
  ) {
    this.links = linksByNode(graph.links);
  }

  /** Takes over all that is still there. */
  keep(previous: Arrangement | undefined): void {
    const { points, lines, graph } = this;
    const { fixed, mode } = this.options;
    const nodes = new Set(graph.nodes);
    const surviving = new Set(previous?.graph.nodes.filter((node) => nodes.has(node)));
    previous?.graph.nodes.forEach((node, i) => surviving.has(node) && points.set(node, previous.points[i]!));
    for (const [node, point] of fixed?.points ?? []) points.set(node, point);

    const bySegment = new Map(graph.links.map((link) => [link.segment, link]));
    const removed = new Map<Link, Polyline>();
    previous?.graph.links.forEach((old, i) => {
      const link = bySegment.get(old.segment);
      if (link && isSameLink(link, old)) lines.set(link, previous.lines[i]!);
      else removed.set(old, previous.lines[i]!);
    });
    const added = graph.links.filter((link) => !lines.has(link));
    const resized = inheritLines(this, removed, added, surviving);
    if (fixed) this.followFile(fixed.lines);
    if (lines.size < graph.links.length || points.size < nodes.size || resized.size > 0) this.measure();
    if (mode !== 'file') for (const [link, wasMm] of resized) this.resize(link, wasMm);
  }

  /** A segment without geometry becomes straight when the file moves one of its nodes. */
  private followFile(drawn: ReadonlyMap<Segment, Polyline>): void {
    for (const link of this.graph.links) {
      const [line, start, end] = [this.lines.get(link), this.points.get(link.start), this.points.get(link.end)];
      if (!start || !end) continue;
      const fits = line && distance(line[0]!, start) + distance(line.at(-1)!, end) < 1e-6;
      this.lines.set(link, drawn.get(link.segment) ?? (fits ? line : [start, end]));
    }
  }

  private measure(): void {
    const lengths = [...this.lines.values()].map(polylineLength);
    this.clearance = typicalLength(lengths);
    if (this.options.mode === 'file')
      this.drawnPerMm = sum(lengths) / sum([...this.lines.keys()].map((link) => link.lengthMm)) || 1;
  }

  private drawnLength({ lengthMm }: Link): number {
    return this.options.mode === 'schematic' ? Math.hypot(lengthMm, 0.7 * this.clearance) : lengthMm * this.drawnPerMm;
  }

  private resize(link: Link, wasMm: number): void {
    const { points, lines } = this;
    const isSchematic = this.options.mode === 'schematic';
    const line = lines.get(link)!;
    const moving = smallerSide(link, this.links, (node) => points.has(node));
    if (!moving) return void (isSchematic || lines.set(link, this.lineBetweenNodes(link, line)));

    const drawn = polylineLength(line);
    // A schematic's segment keeps the stretch that makes it readable.
    const wanted = Math.sqrt(link.lengthMm ** 2 + (isSchematic ? Math.max(drawn ** 2 - wasMm ** 2, 0) : 0));
    const [pivot, tip] = moving.has(link.end) ? [line[0]!, line.at(-1)!] : [line.at(-1)!, line[0]!];
    const scaled = (point: Vector2): Vector2 =>
      add(pivot, drawn > 1e-9 ? scale(subtract(point, pivot), wanted / drawn) : [wanted, 0]);
    const shift = subtract(scaled(tip), tip);
    for (const node of moving) points.set(node, add(points.get(node)!, shift));
    for (const each of new Set([...moving].flatMap((node) => this.links.get(node)!))) {
      const bends = lines.get(each)?.slice(1, -1);
      const move = each === link ? scaled : (point: Vector2): Vector2 => add(point, shift);
      if (bends) lines.set(each, lineThrough(points, each, bends.map(move)));
    }
  }

  /** A line for a link whose nodes both stay. It bows to the same side as the `old` one, or else to the freer side. */
  private lineBetweenNodes(link: Link, old?: Polyline): Polyline {
    const { mode } = this.options;
    const [a, b] = [this.points.get(link.start)!, this.points.get(link.end)!];
    if (mode === 'file') return [a, b];
    const bows = (length: number): Polyline[] => [-1, 1].map((side) => bow(a, b, length, side));
    const gap = distance(a, b);
    const lengths =
      mode === 'trueLength' ? [link.lengthMm] : SCHEMATIC_BOWS.map((by) => by * (gap || this.drawnLength(link)));
    const options = lengths.flatMap(bows);
    if (old && old.length > 2) {
      const sideOf = (line: Polyline): number => Math.sign(cross(subtract(b, a), subtract(along(line, 0.5).point, a)));
      const same = options.find((line) => sideOf(line) === sideOf(old));
      if (same) return same;
    }
    const others = [...this.lines].flatMap(([other, line]) => (other === link ? [] : [line]));
    const cost = crowdingAround(others, a, Math.max(...lengths, gap), this.clearance);
    if (mode === 'trueLength' || gap === 0) return minBy(options, cost)!;
    const crossings = (line: Polyline): number => Math.floor(cost(line) / CROSSING_COST);
    const bowed = minBy(options, cost)!;
    return crossings([a, b]) <= crossings(bowed) ? [a, b] : bowed;
  }

  /** Adds the nodes that hang on placed ones. */
  *growTask(): Task {
    const { points, lines } = this;
    let { drawnBranch } = this.options;
    if (points.size === this.graph.nodes.length) return;
    // A map's iterator also visits the entries that are added meanwhile.
    for (const [node, from] of points) {
      for (const link of this.links.get(node) ?? []) {
        const next = farEnd(link, node);
        if (points.has(next)) continue;
        const length = this.drawnLength(link);
        const [start, end] = [node, next].map((each) => this.options.drawnOffsets?.get(each));
        if (end) points.set(next, add(from, subtract(end, start ?? [0, 0])));
        else if (drawnBranch) {
          const step = this.options.mode === 'trueLength' ? scale(unit(drawnBranch), length) : drawnBranch;
          points.set(next, add(from, step));
        } else points.set(next, freeEnd(lines.values(), from, this.directionsAt(node), length, this.clearance));
        drawnBranch = undefined;
        lines.set(link, lineThrough(points, link));
        yield;
      }
    }
  }

  private directionsAt(node: Node): Vector2[] {
    return this.links.get(node)!.flatMap((link) => {
      const line = this.lines.get(link);
      return line ? [link.start === node ? along(line, 0).direction : scale(along(line, 1).direction, -1)] : [];
    });
  }

  /** Lays out what hangs on nothing that is placed, below the rest. */
  *addApartTask(): Task {
    const { points, lines } = this;
    const nodes = this.graph.nodes.filter((node) => !points.has(node));
    if (nodes.length === 0) return;
    const numbers = new Map(nodes.map((node, i) => [node, i]));
    const links = this.graph.links.filter((link) => numbers.has(link.start));
    const own = yield* layOutGraphTask(
      nodes.length,
      links.map((link) => ({ a: numbers.get(link.start)!, b: numbers.get(link.end)!, length: this.drawnLength(link) })),
    );
    const rest = boundsOf([...points.values(), ...[...lines.values()].flat()]);
    const { left, top } = boundsOf([...own.points, ...own.lines.flat()]);
    const shifted = (point: Vector2): Vector2 => add(point, [rest.left - left, rest.bottom + this.clearance - top]);
    nodes.forEach((node, i) => points.set(node, shifted(own.points[i]!)));
    links.forEach((link, i) => lines.set(link, lineThrough(points, link, own.lines[i]!.slice(1, -1).map(shifted))));
  }

  closeLoopsTask(): Task {
    const open = this.graph.links.filter((link) => !this.lines.has(link));
    return forEachTask(open, (link) => this.lines.set(link, this.lineBetweenNodes(link)), 1);
  }
}

export function* rearrangeTask(
  previous: Arrangement | undefined,
  graph: TopologyGraph,
  options: RearrangeOptions,
): Task<Arrangement> {
  const work = new Rearrangement(graph, options);
  work.keep(previous);
  yield;
  yield* work.growTask();
  yield* work.addApartTask();
  yield* work.closeLoopsTask();
  return {
    graph,
    points: graph.nodes.map((node) => work.points.get(node)!),
    lines: graph.links.map((link) => work.lines.get(link)!),
  };
}
