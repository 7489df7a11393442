// Bends a rig until its branches have room and it fits the board: simulated annealing, seeded, so always alike.
import { clamp } from '../../geometry/vector';
import { sum } from '../../lists';
import type { Size } from '../sheet';
import { FULL_TURN, type Rig } from './branch-skeleton';
import { Posture } from './layout-state';

const TURNS = [1, 2, 2, 2, 4, 4, 6, 6, 8, 12, 12, 18, 24];
const TRIES_AT_A_JOINT = 6;
const MOST_WORK = 1.5e8;

/** Lays the trunk to and fro in rows, each branch turning with it. */
function fold(posture: Posture, board: Size, rows: number): void {
  const { sticks, limbs } = posture.rig;
  const trunk = [limbs.find((limb) => !limb.closesLoop)?.first ?? 0];
  while (sticks[trunk.at(-1)! + 1]?.goesStraightOn) trunk.push(trunk.at(-1)! + 1);
  const total = sum(trunk.map((i) => sticks[i]!.length));
  const pitch = Math.min(board.height / rows, total / (2 * rows - 1));
  const run = (total - (rows - 1) * pitch) / rows;
  let [done, corners] = [0, 0];
  for (const i of trunk) {
    const next = Math.floor(corners / 2) * (run + pitch) + run + (corners % 2) * pitch;
    if (corners < 2 * (rows - 1) && done + sticks[i]!.length / 2 > next) {
      const turn = ((corners++ % 4 < 2 ? 1 : -1) * FULL_TURN) / 4;
      for (let k = i; k < sticks[i]!.end; k++) posture.heading[k]! += turn;
    }
    done += sticks[i]!.length;
  }
  posture.place(0, sticks.length);
}

function anneal(posture: Posture, board: Size | undefined, seed: number): void {
  const { heading, rig } = posture;
  const count = heading.length;
  const random = (): number => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit: number): number => Math.floor(random() * limit);
  const isHard = !!board || rig.joins.length > 0;
  const rounds = count * (isHard ? 90 : 40);
  for (let round = 0; round < rounds && posture.work < MOST_WORK; round++) {
    const progress = Math.max(round / rounds, posture.work / MOST_WORK);
    const heat = (isHard ? 3 : 0.6) * Math.max(1 - progress / 0.8, 0) ** 3;
    const first = below(count);
    const { end, parent } = rig.sticks[first]!;
    // What hangs on `kept` keeps its headings and only shifts.
    const kept = random() < 0.4 ? Math.min(first + 1 + below(random() < 0.5 ? 2 : 8), end) : end;
    const keptEnd = kept < end ? rig.sticks[kept]!.end : end;
    const cost = (limit: number): number => {
      let total = posture.awkwardness(first, end) + posture.gaps() * (0.03 + 0.15 * progress);
      if (board) total += posture.overhang(board) * (0.01 + 0.6 * progress ** 2);
      if (total < limit) total += posture.crowding(first, 0, count, limit - total);
      if (total < limit && kept < end) total += posture.crowding(kept, first, end, limit - total);
      return total;
    };
    let now = cost(Infinity);
    for (let attempt = 0; attempt < TRIES_AT_A_JOINT; attempt++) {
      const before = heading.slice(first, end);
      const [kind, own, stem] = [random(), before[0]!, heading[parent] ?? 0];
      const turn = TURNS[below(TURNS.length)]! * (random() < 0.5 ? 1 : -1);
      const target =
        kind < 0.12 ? stem : kind < 0.24 ? 2 * stem - own : kind < 0.32 ? (heading[kept] ?? own) : own + turn;
      const mirror = (kind >= 0.12 && kind < 0.24) || kind > 0.88 ? -1 : 1;
      for (let i = first; i < end; i++)
        if (i < kept || i >= keptEnd) heading[i] = target + mirror * (heading[i]! - own);
      posture.place(first, end);
      const limit = now - heat * Math.log(1 - random()) - 1e-9;
      const next = cost(limit);
      if (next < limit) now = next;
      else {
        heading.set(before, first);
        posture.place(first, end);
      }
    }
  }
}

/** A heading for each stick. A later `attempt` starts from another folding. The board lies with its long side along x. */
export function settle(rig: Rig, board: Size | undefined, attempt: number): Int32Array {
  const posture = new Posture(rig);
  if (rig.sticks.length === 0) return posture.heading;
  if (board) {
    const { left, right } = posture.bounds();
    const rows = Math.ceil((right - left + 0.4 * board.height) / (board.width + 0.4 * board.height));
    fold(posture, board, clamp(rows + [0, 1, 0, -1][attempt % 4]!, 1, 50));
  }
  anneal(posture, board, attempt + 1);
  return posture.heading;
}
