// Lays a graph on the board. Plain numbers go in and out, so the window can run it in a worker.
import { layOutFlat, type Formboard } from '../../drawing/formboard';
import { spanningTrees, type Link } from '../../drawing/spanning-tree';
import { boundsOf } from '../../geometry/bounds';
import type { Polyline } from '../../geometry/polyline';
import { add, type Vector2 } from '../../geometry/vector';
import { minBy, sum } from '../../lists';
import { crossingsOf } from '../occupied-space';
import { sizeOf, type Size } from '../sheet';
import { settle } from './anneal';
import { rigsOf, type Rig } from './branch-skeleton';
import { coursesOf, type Courses } from './courses';

export interface Plan {
  links: Link[];
  /** For each vertex, how far symbols reach past it. */
  rooms: number[];
  board?: Size;
}

/** Between the harness and the board's edge, for symbols and labels. */
const EDGE_MM = 35;
const BETWEEN_PIECES_MM = 100;
const ATTEMPTS = 4;

const extent = ({ points, lines }: Courses) => boundsOf([...points.values(), ...[...lines.values()].flat()]);

function arranged(rig: Rig, board: Size | undefined): Courses {
  const tried: { courses: Courses; faults: number }[] = [];
  const attempts = rig.sticks.length > 1500 ? 1 : ATTEMPTS;
  while (tried.length < attempts && tried.at(-1)?.faults !== 0) {
    const courses = coursesOf(rig, settle(rig, board, tried.length));
    const { width, height } = sizeOf(extent(courses));
    const overhang = board ? Math.max(width - board.width, height - board.height) - EDGE_MM / 2 : 0;
    tried.push({
      courses,
      faults: crossingsOf([...courses.lines.values()]).length + (overhang > 0 ? 1000 + overhang : 0),
    });
  }
  return minBy(tried, ({ faults }) => faults)!.courses;
}

export function arrange({ links, rooms, board }: Plan): Formboard {
  const rigs = rigsOf(
    spanningTrees(rooms.length, links),
    links,
    layOutFlat(rooms.length, links).lines,
    (vertex) => rooms[vertex]!,
  );
  const lengthOf = (rig: Rig): number => sum(rig.limbs.map((limb) => limb.length));
  rigs.sort((a, b) => lengthOf(b) - lengthOf(a));

  const [short, long] = board
    ? [board.width, board.height].sort((a, b) => a - b).map((side) => side - 2 * EDGE_MM)
    : [];
  const points: Vector2[] = [];
  const lines: Polyline[] = [];
  let [x, top, bottom, rowWidth] = [0, 0, 0, long ?? 0];
  let left = sum(rigs.map(lengthOf));
  // Separate pieces stand in rows, and share the board's height by their lengths.
  rigs.forEach((rig, i) => {
    const free = (short ?? 0) - bottom - (Number(i > 0) + Number(i < rigs.length - 1)) * BETWEEN_PIECES_MM;
    const courses = arranged(
      rig,
      board && { width: long!, height: Math.max((free * lengthOf(rig)) / (left || 1), 60) },
    );
    left -= lengthOf(rig);
    const box = extent(courses);
    const { width, height } = sizeOf(box);
    rowWidth ||= Math.max(width, 1000);
    if (x > 0 && x + width > rowWidth) [x, top] = [0, bottom + BETWEEN_PIECES_MM];
    const shift: Vector2 = [x - box.left, top - box.top];
    [x, bottom] = [x + width + BETWEEN_PIECES_MM, Math.max(bottom, top + height)];
    const onBoard = (point: Vector2): Vector2 => {
      const [along, across] = add(point, shift);
      return board && board.height > board.width ? [across, along] : [along, across];
    };
    for (const [vertex, point] of courses.points) points[vertex] = onBoard(point);
    for (const [{ link, from }, line] of courses.lines)
      lines[link] = (links[link]!.a === from ? line : [...line].reverse()).map(onBoard);
  });
  return { points, lines };
}
