// The whole harness on the board, every segment at its true length. It is the same for every variant.
import { chainsOf } from '../../drawing/layout/chains';
import type { GraphLayout } from '../../drawing/layout/graph-layout';
import type { Layout } from '../../drawing/layout/layout';
import { refuse } from '../../errors';
import { along, slice, withoutRepeats } from '../../geometry/polyline';
import { partsOnNode } from '../../harness/parts/parts-on-node';
import { joinedSegments } from '../../harness/topology/joined-topologies';
import { extentOf, segmentsAt, type Topology } from '../../harness/topology/topology';
import { exitOf } from '../../harness/topology/walks';
import { sum } from '../../lists';
import { figure } from '../../wording';
import type { Size } from '../sheet';
import type { BoardGraph } from './arrange';

const LONGEST_SEGMENT_MM = 200_000;
const SYMBOL_MM = 28;

export function refuseAbsurdSizes(topology: Topology, board?: Size): void {
  if (board && ![board.width, board.height].every((side) => side >= 200 && side <= 100_000))
    refuse('each side of the board must be from 200 to 100000 mm');
  const absurd = joinedSegments(topology).find((segment) => extentOf(segment) > LONGEST_SEGMENT_MM);
  if (absurd)
    refuse(
      `segment ${absurd.name} is ${figure(extentOf(absurd) / 1000)} m long, too long to draw at full size; check its unit`,
    );
}

export function boardGraphOf(topology: Topology, board?: Size): BoardGraph {
  refuseAbsurdSizes(topology, board);
  const { junctions, chains } = chainsOf(topology);
  const numbers = new Map(junctions.map((node, i) => [node, i]));
  return {
    links: chains.map(({ from, to, lengthMm }) => ({
      a: numbers.get(from)!,
      b: numbers.get(to)!,
      length: Math.max(lengthMm, 0.001),
    })),
    clearances: junctions.map((node) =>
      segmentsAt(node).length === 1 ? SYMBOL_MM * Math.max(partsOnNode(node).length, 1) : 0,
    ),
    board,
  };
}

/** Turns the arranged graph of `boardGraphOf` back into a layout of nodes and segments. */
export function boardLayout(topology: Topology, { points, lines }: GraphLayout): Layout {
  const { junctions, chains } = chainsOf(topology);
  const layout: Layout = {
    points: new Map(junctions.map((node, i) => [node, points[i]!])),
    lines: new Map(),
    makeshift: new Set(),
  };
  chains.forEach(({ steps }, i) => {
    const total = sum(steps.map(({ segment }) => extentOf(segment)));
    let from = 0;
    for (const step of steps) {
      const to = from + extentOf(step.segment) / total;
      const line = slice(lines[i]!, from, to);
      layout.lines.set(step.segment, withoutRepeats(step.forward ? line : [...line].reverse()));
      if (!layout.points.has(exitOf(step)!)) layout.points.set(exitOf(step)!, along(lines[i]!, to).point);
      from = to;
    }
  });
  return layout;
}
