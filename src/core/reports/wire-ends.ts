// Where a row of the cut list runs from and to, what is fitted there, and whether its route can be trusted.
import { missedEndsOf } from '../checks/engineering/shared/routings';
import { hasTrueLength } from '../checks/engineering/shared/unreliable-lengths';
import { slotNumberOf } from '../harness/connectors/cavities';
import { fittingName } from '../harness/connectors/cavity-rows';
import { isContactPresent, isPartPresent, mountingsHolding } from '../harness/connectors/contacts';
import { isSpliceTerminal, terminalAt, type Terminal } from '../harness/connectors/terminal-poles';
import { piecesByCore } from '../harness/lengths/cut-cores';
import { isCutWithCable } from '../harness/lengths/cut-length';
import { partOf, type Part } from '../harness/parts/parts';
import { routesOf } from '../harness/routes/routes';
import { segmentLengthMm } from '../harness/topology/topology';
import { chosenCavitiesOf, chosenPartsAt } from '../harness/variants/chosen-contacts';
import { isPresent } from '../harness/variants/presence';
import {
  contactPointsOf,
  isWrapper,
  outerEndsOf,
  partsAt,
  siblingsOf,
  type Wire,
  type WireEnd,
} from '../harness/wires/wires';
import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { withAliases } from '../model/names';
import { lengthMm } from '../model/units';
import type { Vec } from '../model/vec';

/** One contact may be mounted in the connectors of several variants. */
function cavityAtEnd(end: WireEnd): Vec<V.CavityReference> | undefined {
  const cavities = chosenCavitiesOf(end);
  return cavities.find(isPartPresent) ?? cavities[0];
}

function partAtEnd(end: WireEnd): Part | undefined {
  return partOf(cavityAtEnd(end)) ?? chosenPartsAt(end)[0];
}

type PartName = string | undefined;
type Naming = (part: Part) => string;

const endPartsOf = (wire: Wire, nameOf: Naming): PartName[] =>
  outerEndsOf(wire)
    .map((end) => end && partAtEnd(end))
    .map((part) => part && nameOf(part));

/** The parts at a core's two ends. A splice that the core was cut for appears twice, and is no end of the cable. */
function coreEndParts(pieces: readonly Wire[], nameOf: Naming): PartName[] {
  const all = pieces.flatMap((piece) => endPartsOf(piece, nameOf));
  return pieces.length === 1 ? all : all.filter((name) => !name || all.indexOf(name) === all.lastIndexOf(name));
}

/** Cores may be written in either direction, and may fork to several parts. */
function cableEndParts(wire: Wire, nameOf: Naming): PartName[] {
  const [from, to]: [string[], string[]] = [[], []];
  for (const pieces of piecesByCore(siblingsOf(wire))) {
    const [first, ...rest] = coreEndParts(pieces, nameOf);
    const isReversed = !from.includes(first!) && (to.includes(first!) || rest.some((name) => from.includes(name!)));
    (isReversed ? to : from).push(...present([first]));
    (isReversed ? from : to).push(...present(rest));
  }
  return [from, to].map((names) => unique(names).join(', ') || undefined);
}

/** A sheath or a twist ends where its cores do. */
export function endPartNamesOf(wire: Wire, nameOf: Naming = (part) => part.name): PartName[] {
  const own = endPartsOf(wire, nameOf);
  return isWrapper(wire) && !own.some(Boolean) ? cableEndParts(wire, nameOf) : own;
}

/** Alternatives of the 150% harness are all named. */
const fittingsText = (roles: (Vec<unknown> | undefined)[]): string | null =>
  unique(present(roles.map(partOf)).filter(isPresent).map(fittingName)).join(' or ') || null;

/** A splice, and a contact that is part of its housing, are not crimped on in the cutting room. */
const isCrimpedOn = (terminal: Terminal): boolean =>
  !isSpliceTerminal(terminal) && !!terminal.parent?.is('OccurrenceOrUsage');

export interface EndDetails {
  slot: string | null;
  cavity: string | null;
  terminal: string | null;
  seal: string | null;
  strippingMm: number | null;
}

/** What the cutting room does at a wire end, and where the end is plugged in. */
export function endDetailsOf(end: WireEnd | undefined): EndDetails {
  const cavity = end && cavityAtEnd(end);
  const points = end ? contactPointsOf(end).filter(isContactPresent) : [];
  const mountings = points.flatMap((point) => mountingsHolding(point, end!));
  return {
    slot: (cavity && slotNumberOf(cavity)) ?? null,
    cavity: cavity?.ref('ReferencedCavity')?.text('CavityNumber') ?? cavity?.text('Identification') ?? null,
    terminal: fittingsText(present(points.map(terminalAt)).filter(isCrimpedOn)),
    seal: fittingsText(mountings.map((mounting) => mounting.ref('MountedCavitySeal'))),
    strippingMm: lengthMm(end?.child('StrippingLength')) ?? null,
  };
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
  return withAliases(unique(warnings).join('; '), [wire.file]) || null;
}
