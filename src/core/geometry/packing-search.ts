// Basin hopping: disturb the best arrangement so far, let it come to rest, and keep it if it is tighter.
import { Relaxation, type DiscPositions } from './packing-relaxation';

type Random = () => number;

/** Soft discs slip past each other, so the search sees fewer dead ends. */
const SEARCH_SOFTNESS = 0.03;
const HARDENING = [5e-3, 5e-4, 2e-5];

/** Park and Miller's generator, always from the same seed. */
function seeded(): Random {
  let state = 20_011;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function pointWithin(radius: number, random: Random): [x: number, y: number] {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    if (x * x + y * y <= 1) return [x * radius, y * radius];
  }
}

/** The largest hole among the first `count` discs that some random tries find. */
function findHole(radii: Float64Array, at: DiscPositions, count: number, tries: number, random: Random) {
  const ring = at[at.length - 1]!;
  let best = { x: 0, y: 0, clearance: -Infinity };
  for (let k = 0; k < tries; k++) {
    const [x, y] = pointWithin(ring, random);
    let clearance = ring - Math.sqrt(x * x + y * y);
    for (let i = 0; i < count && clearance > best.clearance; i++) {
      const dx = x - at[2 * i]!;
      const dy = y - at[2 * i + 1]!;
      const reach = clearance + radii[i]!;
      if (dx * dx + dy * dy < reach * reach) clearance = Math.sqrt(dx * dx + dy * dy) - radii[i]!;
    }
    if (clearance > best.clearance) best = { x, y, clearance };
  }
  return best;
}

function scatter(radii: Float64Array, at: DiscPositions, random: Random): void {
  at[at.length - 1] = 1.1 * Math.sqrt(radii.length);
  radii.forEach((_, i) => {
    const { x, y } = findHole(radii, at, i, 30, random);
    at.set([x, y], 2 * i);
  });
}

/** Swaps two discs of nearly one size, or moves a disc into a hole that it nearly fits. */
function disturb(radii: Float64Array, at: DiscPositions, random: Random): void {
  const count = radii.length;
  const pick = (from: number, to: number): number => from + Math.floor(random() * (to - from));
  const i = pick(0, count);
  const smaller = radii.findIndex((radius) => radius < radii[i]!);
  if (smaller >= 0 && random() < 0.8) {
    const sameAsNext = radii.lastIndexOf(radii[smaller]!) + 1;
    const j = pick(smaller, Math.min(sameAsNext + 2, count));
    const own = at.slice(2 * i, 2 * i + 2);
    at.copyWithin(2 * i, 2 * j, 2 * j + 2).set(own, 2 * j);
    return;
  }
  const { x, y, clearance } = findHole(radii, at, count, 4 * count, random);
  const fitting = radii.findIndex((radius) => radius < 1.7 * clearance);
  at.set([x, y], 2 * pick(fitting < 0 ? i : fitting, count));
}

/** Centres for discs of falling radii whose mean square is 1. They may still overlap by a trace. */
export function searchArrangement(radii: Float64Array): DiscPositions {
  const count = radii.length;
  const random = seeded();
  const relaxation = new Relaxation(radii);
  const budget = Math.min(count * count * count * 40, count * 8000, 500_000);
  const best = new Float64Array(2 * count + 1);
  const trial = best.slice();
  let lowest = Infinity;
  for (let round = 0; relaxation.work < budget || round < 24 / Math.sqrt(count); round++) {
    trial.set(best);
    if (round === 0 || (count < 16 && round % 4 === 0)) scatter(radii, trial, random);
    else disturb(radii, trial, random);
    const energy = relaxation.minimise(trial, SEARCH_SOFTNESS, round === 0 ? 400 : 120, lowest);
    if (energy >= lowest) continue;
    lowest = energy;
    best.set(trial);
  }
  for (const softness of HARDENING) relaxation.minimise(best, softness, 200);
  return best;
}
