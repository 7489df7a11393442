// KBL gives a protection one area on each segment. Areas that meet at a node become one run with a path.
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { sameSpot, spotOn, type Spot } from './spots';

export interface Run {
  from: Spot;
  to: Spot;
  segments: Kbl[];
  /** Also those of no length that lie on it. */
  areas: Kbl[];
}

const turned = (run: Run): Run => ({ ...run, from: run.to, to: run.from, segments: [...run.segments].reverse() });

function extended(run: Run, rest: Run[]): Run {
  for (;;) {
    const { node } = run.to;
    // Two areas on one segment lie on each other; they are not one way there and back.
    const meets = (other: Run): boolean =>
      !!node && [other.from.node, other.to.node].includes(node) && !run.segments.includes(other.segments[0]!);
    const index = rest.findIndex(meets);
    if (index < 0) return run;
    const [found] = rest.splice(index, 1);
    const next = found!.from.node === node ? found! : turned(found!);
    run = {
      from: run.from,
      to: next.to,
      segments: [...run.segments, ...next.segments],
      areas: [...run.areas, ...next.areas],
    };
  }
}

/** An area that cannot be located is left out, and so counts as not carried. */
export function runsOf(c: Conversion, areas: readonly Kbl[]): Run[] {
  const pieces = areas.flatMap((area): Run[] => {
    const segment = area.parent!;
    const from = spotOn(c, segment, area, 'Start_location', 'Absolute_start_location');
    const to = spotOn(c, segment, area, 'End_location', 'Absolute_end_location');
    area.isTaken = !!from && !!to;
    return from && to ? [{ from, to, segments: [segment], areas: [area] }] : [];
  });
  const isRing = ({ segments: [segment], areas: [area] }: Run): boolean =>
    segment!.peekRef('Start_node') === segment!.peekRef('End_node') &&
    area!.peek('Start_location') !== area!.peek('End_location');
  const isPoint = (piece: Run): boolean => sameSpot(piece.from, piece.to) && !isRing(piece);
  const rest = pieces.filter((piece) => !isPoint(piece));
  const runs: Run[] = [];
  for (let first = rest.shift(); first; first = rest.shift())
    runs.push(turned(extended(turned(extended(first, rest)), rest)));

  for (const point of pieces.filter(isPoint)) {
    const touches = (area: Kbl): boolean =>
      pieces.some(
        (piece) => piece.areas[0] === area && [piece.from, piece.to].some((end) => sameSpot(end, point.from)),
      );
    const host = runs.find((run) => run.areas.some(touches));
    if (host) host.areas = [...host.areas, ...point.areas];
    else runs.push(point);
  }
  return runs;
}
