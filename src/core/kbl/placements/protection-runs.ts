// KBL gives a protection one area on each segment. Areas that meet at a node become one run with a path.
import { sum } from '../../lists';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import { samePosition, positionOn, type KblPosition } from './positions';

export interface ProtectionRun {
  from: KblPosition;
  to: KblPosition;
  segments: Kbl[];
  /** The run's areas, including any of zero length that lie on it. */
  areas: Kbl[];
}

const reverseRun = (run: ProtectionRun): ProtectionRun => ({
  ...run,
  from: run.to,
  to: run.from,
  segments: [...run.segments].reverse(),
});

/** Extends the run at its end with each run of `rest` that joins on, and removes those from `rest`. */
function extendRun(run: ProtectionRun, rest: ProtectionRun[]): ProtectionRun {
  for (;;) {
    const { node } = run.to;
    // Two areas on one segment overlap. They are not one run that goes there and back.
    const meets = (other: ProtectionRun): boolean =>
      !!node && [other.from.node, other.to.node].includes(node) && !run.segments.includes(other.segments[0]!);
    const found = rest.find(meets);
    if (!found) return run;
    rest.splice(rest.indexOf(found), 1);
    const next = found.from.node === node ? found : reverseRun(found);
    run = {
      from: run.from,
      to: next.to,
      segments: [...run.segments, ...next.segments],
      areas: [...run.areas, ...next.areas],
    };
  }
}

/** An area that cannot be located is left out, and so counts as not carried. */
export function protectionRunsOf(c: Conversion, areas: readonly Kbl[]): ProtectionRun[] {
  const areaRuns = areas.flatMap((area): ProtectionRun[] => {
    const segment = area.parent!;
    const from = positionOn(c, segment, area, 'Start_location', 'Absolute_start_location');
    const to = positionOn(c, segment, area, 'End_location', 'Absolute_end_location');
    area.isCarried = !!from && !!to;
    return from && to ? [{ from, to, segments: [segment], areas: [area] }] : [];
  });
  const isRing = ({ segments: [segment], areas: [area] }: ProtectionRun): boolean =>
    segment!.peekRef('Start_node') === segment!.peekRef('End_node') &&
    area!.peek('Start_location') !== area!.peek('End_location');
  const isPoint = (areaRun: ProtectionRun): boolean => samePosition(areaRun.from, areaRun.to) && !isRing(areaRun);
  const rest = areaRuns.filter((areaRun) => !isPoint(areaRun));
  const runs: ProtectionRun[] = [];
  for (let first = rest.shift(); first; first = rest.shift())
    runs.push(reverseRun(extendRun(reverseRun(extendRun(first, rest)), rest)));

  for (const point of areaRuns.filter(isPoint)) {
    const touches = (area: Kbl): boolean =>
      areaRuns.some(
        (areaRun) =>
          areaRun.areas[0] === area && [areaRun.from, areaRun.to].some((end) => samePosition(end, point.from)),
      );
    const touching = runs.find((run) => run.areas.some(touches));
    if (touching) touching.areas = [...touching.areas, ...point.areas];
    else runs.push(point);
  }
  return runs;
}

/** The position halfway along the run. Undefined if it has no length, or an unknown one. */
export function centreOfRun(c: Conversion, { from, to, segments }: ProtectionRun): KblPosition | undefined {
  let at = from;
  const stretches = segments.map((segment, i) => {
    const length = c.cached(segmentLengthOf, segment) ?? NaN;
    const nodes = [segment.peekRef('Start_node'), segment.peekRef('End_node')];
    const offsetOf = (position: KblPosition): number =>
      position.node ? (position.node === nodes[0] ? 0 : length) : position.offsetMm;
    const next = segments[i + 1];
    const nextNodes = [next?.peekRef('Start_node'), next?.peekRef('End_node')];
    const node = next && nodes.find((each) => each !== at.node && nextNodes.includes(each));
    const fromMm = offsetOf(at);
    at = node ? { node } : to;
    return { segment, fromMm, signedMm: offsetOf(at) - fromMm };
  });
  let remainingMm = sum(stretches.map(({ signedMm }) => Math.abs(signedMm))) / 2;
  if (!(remainingMm > 0)) return undefined;
  for (const { segment, fromMm, signedMm } of stretches) {
    if (remainingMm <= Math.abs(signedMm)) return { segment, offsetMm: fromMm + Math.sign(signedMm) * remainingMm };
    remainingMm -= Math.abs(signedMm);
  }
  return undefined;
}
