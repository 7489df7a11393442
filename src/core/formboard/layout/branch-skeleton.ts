// A connected piece of harness as a jointed chain of sticks. Only their headings ever change, so lengths cannot.
import type { Link, Tree } from '../../drawing/spanning-tree';
import { along, type Polyline } from '../../geometry/polyline';
import { clamp } from '../../geometry/vector';
import { groupBy } from '../../lists';

/** Headings count in steps of 7.5°. */
export const FULL_TURN = 48;
export const RADIANS = (2 * Math.PI) / FULL_TURN;
const STICK_MM = 170;

/** A link in the direction in which the rig runs through it. */
export interface Limb {
  link: number;
  from: number;
  to: number;
  length: number;
  closesLoop: boolean;
  /** Its sticks, which are equally long. */
  first: number;
  count: number;
}

export interface Stick {
  /** -1 at the root. Sticks are numbered depth first, so all that hangs on one is the range up to its `end`. */
  parent: number;
  end: number;
  /** With the room for what stands at its tip. */
  length: number;
  heading: number;
  goesStraightOn: boolean;
}

export interface Rig {
  root: number;
  limbs: Limb[];
  sticks: Stick[];
  /** The sticks whose tips must meet. */
  joins: [number, number][];
}

export const turnBetween = (from: number, to: number): number =>
  ((((to - from) % FULL_TURN) + 1.5 * FULL_TURN) % FULL_TURN) - FULL_TURN / 2;

/** `lines` give the headings to start from, and `roomAt` says how far symbols reach past a vertex that ends a branch. */
export function rigsOf(
  trees: readonly Tree[],
  links: readonly Link[],
  lines: readonly Polyline[],
  roomAt: (vertex: number) => number,
): Rig[] {
  const key = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const shortestFirst = [...links.keys()].sort((x, y) => links[x]!.length - links[y]!.length);
  const between = groupBy(shortestFirst, (link) => key(links[link]!.a, links[link]!.b));
  const starting = groupBy(links.keys(), (link) => links[link]!.a);

  return trees.map(({ vertices, parent, straight }) => {
    const rig: Rig = { root: vertices[0]!, limbs: [], sticks: [], joins: [] };
    const stickAt = new Map([[rig.root, -1]]);
    const stems = vertices.map((vertex, i) => (i > 0 ? between.get(key(vertex, vertices[parent[i]!]!))![0]! : -1));
    const isStem = new Set(stems);
    const addLimb = (link: number, from: number, to: number, isStraight: boolean): void => {
      const { a, length } = links[link]!;
      const closesLoop = !isStem.has(link);
      const count = clamp(Math.ceil(length / STICK_MM), closesLoop ? 6 : length > 90 ? 2 : 1, 200);
      rig.limbs.push({ link, from, to, length, closesLoop, first: rig.sticks.length, count });
      const line = a === from ? lines[link]! : [...lines[link]!].reverse();
      for (let i = 0; i < count; i++) {
        const [dx, dy] = along(line, (i + 0.5) / count).direction;
        rig.sticks.push({
          parent: i > 0 ? rig.sticks.length - 1 : stickAt.get(from)!,
          end: rig.sticks.length + 1,
          length: length / count + (i === count - 1 ? roomAt(to) : 0),
          heading: Math.round(Math.atan2(dy, dx) / RADIANS),
          goesStraightOn: i > 0 || isStraight,
        });
      }
      if (!closesLoop) stickAt.set(to, rig.sticks.length - 1);
    };
    vertices.forEach((vertex, i) => {
      if (i > 0) addLimb(stems[i]!, vertices[parent[i]!]!, vertex, straight[i]!);
      for (const link of starting.get(vertex) ?? [])
        if (!isStem.has(link)) addLimb(link, vertex, links[link]!.b, false);
    });
    for (const stick of [...rig.sticks].reverse()) {
      const above = rig.sticks[stick.parent];
      if (above) above.end = Math.max(above.end, stick.end);
    }
    rig.joins = rig.limbs
      .filter((limb) => limb.closesLoop)
      .map(({ first, count, to }) => [first + count - 1, stickAt.get(to)!]);
    return rig;
  });
}
