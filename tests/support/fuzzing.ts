// How long the fuzz tests run, and how they damage bytes.
import { chance } from './mutations';

const EFFORT = Number(process.env.VECLOOM_FUZZ ?? 1);
const SEED = Number(process.env.VECLOOM_SEED ?? 4968);

/** Each case has a seed of its own, so a longer run starts with the cases of a shorter one. */
export function* cases(quickCount) {
  for (let i = 0; i < quickCount * EFFORT; i++) {
    const { next, pick } = chance(SEED * 1_000_003 + i);
    yield { next, pick, below: (count) => Math.floor(next() * count), label: `seed ${SEED}, case ${i}` };
  }
}

/** What `read` gives, or nothing where it refuses. Any other error fails the test. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return undefined;
  }
}

/** Puts one of `pieces` in, or drops, repeats, changes or cuts off bytes. */
export function damaged(bytes, { below, pick }, pieces) {
  const at = below(bytes.length);
  const spliced = (drop, put) => Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + drop)]);
  const from = below(bytes.length);
  const piece = Buffer.from(pick(pieces));
  const change = pick([
    () => spliced(0, piece),
    () => spliced(0, piece),
    () => spliced(piece.length, piece),
    () => spliced(piece.length, piece),
    () => spliced(1 + below(4), []),
    () => spliced(1, [bytes[at] ^ (1 << below(8))]),
    () => spliced(0, bytes.subarray(from, from + below(24))),
    () => spliced(below(3) ? 1 : bytes.length, []),
  ]);
  return new Uint8Array(change());
}
