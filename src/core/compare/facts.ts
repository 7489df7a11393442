// How a wire or a splice is connected. A file spreads this over many elements.
import { cavityAt } from '../harness/connectors/cavities';
import { placeOfCavity, contactPlaceText } from '../harness/connectors/contacts';
import { partOf } from '../harness/parts/parts';
import { readSplice } from '../harness/splices/splices';
import { cavitiesOf, outerEndsOf, partsAt, wireName, type Wire, type WireEnd } from '../harness/wires/wires';
import { present, unique } from '../lists';
import type { Vec } from '../model/vec';
import { compareNames } from '../wording';

export interface WiringFact {
  text: string;
  /** The elements that the text names. They are compared too, so that renaming them does not count as a change. */
  elements: Vec<unknown>[];
}

function contactOf(end: WireEnd | undefined): WiringFact | undefined {
  if (!end) return undefined;
  const cavities = cavitiesOf(end);
  const receptions = present(
    end.usedBy('WireMountingDetail', 'ReferencedWireEnd').map((each) => each.ref('ContactedWireReception')),
  );
  const [part] = partsAt(end);
  if (cavities.length > 0) {
    const places = present(cavities.map(cavityAt)).map((cavity) => contactPlaceText(placeOfCavity(cavity)));
    return { text: unique(places).sort(compareNames).join(' + ') || (part?.name ?? ''), elements: cavities };
  }
  const sides = present(receptions.map((each) => each.text('Identification')));
  return part && { text: [part.name, ...sides].join(' '), elements: [part, ...receptions] };
}

function onlyWireOf(element: Vec<unknown>): Wire | undefined {
  const roles = element.as('OccurrenceOrUsage')?.children('Role') ?? [];
  const wires = roles.flatMap((role) => role.as('WireRole')?.children('WireElementReference') ?? []);
  return element.as('WireElementReference') ?? (wires.length === 1 ? wires[0] : undefined);
}

/** The "From" and "To" of a wire, or the wires on each side of a splice. */
export function factsOf(element: Vec<unknown> | undefined): Map<string, WiringFact> {
  const facts = new Map<string, WiringFact>();
  const wire = element && onlyWireOf(element);
  (wire ? outerEndsOf(wire) : []).map(contactOf).forEach((fact, i) => fact && facts.set(i ? 'To' : 'From', fact));
  const part = element && partOf(element);
  const splice = part && part === element ? readSplice(part) : undefined;
  if (!splice) return facts;
  for (const reception of [...splice.receptions, undefined]) {
    const wires = splice.contacts.filter((contact) => contact.reception === reception).map((contact) => contact.wire);
    const name = reception?.reference.text('Identification');
    const text = wires.map(wireName).sort(compareNames).join(', ');
    if (wires.length > 0)
      facts.set(name && splice.receptions.length > 1 ? `${name} wires` : 'Wires', { text, elements: wires });
  }
  return facts;
}
