// The copper on each side of a splice.
import { present, sumIfKnown, unique } from '../../lists';
import { roundOff, type NumberRange } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import { compareNames, figure, mm2 } from '../../wording';
import { routesOf } from '../routes/routes';
import type { Node } from '../topology/topology';
import { hasChoice, isPresent } from '../variants/presence';
import { wireFacts, type WireFacts } from '../wires/wire-facts';
import { endsAtContactPoint, isTap, outerEndsOf, wireName, type WireEnd } from '../wires/wires';
import { coexistingEnds } from './coexisting-ends';
import { derivedSidesOf } from './derived-sides';
import { receptionRange } from './reception-ranges';
import { contactingOf, type Contact, type Reception, type Splice } from './splices';

export interface SideWire extends Contact, WireFacts {
  name: string;
  /** Whether the wire arrives from the other side, runs past the splice and turns back. */
  turnsBack: boolean;
}

export interface SpliceSide {
  /** Undefined for the wires whose side the file leaves open. */
  reception: Reception | undefined;
  /** Whether only the routes say that these wires share a side. Such a side has no reception. */
  isDerived: boolean;
  /** The neighbouring node that a derived side faces. */
  towards: Node | undefined;
  node: Node | undefined;
  wires: SideWire[];
  /** The total area of its wires, over all variants that the choice of modules leaves. */
  areaMm2: number | undefined;
  range: NumberRange | undefined;
  warnings: string[];
}

export function turnsBack({ body }: Splice, { wire, end }: Contact): boolean {
  const isFirst = outerEndsOf(wire)[0] === end;
  return !!body && !isTap(end) && routesOf(wire).some(({ steps }) => steps.at(isFirst ? 0 : -1)!.segment === body);
}

function totalArea(wires: readonly SideWire[]): number | undefined {
  const total = sumIfKnown(wires.map((wire) => wire.areaMm2));
  return total === undefined ? undefined : roundOff(total);
}

/** The contacts of the chosen harness. A splice that is itself left out keeps all its contacts. */
export function chosenContacts({ part, contacts, contactPoints }: Splice): Contact[] {
  if (!hasChoice(part.file) || !isPresent(part)) return contacts;
  const ends = new Set(contactPoints.filter(isPresent).flatMap(endsAtContactPoint));
  return contacts.filter(({ wire, end }) => isPresent(wire) && ends.has(end));
}

/**
 * The splice's predefined variants that may be built. Under a choice of modules, they must hold exactly the chosen
 * wires.
 */
function chosenVariants(splice: Splice): Splice['contactPoints'] {
  if (contactingOf(splice) !== 'perVariant') return [];
  if (!hasChoice(splice.part.file) || !isPresent(splice.part)) return splice.contactPoints;
  const complete = splice.contactPoints.filter((point) => [point, ...endsAtContactPoint(point)].every(isPresent));
  const count = chosenContacts(splice).length;
  const exact = complete.filter((point) => endsAtContactPoint(point).length === count);
  if (exact.length > 0) return exact;
  return new Set(complete.flatMap(endsAtContactPoint)).size === count ? complete : [];
}

/** The sets of wire ends that can be in the splice together. A choice of modules leaves only one. */
function chosenVehicles(splice: Splice): ReadonlySet<WireEnd>[] {
  return hasChoice(splice.part.file) ? [new Set(chosenContacts(splice).map(({ end }) => end))] : coexistingEnds(splice);
}

function rangeWarnings(splice: Splice, wires: readonly SideWire[], range: NumberRange): string[] {
  // Variants are never in the splice together, so each is judged alone.
  const variants = chosenVariants(splice);
  const vehicles = variants.length > 0 ? [] : chosenVehicles(splice);
  const wiresByVariant =
    variants.length > 0
      ? variants.map((point) => ({
          variant: ` in ${point.name}`,
          wires: wires.filter(({ end }) => endsAtContactPoint(point).includes(end)),
        }))
      : vehicles.map((ends) => ({
          variant: vehicles.length > 1 ? ' in some variant' : '',
          wires: wires.filter(({ end }) => ends.has(end)),
        }));
  const allowed = `${figure(range.min)} to ${mm2(range.max)}`;
  const warnings = present(
    wiresByVariant.map(({ variant, wires }) => {
      const area = totalArea(wires);
      if (area === undefined)
        return `A wire${variant} has no cross-section, so the range of ${allowed} is not checked.`;
      if (area >= range.min - 1e-9 && area <= range.max + 1e-9) return undefined;
      return `${mm2(area)}${variant} is ${area < range.min ? 'below' : 'above'} the reception's range of ${allowed}.`;
    }),
  );
  return unique(warnings);
}

/**
 * One side for each reception, or else for each direction that the routes give, and one more for the wires that have
 * no side.
 */
export function sidesOf(workspace: Workspace, splice: Splice): SpliceSide[] {
  const wires = chosenContacts(splice)
    .map((contact) => {
      const facts = wireFacts(workspace, contact.wire);
      return { ...contact, ...facts, name: wireName(contact.wire), turnsBack: turnsBack(splice, contact) };
    })
    .sort((a, b) => compareNames(a.name, b.name));
  const sideWith = (own: SideWire[], reception?: Reception): SpliceSide => {
    const range = reception && receptionRange(workspace, splice, reception);
    return {
      reception,
      isDerived: false,
      towards: undefined,
      node: reception ? reception.node : splice.nodes.length === 1 ? splice.nodes[0] : undefined,
      wires: own,
      areaMm2: totalArea(own),
      range,
      warnings: range && wires.length > 0 ? rangeWarnings(splice, own, range) : [],
    };
  };
  const allOpen = wires.length > 0 && wires.every((wire) => !wire.reception) && !splice.oriented;
  const sides = allOpen
    ? derivedSidesOf(splice, wires).map(({ contacts, node, towards }) => ({
        ...sideWith(contacts),
        isDerived: true,
        node,
        towards,
      }))
    : splice.receptions.map((reception) =>
        sideWith(
          wires.filter((wire) => wire.reception === reception),
          reception,
        ),
      );
  const open = wires.filter((wire) => !sides.some((side) => side.wires.includes(wire)));
  return open.length > 0 || sides.length === 0 ? [...sides, sideWith(open)] : sides;
}
