// The whole harness on the board with the directions and bends of a drawing, every segment at its true length.
import { chainsOf, type Chain } from '../../drawing/layout/chains';
import type { Layout } from '../../drawing/layout/layout';
import { boundsOf } from '../../geometry/bounds';
import { along, polylineLength, slice, withoutRepeats, type Polyline } from '../../geometry/polyline';
import { add, distance, norm, scale, subtract, type Vector2 } from '../../geometry/vector';
import type { Segment, Topology } from '../../harness/topology/topology';
import { exitOf } from '../../harness/topology/walks';
import { groupBy, present } from '../../lists';
import { forEachTask, mapTask, type Task } from '../../task';
import { knownLengthMm } from '../captions';
import { closeLoopsTask, type DirectedLink } from './close-loops';
import { fitLine, legsOfLine, lineOfLegs } from './fit-line';
import { placeComponentsTask } from './place-components';
import { segmentShapesTask } from './segment-shapes';

export interface FollowedDrawing {
  layout: Layout;
  /** The segments that had to be turned or bent to close a loop. */
  reshaped: Segment[];
  /** The segments to which the drawing gives no direction. */
  undirected: Segment[];
}

interface ChainShape extends DirectedLink {
  chain: Chain;
  /** The line of each step from the origin, in the direction of the chain. */
  steps: Polyline[];
  line: Polyline;
  /** The first step of unknown length, or -1. It can take up any gap in a loop. */
  elastic: number;
}

/** A smaller change of shape cannot be seen on the sheet. */
const VISIBLE_MM = 0.05;

const shifted = (line: Polyline, by: Vector2): Polyline => line.map((point) => add(point, by));
const fromOrigin = (line: Polyline): Polyline => shifted(line, scale(line[0]!, -1));
const isSameShape = (a: Polyline, b: Polyline): boolean =>
  a === b || [0.25, 0.5, 0.75, 1].every((at) => distance(along(a, at).point, along(b, at).point) < VISIBLE_MM);

/** The lines of a loop's chain, reshaped so that together they lead to `end`. */
function stepsEndingAt({ steps, line, vector, elastic }: ChainShape, end: Vector2, inside: Vector2): Polyline[] {
  if (elastic >= 0) {
    const stretched = (step: Polyline): Polyline =>
      step.map((point, i) => add(point, scale(subtract(end, vector), i / (step.length - 1))));
    return steps.map((step, i) => (i === elastic ? stretched(step) : step));
  }
  const fitted = fitLine(line, end, inside);
  if (fitted === line) return steps;
  const total = polylineLength(line);
  let done = 0;
  return steps.map((step) => fromOrigin(slice(fitted, done / total, (done += polylineLength(step)) / total)));
}

/** The layout is that of the 150% harness, so it is the same for every variant. */
export function* followDrawingTask(topology: Topology, drawing: Layout): Task<FollowedDrawing> {
  const { junctions, chains } = chainsOf(topology);
  const numbers = new Map(junctions.map((node, i) => [node, i]));
  const segments = chains.flatMap(({ steps }) => steps.map(({ segment }) => segment));
  const { shapes, mmPerUnit, undirected } = yield* segmentShapesTask(segments, drawing);
  const links = yield* mapTask(chains, (chain): ChainShape => {
    const steps = chain.steps.map(({ segment, forward }) =>
      forward ? shapes.get(segment)! : fromOrigin([...shapes.get(segment)!].reverse()),
    );
    const line = lineOfLegs(steps.flatMap(legsOfLine));
    const elastic = chain.steps.findIndex(({ segment }) => knownLengthMm(segment) === undefined);
    const reach = elastic < 0 ? polylineLength(line) : Infinity;
    const [from, to] = [drawing.points.get(chain.from), drawing.points.get(chain.to)];
    const drawnMm = from && to ? mmPerUnit * distance(from, to) : norm(line.at(-1)!);
    const [a, b] = [numbers.get(chain.from)!, numbers.get(chain.to)!];
    // Rounding keeps links of equal slack in order on every engine.
    const slack = Math.round(1000 * (reach - drawnMm));
    return { a, b, vector: line.at(-1)!, reach, slack, chain, steps, line, elastic };
  });

  const { points, components, loops } = yield* closeLoopsTask(junctions.length, links);
  const insides = new Map<ChainShape, Vector2>();
  yield* forEachTask(loops, (loop) => {
    const around = loop.map((link) => links[link]!);
    const middles = around.map(({ a, line }) => add(points[a]!, along(line, 0.5).point));
    const centre = scale(
      middles.reduce((a, b) => add(a, b)),
      1 / middles.length,
    );
    for (const link of around) if (!insides.has(link)) insides.set(link, subtract(centre, points[link.a]!));
  });

  const reshaped: Segment[] = [];
  const lines = new Map<Segment, Polyline>();
  yield* forEachTask(links, (link) => {
    const inside = insides.get(link);
    const steps = inside ? stepsEndingAt(link, subtract(points[link.b]!, points[link.a]!), inside) : link.steps;
    let at = points[link.a]!;
    link.chain.steps.forEach(({ segment }, i) => {
      if (i !== link.elastic && !isSameShape(steps[i]!, link.steps[i]!)) reshaped.push(segment);
      lines.set(segment, shifted(steps[i]!, at));
      at = lines.get(segment)!.at(-1)!;
    });
  });

  const starting = groupBy(links, ({ a }) => a);
  const stepsIn = (vertices: number[]): Chain['steps'] =>
    vertices.flatMap((vertex) => starting.get(vertex) ?? []).flatMap(({ chain }) => chain.steps);
  const bounds = yield* mapTask(components, (vertices) => {
    const own = stepsIn(vertices).map(({ segment }) => segment);
    const drawn = [drawing.points.get(junctions[vertices[0]!]!), ...own.flatMap((each) => drawing.lines.get(each))];
    return { inDrawing: boundsOf(present(drawn)), onBoard: boundsOf(own.flatMap((each) => lines.get(each)!)) };
  });
  const shifts = yield* placeComponentsTask(bounds, mmPerUnit);

  const layout: Layout = { points: new Map(), lines: new Map(), makeshift: new Set() };
  for (const [i, vertices] of components.entries()) {
    for (const vertex of vertices) layout.points.set(junctions[vertex]!, add(points[vertex]!, shifts[i]!));
    yield* forEachTask(stepsIn(vertices), (step) => {
      const line = shifted(lines.get(step.segment)!, shifts[i]!);
      layout.lines.set(step.segment, withoutRepeats(step.forward ? line : [...line].reverse()));
      if (!layout.points.has(exitOf(step)!)) layout.points.set(exitOf(step)!, line.at(-1)!);
    });
  }
  return { layout, reshaped, undirected };
}
