// The automatic layouts. A topology is laid out once, and after that its layout only follows the edits.
import { along, slice, withoutRepeats, type Polyline } from '../../geometry/polyline';
import { joinedNodes } from '../../harness/topology/joined-topologies';
import { extentOf, segmentsAt, type Segment, type Topology } from '../../harness/topology/topology';
import { exitOf } from '../../harness/topology/walks';
import { sum } from '../../lists';
import { blocking, forEachTask, type Task } from '../../task';
import { graphTask, isSameGraph, lineThrough, type Arrangement } from './arrangement';
import { chainsOf, type Chain } from './chains';
import { isToScale, layOutGraphTask } from './graph-layout';
import type { AutomaticMode, Layout } from './layout';
import { newLayoutMemory, type LayoutMemory } from './layout-memory';
import { rearrangeTask } from './rearrange';

export { newLayoutMemory, type LayoutMemory };

/** Every chain grows by about the same amount, so short ones become readable and long ones still look long. */
function schematicLength({ from, to, lengthMm }: Chain, stretchMm: number): number {
  const [few, many] = [segmentsAt(from).length, segmentsAt(to).length].sort((a, b) => a - b) as [number, number];
  // The end branches at a crowded node need length to get clear of each other, and two such nodes need space between
  // them.
  const spaceFactor = few === 1 ? Math.max(1.15, Math.sqrt(many / 6)) : 0.25 + (few + many) / 10;
  return Math.hypot(lengthMm, stretchMm * spaceFactor);
}

/** Lays the topology out afresh. The same topology always gives the same result. */
export function* freshArrangementTask(topology: Topology, mode: AutomaticMode): Task<Arrangement> {
  yield* forEachTask(joinedNodes(topology), segmentsAt);
  const graph = yield* graphTask(topology);
  const { junctions, chains } = chainsOf(topology);
  yield;
  const numbers = new Map(junctions.map((node, i) => [node, i]));
  const stretchMm = (1.6 * sum(chains.map((chain) => chain.lengthMm))) / (chains.length || 1);
  const links = chains.map((chain) => ({
    a: numbers.get(chain.from)!,
    b: numbers.get(chain.to)!,
    length: mode === 'schematic' ? schematicLength(chain, stretchMm) : Math.max(chain.lengthMm, 0.01),
  }));
  const graphLayout = yield* layOutGraphTask(junctions.length, links, mode === 'schematic' ? 2.1 : 1);

  const points = new Map(junctions.map((node, i) => [node, graphLayout.points[i]!]));
  const bends = new Map<Segment, Polyline>();
  yield* forEachTask(chains.entries(), ([i, chain]) => {
    const line = graphLayout.lines[i]!;
    const total = sum(chain.steps.map(({ segment }) => extentOf(segment)));
    let from = 0;
    for (const step of chain.steps) {
      const to = from + extentOf(step.segment) / total;
      bends.set(
        step.segment,
        withoutRepeats(step.forward ? slice(line, from, to) : slice(line, to, from)).slice(1, -1),
      );
      if (!points.has(exitOf(step)!)) points.set(exitOf(step)!, along(line, to).point);
      from = to;
    }
  });
  return {
    graph,
    points: graph.nodes.map((node) => points.get(node)!),
    lines: graph.links.map((link) => lineThrough(points, link, bends.get(link.segment))),
  };
}

/** State: the layout that each memory last gave. Older ones are not kept, since they take more room than arrangements. */
const lastLayouts = new WeakMap<LayoutMemory, { arrangement: Arrangement; layout: Layout }>();

export function layoutOf({ graph, points, lines }: Arrangement, mode: AutomaticMode): Layout {
  const offScale = graph.links.filter((link, i) => mode === 'trueLength' && !isToScale(lines[i]!, link.lengthMm));
  return {
    points: new Map(graph.nodes.map((node, i) => [node, points[i]!])),
    lines: new Map(graph.links.map((link, i) => [link.segment, lines[i]!])),
    makeshift: new Set(offScale.map((link) => link.segment)),
  };
}

/** Brings the memory up to date with the topology. */
export function* flatArrangementTask(topology: Topology, mode: AutomaticMode, memory: LayoutMemory): Task<Arrangement> {
  const graph = yield* graphTask(topology);
  const previous = memory.current ?? memory.latest;
  const arrangement = !previous?.points.length
    ? yield* freshArrangementTask(topology, mode)
    : isSameGraph(previous.graph, graph)
      ? previous
      : yield* rearrangeTask(previous, graph, {
          mode,
          drawnBranch: memory.drawnBranch,
          drawnOffsets: memory.drawnOffsets,
        });
  memory.remember(arrangement);
  return arrangement;
}

export function* flatLayoutTask(topology: Topology, mode: AutomaticMode, memory = newLayoutMemory()): Task<Layout> {
  const arrangement = yield* flatArrangementTask(topology, mode, memory);
  let last = lastLayouts.get(memory);
  if (last?.arrangement !== arrangement)
    lastLayouts.set(memory, (last = { arrangement, layout: layoutOf(arrangement, mode) }));
  return last.layout;
}

export const flatLayout = blocking(flatLayoutTask);
