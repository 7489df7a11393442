/** The cost of a crossing, which is more than that of any amount of mere closeness. */
export const CROSSING_COST = 1e6;

export type StraightLine = [x0: number, y0: number, x1: number, y1: number];

function squaredDistance(x: number, y: number, [ax, ay, bx, by]: StraightLine): number {
  const dx = bx - ax;
  const dy = by - ay;
  const t = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return (ax + t * dx - x) ** 2 + (ay + t * dy - y) ** 2;
}

const sideOf = (x: number, y: number, line: StraightLine): number =>
  (line[2] - line[0]) * (y - line[1]) - (line[3] - line[1]) * (x - line[0]);

/** The cost of two lines lying close together, which is 0 from `clearance` apart. The lines may share an end. */
export function crowding(a: StraightLine, b: StraightLine, clearance: number): number {
  if (
    Math.min(a[0], a[2]) - Math.max(b[0], b[2]) > clearance ||
    Math.min(b[0], b[2]) - Math.max(a[0], a[2]) > clearance
  )
    return 0;
  if (
    Math.min(a[1], a[3]) - Math.max(b[1], b[3]) > clearance ||
    Math.min(b[1], b[3]) - Math.max(a[1], a[3]) > clearance
  )
    return 0;
  let nearest = Infinity;
  let shared = 0;
  for (let end = 0; end < 8; end += 2) {
    const own = end < 4 ? a : b;
    const other = end < 4 ? b : a;
    const x = own[end & 2]!;
    const y = own[(end & 2) + 1]!;
    if ((x === other[0] && y === other[1]) || (x === other[2] && y === other[3])) shared++;
    else nearest = Math.min(nearest, squaredDistance(x, y, other));
  }
  const gap = Math.sqrt(nearest) / clearance;
  if (shared > 2 || gap < 1e-9) return CROSSING_COST;
  const crosses =
    sideOf(a[0], a[1], b) * sideOf(a[2], a[3], b) < 0 && sideOf(b[0], b[1], a) * sideOf(b[2], b[3], a) < 0;
  // Collinear lines are on neither side of each other, but rounding may say that they are.
  const isInRow = Math.abs(sideOf(a[0], a[1], b)) + Math.abs(sideOf(a[2], a[3], b)) < 1e-9 * clearance * clearance;
  if (crosses && !shared && !isInRow) return CROSSING_COST;
  return gap >= 1 ? 0 : (1 - gap) ** 2 * (1 + 0.5 / (gap + 0.05));
}

/** The least and the greatest distance of a line from a point. */
export function radiiOf(line: StraightLine, x: number, y: number): [number, number] {
  return [
    Math.sqrt(squaredDistance(x, y, line)),
    Math.max(Math.hypot(line[0] - x, line[1] - y), Math.hypot(line[2] - x, line[3] - y)),
  ];
}
