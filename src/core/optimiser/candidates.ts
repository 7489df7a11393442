// The berths that one splice could take while all others stay, cheapest first.
import TinyQueue from 'tinyqueue';
import { pairs, sum, unique } from '../lists';
import { tidy } from '../model/units';
import type { Room } from './allowed-ranges';
import type { Arrangement } from './arrangement';
import type { Subject, Tie } from './input';
import type { Span } from './offset-ranges';
import { Reach } from './shortest-routes';
import { centreOf, type Berth, type Lane } from './unsplit-segments';

export interface Offer {
  berth: Berth;
  copper: number;
}

/** How far from the point where a wire changes sides a splice is put, so that the side is certain. */
const HAIR_MM = 1e-3;

export const berthAround = (lane: Lane, centreMm: number, bodyMm: number): Berth => ({
  lane,
  fromMm: tidy(centreMm - bodyMm / 2),
  toMm: tidy(centreMm + bodyMm / 2),
});

/** The centres just before and after each point at which a wire would go over to the other side. */
function sideChanges(now: Arrangement, subject: Subject, ties: readonly Tie[], lane: Lane, span: Span): number[] {
  return ties.flatMap(({ link, at }) => {
    const sideAt = (mm: number) => now.lay(link, at, berthAround(lane, mm, subject.bodyMm))!.sides[at];
    let [low, high] = span;
    const first = sideAt(low);
    if (first === sideAt(high)) return [];
    while (high - low > HAIR_MM / 100) {
      const middle = (low + high) / 2;
      if (sideAt(middle) === first) low = middle;
      else high = middle;
    }
    return [-HAIR_MM, 0, HAIR_MM].map((by) => tidy(low + by, 3)).filter((mm) => mm > span[0] && mm < span[1]);
  });
}

/**
 * Within a free span each wire's length is the lesser of two straight lines, so their sum is least at one of the
 * span's ends, or where a range cuts the span short. Of equal offers, the nearest to `near` comes first.
 */
export function* offersFor(
  now: Arrangement,
  room: Room,
  subject: Subject,
  { below = Infinity, near, ignores }: { below?: number; near?: Berth; ignores?: (other: Subject) => boolean },
): Generator<Offer> {
  const { lanes } = now.survey;
  const ties = subject.ties.filter(({ link, at }) => now.choicesOf(link, 1 - at).length > 0);
  const reaches = ties.map(({ link, at }) =>
    now.choicesOf(link, 1 - at).map((start) => now.survey.reaches.of(link.courses[0]!, start(link.courses[0]!))),
  );
  const leastOf = (lane: Lane): number => {
    let copper = 0;
    for (let i = 0; i < ties.length && copper < below; i++) {
      const own = reaches[i]!;
      copper += ties[i]!.link.weight * Math.min(own[0]!.leastMm(lane), own[1]?.leastMm(lane) ?? Infinity);
    }
    return copper;
  };
  let around: Reach | undefined;
  const distanceOf = (berth: Berth): number => {
    around ??= new Reach(lanes, near ? [centreOf(near)] : [], { through: [], weightOf: () => 1 });
    return around.wayTo([centreOf(berth)])?.lengthMm ?? 0;
  };

  type Entry = { copper: number; lane: Lane; berth?: Berth };
  const order = (a: Entry, b: Entry): number => {
    if (Math.abs(a.copper - b.copper) > 1e-5) return a.copper - b.copper;
    if (!a.berth || !b.berth) return Number(!!a.berth) - Number(!!b.berth);
    return distanceOf(a.berth) - distanceOf(b.berth);
  };
  const hopeful: Entry[] = [];
  for (const lane of reaches[0]?.[0]?.reached ?? []) {
    const copper = room.mayHold(subject, lane) ? leastOf(lane) : Infinity;
    if (copper < below) hopeful.push({ lane, copper });
  }
  const queue = new TinyQueue<Entry>(hopeful, order);
  const isRanged = [subject, ...now.partnersOf(subject)].some(({ ranges }) => ranges.some(Boolean));

  for (let entry = queue.pop(); entry && entry.copper < below; entry = queue.pop()) {
    const { lane, berth, copper } = entry;
    if (berth) {
      yield { berth, copper };
      continue;
    }
    const here = near?.lane === lane ? [centreOf(near).mm] : [];
    for (const [from, to] of room.spansOf(subject, lane, ignores)) {
      const stops = [from, ...here.filter((mm) => mm > from && mm < to), to];
      const changes = isRanged ? pairs(stops).flatMap((span) => sideChanges(now, subject, ties, lane, span)) : [];
      for (const mm of unique([...stops, ...changes])) {
        const berth = berthAround(lane, mm, subject.bodyMm);
        queue.push({
          lane,
          berth,
          copper: sum(ties.map(({ link, at }) => link.weight * now.lay(link, at, berth)!.lengthMm)),
        });
      }
    }
  }
}
