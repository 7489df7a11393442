// Bends a skeleton until its branches are clear of each other and it fits the board. The search is simulated annealing
// with a fixed seed, so the result is always the same.
import { clamp } from '../../geometry/vector';
import { sum } from '../../lists';
import type { Size } from '../sheet';
import { FULL_TURN, type BranchSkeleton } from './branch-skeleton';
import { LayoutState } from './layout-state';

const TURNS = [1, 2, 2, 2, 4, 4, 6, 6, 8, 12, 12, 18, 24];
const TRIES_AT_A_JOINT = 6;
const MOST_WORK = 1.5e8;

/** Lays the trunk to and fro in rows, each branch turning with it. */
function fold(state: LayoutState, board: Size, rows: number): void {
  const { sticks, links } = state.skeleton;
  const trunk = [links.find((link) => !link.closesLoop)?.first ?? 0];
  while (sticks[trunk.at(-1)! + 1]?.goesStraightOn) trunk.push(trunk.at(-1)! + 1);
  const total = sum(trunk.map((i) => sticks[i]!.length));
  const pitch = Math.min(board.height / rows, total / (2 * rows - 1));
  const run = (total - (rows - 1) * pitch) / rows;
  let [done, corners] = [0, 0];
  for (const i of trunk) {
    const next = Math.floor(corners / 2) * (run + pitch) + run + (corners % 2) * pitch;
    if (corners < 2 * (rows - 1) && done + sticks[i]!.length / 2 > next) {
      const turn = ((corners++ % 4 < 2 ? 1 : -1) * FULL_TURN) / 4;
      for (let k = i; k < sticks[i]!.end; k++) state.heading[k]! += turn;
    }
    done += sticks[i]!.length;
  }
  state.place(0, sticks.length);
}

function search(state: LayoutState, board: Size | undefined, seed: number): void {
  const { heading, skeleton } = state;
  const count = heading.length;
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit: number): number => Math.floor(random() * limit);
  const isHard = !!board || skeleton.joins.length > 0;
  const rounds = count * (isHard ? 90 : 40);
  for (let round = 0; round < rounds && state.work < MOST_WORK; round++) {
    const progress = Math.max(round / rounds, state.work / MOST_WORK);
    const heat = (isHard ? 3 : 0.6) * Math.max(1 - progress / 0.8, 0) ** 3;
    const first = below(count);
    const { end, parent } = skeleton.sticks[first]!;
    // The subtree of the stick `rigid` keeps its headings, and only shifts.
    const rigid = random() < 0.4 ? Math.min(first + 1 + below(random() < 0.5 ? 2 : 8), end) : end;
    const rigidEnd = rigid < end ? skeleton.sticks[rigid]!.end : end;
    const cost = (limit: number): number => {
      let total = state.headingCost(first, end) + state.gaps() * (0.03 + 0.15 * progress);
      if (board) total += state.overhang(board) * (0.01 + 0.6 * progress ** 2);
      if (total < limit) total += state.crowding(first, 0, count, limit - total);
      if (total < limit && rigid < end) total += state.crowding(rigid, first, end, limit - total);
      return total;
    };
    let now = cost(Infinity);
    for (let attempt = 0; attempt < TRIES_AT_A_JOINT; attempt++) {
      const before = heading.slice(first, end);
      const [kind, own, stem] = [random(), before[0]!, heading[parent] ?? 0];
      const turn = TURNS[below(TURNS.length)]! * (random() < 0.5 ? 1 : -1);
      const target =
        kind < 0.12 ? stem : kind < 0.24 ? 2 * stem - own : kind < 0.32 ? (heading[rigid] ?? own) : own + turn;
      const mirror = (kind >= 0.12 && kind < 0.24) || kind > 0.88 ? -1 : 1;
      for (let i = first; i < end; i++)
        if (i < rigid || i >= rigidEnd) heading[i] = target + mirror * (heading[i]! - own);
      state.place(first, end);
      const limit = now - heat * Math.log(1 - random()) - 1e-9;
      const next = cost(limit);
      if (next < limit) now = next;
      else {
        heading.set(before, first);
        state.place(first, end);
      }
    }
  }
}

/** Returns a heading for each stick. Each `attempt` starts from another folding. The board's long side lies along x. */
export function anneal(skeleton: BranchSkeleton, board: Size | undefined, attempt: number): Int32Array {
  const state = new LayoutState(skeleton);
  if (skeleton.sticks.length === 0) return state.heading;
  if (board) {
    const { left, right } = state.bounds();
    const rows = Math.ceil((right - left + 0.4 * board.height) / (board.width + 0.4 * board.height));
    fold(state, board, clamp(rows + [0, 1, 0, -1][attempt % 4]!, 1, 50));
  }
  search(state, board, attempt + 1);
  return state.heading;
}
