// Circles in the smallest circle that can be found for them.
import { sum } from '../lists';
import type { Circle } from '../results';
import { searchArrangement } from './packing-search';

export interface Packing {
  diameter: number;
  /** The circles in the order given, around (0, 0), without overlaps. */
  circles: Circle[];
}

/** Takes diameters above 0, the largest first. */
type Packer = (falling: readonly number[]) => Circle[];

const CACHE_SIZE = 2000;
/** The results of recent searches by their diameters, the least recently used first. */
const cache = new Map<string, Circle[]>();

const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);
const enclosing = (circles: readonly Circle[]): number =>
  circles.reduce((widest, { x, y, d }) => Math.max(widest, 2 * lengthOf(x, y) + d), 0);

/** Spreads the centres until the worst overlap is gone. */
function separated(circles: Circle[]): Circle[] {
  let factor = 1;
  circles.forEach((a, i) => {
    for (let j = 0; j < i; j++) {
      const b = circles[j]!;
      factor = Math.max(factor, (a.d + b.d) / 2 / lengthOf(a.x - b.x, a.y - b.y));
    }
  });
  return circles.map(({ x, y, d }) => ({ x: x * factor, y: y * factor, d }));
}

/** The best possible packing of up to three circles. */
const exactly: Packer = ([a, b, c]) => {
  if (a === undefined) return [];
  if (b === undefined) return [{ x: 0, y: 0, d: a }];
  if (c === undefined)
    return [
      { x: -b / 2, y: 0, d: a },
      { x: a / 2, y: 0, d: b },
    ];
  // The point at these distances from the first two centres, which lie on the x axis from 0.
  const apart = (a + b) / 2;
  const pointAt = (fromA: number, fromB: number): [x: number, y: number] => {
    const x = (fromA * fromA + (apart - fromB) * (apart + fromB)) / (2 * apart);
    return [x, Math.sqrt(Math.max((fromA - x) * (fromA + x), 0))];
  };
  const [x, y] = pointAt((a + c) / 2, (b + c) / 2);
  // A third that is small enough fits beside the two. Otherwise Descartes' theorem gives the circle that touches all.
  const fitsBeside = c <= (a * b * (a + b)) / (a * a + a * b + b * b);
  const [p, q, r] = [1 / a, 1 / b, 1 / c];
  const outer = 1 / (2 * Math.sqrt(p * q + q * r + r * p) - p - q - r);
  const [middleX, middleY] = fitsBeside ? [b / 2, 0] : pointAt((outer - a) / 2, (outer - b) / 2);
  return [
    { x: -middleX, y: -middleY, d: a },
    { x: apart - middleX, y: -middleY, d: b },
    { x: x - middleX, y: y - middleY, d: c },
  ];
};

/** Packs in rings around the largest circle. Each ring is as wide as its first circle. */
const inRings: Packer = (falling) => {
  if (falling.length <= 3) return exactly(falling);
  const circles = [{ x: 0, y: 0, d: falling[0]! }];
  for (let inside = falling[0]! / 2; circles.length < falling.length;) {
    const width = falling[circles.length]!;
    const radius = inside + width / 2;
    for (let angle = 0; circles.length < falling.length;) {
      const d = falling[circles.length]!;
      const half = Math.asin(d / 2 / radius);
      if (angle + 2 * half > 2 * Math.PI + 1e-12) break;
      circles.push({ x: radius * Math.cos(angle + half), y: radius * Math.sin(angle + half), d });
      angle += 2 * half;
    }
    inside += width;
  }
  return circles;
};

const bySearch: Packer = (falling) => {
  const unit = Math.sqrt(sum(falling.map((d) => d * d)) / falling.length);
  const at = searchArrangement(Float64Array.from(falling, (d) => d / unit));
  const found = separated(falling.map((d, i) => ({ x: (at[2 * i]! * unit) / 2, y: (at[2 * i + 1]! * unit) / 2, d })));
  const rings = inRings(falling);
  return enclosing(found) < enclosing(rings) ? found : rings;
};

const tightly: Packer = (falling) => {
  if (falling.length <= 3) return exactly(falling);
  const key = falling.join();
  const circles = cache.get(key) ?? bySearch(falling);
  cache.delete(key);
  cache.set(key, circles);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  return circles;
};

/** A diameter that is not a positive number takes no space, and becomes a point on the rim. */
function packWith(packer: Packer, diameters: readonly number[]): Packing {
  const sized = [...diameters.keys()].filter((i) => diameters[i]! > 0 && Number.isFinite(diameters[i]));
  sized.sort((i, j) => diameters[j]! - diameters[i]!);
  const packed = packer(sized.map((i) => diameters[i]!));
  const diameter = enclosing(packed);
  const circles = diameters.map(() => ({ x: diameter / 2, y: 0, d: 0 }));
  sized.forEach((i, rank) => (circles[i] = { ...packed[rank]! }));
  return { diameter, circles };
}

/**
 * A tight packing, which is the same for the same diameters in any order. Many circles take long, so the window uses a
 * worker.
 */
export function packCircles(diameters: readonly number[]): Packing {
  return packWith(tightly, diameters);
}

/** A loose packing that takes no time. */
export function quickPacking(diameters: readonly number[]): Packing {
  return packWith(inRings, diameters);
}
