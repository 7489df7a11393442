// A connected part of the harness as a tree of rigid sticks with joints between them. A layout changes only the sticks'
// headings, so every length stays true.
import type { GraphLink, SpanningTree } from '../../drawing/layout/spanning-tree';
import { along, type Polyline } from '../../geometry/polyline';
import { clamp } from '../../geometry/vector';
import { groupBy } from '../../lists';

/** Headings count in steps of 7.5°. */
export const FULL_TURN = 48;
export const RADIANS = (2 * Math.PI) / FULL_TURN;
const STICK_MM = 170;

/** A link of the graph, in the direction away from the skeleton's root. */
export interface SkeletonLink {
  link: number;
  from: number;
  to: number;
  length: number;
  closesLoop: boolean;
  /** The link's first stick. It has `count` sticks of equal length. */
  first: number;
  count: number;
}

export interface Stick {
  /**
   * The parent is -1 at the root. Sticks are numbered depth first, so a stick's subtree is the range up to its `end`.
   */
  parent: number;
  end: number;
  /** The length includes the space for the symbols at the stick's tip. */
  length: number;
  heading: number;
  goesStraightOn: boolean;
}

export interface BranchSkeleton {
  root: number;
  links: SkeletonLink[];
  sticks: Stick[];
  /** The pairs of sticks whose tips must meet to close a loop. */
  joins: [number, number][];
}

export const turnBetween = (from: number, to: number): number =>
  ((((to - from) % FULL_TURN) + 1.5 * FULL_TURN) % FULL_TURN) - FULL_TURN / 2;

/**
 * `lines` give the headings to start from. `clearanceAt` says how far symbols reach past a vertex that ends a branch.
 */
export function skeletonsOf(
  trees: readonly SpanningTree[],
  links: readonly GraphLink[],
  lines: readonly Polyline[],
  clearanceAt: (vertex: number) => number,
): BranchSkeleton[] {
  const key = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const shortestFirst = [...links.keys()].sort((x, y) => links[x]!.length - links[y]!.length);
  const between = groupBy(shortestFirst, (link) => key(links[link]!.a, links[link]!.b));
  const starting = groupBy(links.keys(), (link) => links[link]!.a);

  return trees.map(({ vertices, parent, straight }) => {
    const skeleton: BranchSkeleton = { root: vertices[0]!, links: [], sticks: [], joins: [] };
    const stickAt = new Map([[skeleton.root, -1]]);
    const stems = vertices.map((vertex, i) => (i > 0 ? between.get(key(vertex, vertices[parent[i]!]!))![0]! : -1));
    const isStem = new Set(stems);
    const addLink = (link: number, from: number, to: number, isStraight: boolean): void => {
      const { a, length } = links[link]!;
      const closesLoop = !isStem.has(link);
      const count = clamp(Math.ceil(length / STICK_MM), closesLoop ? 6 : length > 90 ? 2 : 1, 200);
      skeleton.links.push({ link, from, to, length, closesLoop, first: skeleton.sticks.length, count });
      const line = a === from ? lines[link]! : [...lines[link]!].reverse();
      for (let i = 0; i < count; i++) {
        const [dx, dy] = along(line, (i + 0.5) / count).direction;
        skeleton.sticks.push({
          parent: i > 0 ? skeleton.sticks.length - 1 : stickAt.get(from)!,
          end: skeleton.sticks.length + 1,
          length: length / count + (i === count - 1 ? clearanceAt(to) : 0),
          heading: Math.round(Math.atan2(dy, dx) / RADIANS),
          goesStraightOn: i > 0 || isStraight,
        });
      }
      if (!closesLoop) stickAt.set(to, skeleton.sticks.length - 1);
    };
    vertices.forEach((vertex, i) => {
      if (i > 0) addLink(stems[i]!, vertices[parent[i]!]!, vertex, straight[i]!);
      for (const link of starting.get(vertex) ?? [])
        if (!isStem.has(link)) addLink(link, vertex, links[link]!.b, false);
    });
    for (const stick of [...skeleton.sticks].reverse()) {
      const above = skeleton.sticks[stick.parent];
      if (above) above.end = Math.max(above.end, stick.end);
    }
    skeleton.joins = skeleton.links
      .filter((each) => each.closesLoop)
      .map(({ first, count, to }) => [first + count - 1, stickAt.get(to)!]);
    return skeleton;
  });
}
