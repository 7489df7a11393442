// Lays a graph on the board. Plain numbers go in and out, so the window can run it in a worker.
import { layOutGraph, type GraphLayout } from '../../drawing/layout/graph-layout';
import { spanningTrees, type GraphLink } from '../../drawing/layout/spanning-tree';
import { boundsOf } from '../../geometry/bounds';
import type { Polyline } from '../../geometry/polyline';
import { add, type Vector2 } from '../../geometry/vector';
import { minBy, sum } from '../../lists';
import { crossingsOf } from '../occupied-space';
import { sizeOf, type Size } from '../sheet';
import { anneal } from './anneal';
import { skeletonsOf, type BranchSkeleton } from './branch-skeleton';
import { linesOfSkeleton, type SkeletonLines } from './skeleton-lines';

export interface BoardGraph {
  links: GraphLink[];
  /** How far the symbols reach past each vertex. */
  clearances: number[];
  board?: Size;
}

/** The space between the harness and the board's edge, for symbols and labels. */
const EDGE_MM = 35;
const BETWEEN_COMPONENTS_MM = 100;
const ATTEMPTS = 4;

const extent = ({ points, lines }: SkeletonLines) => boundsOf([...points.values(), ...[...lines.values()].flat()]);

function arranged(skeleton: BranchSkeleton, board: Size | undefined): SkeletonLines {
  const tried: { laid: SkeletonLines; faults: number }[] = [];
  const attempts = skeleton.sticks.length > 1500 ? 1 : ATTEMPTS;
  while (tried.length < attempts && tried.at(-1)?.faults !== 0) {
    const laid = linesOfSkeleton(skeleton, anneal(skeleton, board, tried.length));
    const { width, height } = sizeOf(extent(laid));
    const overhang = board ? Math.max(width - board.width, height - board.height) - EDGE_MM / 2 : 0;
    tried.push({
      laid,
      faults: crossingsOf([...laid.lines.values()]).length + (overhang > 0 ? 1000 + overhang : 0),
    });
  }
  return minBy(tried, ({ faults }) => faults)!.laid;
}

export function arrangeOnBoard({ links, clearances, board }: BoardGraph): GraphLayout {
  const skeletons = skeletonsOf(
    spanningTrees(clearances.length, links),
    links,
    layOutGraph(clearances.length, links).lines,
    (vertex) => clearances[vertex]!,
  );
  const lengthOf = (skeleton: BranchSkeleton): number => sum(skeleton.links.map((link) => link.length));
  skeletons.sort((a, b) => lengthOf(b) - lengthOf(a));

  const [short, long] = board
    ? [board.width, board.height].sort((a, b) => a - b).map((side) => side - 2 * EDGE_MM)
    : [];
  const points: Vector2[] = [];
  const lines: Polyline[] = [];
  let [x, top, bottom, rowWidth] = [0, 0, 0, long ?? 0];
  let left = sum(skeletons.map(lengthOf));
  // The connected components stand in rows, and share the board's height by their lengths.
  skeletons.forEach((skeleton, i) => {
    const free = (short ?? 0) - bottom - (Number(i > 0) + Number(i < skeletons.length - 1)) * BETWEEN_COMPONENTS_MM;
    const laid = arranged(
      skeleton,
      board && { width: long!, height: Math.max((free * lengthOf(skeleton)) / (left || 1), 60) },
    );
    left -= lengthOf(skeleton);
    const box = extent(laid);
    const { width, height } = sizeOf(box);
    rowWidth ||= Math.max(width, 1000);
    if (x > 0 && x + width > rowWidth) [x, top] = [0, bottom + BETWEEN_COMPONENTS_MM];
    const shift: Vector2 = [x - box.left, top - box.top];
    [x, bottom] = [x + width + BETWEEN_COMPONENTS_MM, Math.max(bottom, top + height)];
    const onBoard = (point: Vector2): Vector2 => {
      const [along, across] = add(point, shift);
      return board && board.height > board.width ? [across, along] : [along, across];
    };
    for (const [vertex, point] of laid.points) points[vertex] = onBoard(point);
    for (const [{ link, from }, line] of laid.lines)
      lines[link] = (links[link]!.a === from ? line : [...line].reverse()).map(onBoard);
  });
  return { points, lines };
}
