// Where a row of the cut list runs from and to, and whether its route can be trusted.
import { missedEndsOf } from '../checks/engineering/shared/routings';
import { hasTrueLength } from '../checks/engineering/shared/unreliable-lengths';
import { isCutWithCable } from '../harness/lengths/cut-length';
import { routesOf } from '../harness/routes/routes';
import { segmentLengthMm } from '../harness/topology/topology';
import { isWrapper, outerEndsOf, partsAt, siblingsOf, type Wire } from '../harness/wires/wires';
import { groupBy, present, unique } from '../lists';

type PartName = string | undefined;

const endPartsOf = (wire: Wire): PartName[] => outerEndsOf(wire).map((end) => end && partsAt(end)[0]?.name);

/** The parts at a core's two ends. A splice that the core was cut for appears twice, and is no end of the cable. */
function coreEndParts(pieces: readonly Wire[]): PartName[] {
  const all = pieces.flatMap(endPartsOf);
  return pieces.length === 1 ? all : all.filter((name) => !name || all.indexOf(name) === all.lastIndexOf(name));
}

/** Cores may be written in either direction, and may fork to several parts. */
function cableEndParts(wire: Wire): PartName[] {
  const [from, to]: [string[], string[]] = [[], []];
  for (const pieces of groupBy(siblingsOf(wire), (each) => each.ref('ReferencedWireElement') ?? each).values()) {
    const [first, ...rest] = coreEndParts(pieces);
    const isReversed = !from.includes(first!) && (to.includes(first!) || rest.some((name) => from.includes(name!)));
    (isReversed ? to : from).push(...present([first]));
    (isReversed ? from : to).push(...present(rest));
  }
  return [from, to].map((names) => unique(names).join(', ') || undefined);
}

/** A sheath or a twist ends where its cores do. */
export function endPartNamesOf(wire: Wire): PartName[] {
  const own = endPartsOf(wire);
  return isWrapper(wire) && !own.some(Boolean) ? cableEndParts(wire) : own;
}

/** Faults that leave a wire with a length, but probably with a wrong one. */
export function routeWarningOf(wire: Wire): string | null {
  const warnings = (isCutWithCable(wire) ? siblingsOf(wire) : [wire]).flatMap((each) => [
    ...missedEndsOf(each).map(({ end }) => `its route misses "${partsAt(end)[0]!.name}"`),
    ...present(routesOf(each))
      .flatMap(({ steps }) => steps)
      .filter(({ segment }) => segmentLengthMm(segment) !== undefined && !hasTrueLength(segment))
      .map(({ segment }) => `segment "${segment.name}" has a length of 0 or less`),
  ]);
  return unique(warnings).join('; ') || null;
}
