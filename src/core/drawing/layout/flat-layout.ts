// The layout of a topology that has no 2D geometry.
import { along, slice, withoutRepeats } from '../../geometry/polyline';
import { mix, subtract, type Vector2 } from '../../geometry/vector';
import { endsOf, extentOf, segmentsAt, type Topology } from '../../harness/topology/topology';
import { exitOf } from '../../harness/topology/walks';
import { sum } from '../../lists';
import { forEachTask, runTask, type Task } from '../../task';
import { chainsOf, type Chain } from './chains';
import { isToScale, layOutGraphTask, type GraphLayout } from './graph-layout';
import type { Layout } from './layout';

/** Carries one drawing's arrangement from edit to edit, by XML id. It starts empty. */
export interface LayoutMemory {
  points: Map<string, Vector2>;
  bulges: Map<string, Vector2>;
  stretchMm?: number;
}

export const newLayoutMemory = (): LayoutMemory => ({ points: new Map(), bulges: new Map() });

/** Every chain grows by about the same amount, so short ones become readable and long ones still look long. */
function schematicLength({ from, to, lengthMm }: Chain, stretchMm: number): number {
  const [few, many] = [segmentsAt(from).length, segmentsAt(to).length].sort((a, b) => a - b) as [number, number];
  // The end branches at a crowded node need length to get clear of each other, and two such nodes need space between
  // them.
  const spaceFactor = few === 1 ? Math.max(1.15, Math.sqrt(many / 6)) : 0.25 + (few + many) / 10;
  return Math.hypot(lengthMm, stretchMm * spaceFactor);
}

type FlatMode = 'trueLength' | 'schematic';

type Graph = ReturnType<typeof chainsOf>;

/** State: the last layout made with each memory, which is reused until an edit changes the chains. */
const lastLayouts = new WeakMap<LayoutMemory, Graph & { mode: FlatMode; graphLayout: GraphLayout; layout: Layout }>();

/** A split changes a chain's steps, but not its line. */
function hasSameLines(a: Graph, b: Graph): boolean {
  const isSame = ({ from, to, lengthMm }: Chain, i: number): boolean =>
    from === b.chains[i]!.from && to === b.chains[i]!.to && lengthMm === b.chains[i]!.lengthMm;
  return (
    a.junctions.length === b.junctions.length &&
    a.chains.length === b.chains.length &&
    a.junctions.every((node, i) => node === b.junctions[i]) &&
    a.chains.every(isSame)
  );
}

export function flatLayout(topology: Topology, mode: FlatMode, memory = newLayoutMemory()): Layout {
  return runTask(flatLayoutTask(topology, mode, memory));
}

export function* flatLayoutTask(topology: Topology, mode: FlatMode, memory: LayoutMemory): Task<Layout> {
  yield* forEachTask(topology.children('TopologyNode'), (node) => segmentsAt(node).map(endsOf));
  yield* forEachTask(topology.children('TopologySegment'), extentOf);
  const { junctions, chains } = chainsOf(topology);
  const last = lastLayouts.get(memory);
  if (last?.chains === chains && last.mode === mode) return last.layout;
  yield;
  const numbers = new Map(junctions.map((node, i) => [node, i]));
  const stretchMm = (memory.stretchMm ??= (1.6 * sum(chains.map((chain) => chain.lengthMm))) / (chains.length || 1));
  const links = chains.map((chain) => ({
    a: numbers.get(chain.from)!,
    b: numbers.get(chain.to)!,
    length: mode === 'schematic' ? schematicLength(chain, stretchMm) : Math.max(chain.lengthMm, 0.01),
  }));
  const keyOf = ({ from, to, lengthMm }: Chain, i: number): string => {
    const parallel = chains[i - 1]?.from === from && chains[i - 1]?.to === to ? i : 0;
    return `${from.id} ${to.id} ${Math.round(lengthMm)} ${parallel}`;
  };
  const earlier = () => ({
    points: junctions.map((node) => memory.points.get(node.id)),
    bulges: chains.map((chain, i) => memory.bulges.get(keyOf(chain, i))),
  });
  const isSame = last?.mode === mode && hasSameLines(last, { junctions, chains });
  const graphLayout = isSame
    ? last.graphLayout
    : yield* layOutGraphTask(junctions.length, links, earlier(), mode === 'schematic' ? 2.1 : 1);

  const layout: Layout = {
    points: new Map(junctions.map((node, i) => [node, graphLayout.points[i]!])),
    lines: new Map(),
    makeshift: new Set(),
  };
  yield* forEachTask(chains.entries(), ([i, chain]) => {
    const line = graphLayout.lines[i]!;
    if (line.length > 2)
      memory.bulges.set(keyOf(chain, i), subtract(along(line, 0.5).point, mix(line[0]!, line.at(-1)!, 0.5)));
    const total = sum(chain.steps.map(({ segment }) => extentOf(segment)));
    let from = 0;
    for (const step of chain.steps) {
      const to = from + extentOf(step.segment) / total;
      layout.lines.set(step.segment, withoutRepeats(step.forward ? slice(line, from, to) : slice(line, to, from)));
      if (!layout.points.has(exitOf(step)!)) layout.points.set(exitOf(step)!, along(line, to).point);
      if (mode === 'trueLength' && !isToScale(line, chain.lengthMm)) layout.makeshift.add(step.segment);
      from = to;
    }
  });
  for (const [node, point] of layout.points) memory.points.set(node.id, point);
  lastLayouts.set(memory, { junctions, chains, mode, graphLayout, layout });
  return layout;
}
