// What an engineer asks of a wire or a splice, which the file spreads over many elements.
import { cavityAt } from '../harness/connectors/cavities';
import { placeOfCavity, placeText } from '../harness/connectors/contacts';
import { partOf } from '../harness/parts/parts';
import { readSplice } from '../harness/splices/splices';
import { cavitiesOf, outerEndsOf, partsAt, wireName, type Wire, type WireEnd } from '../harness/wires/wires';
import { present, unique } from '../lists';
import type { Vec } from '../model/vec';
import { compareNames } from '../wording';

export interface Fact {
  text: string;
  /** What it consists of, so that a rename of these is no change. */
  elements: Vec<unknown>[];
}

function contactOf(end: WireEnd | undefined): Fact | undefined {
  if (!end) return undefined;
  const cavities = cavitiesOf(end);
  const receptions = present(
    end.usedBy('WireMountingDetail', 'ReferencedWireEnd').map((each) => each.ref('ContactedWireReception')),
  );
  const [part] = partsAt(end);
  if (cavities.length > 0) {
    const places = present(cavities.map(cavityAt)).map((cavity) => placeText(placeOfCavity(cavity)));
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

/** "From" and "To" of a wire; a splice's wires, side by side. */
export function factsOf(element: Vec<unknown> | undefined): Map<string, Fact> {
  const facts = new Map<string, Fact>();
  const wire = element && onlyWireOf(element);
  (wire ? outerEndsOf(wire) : []).map(contactOf).forEach((fact, i) => fact && facts.set(i ? 'To' : 'From', fact));
  const splice = element && element === partOf(element) ? readSplice(partOf(element)!) : undefined;
  for (const reception of splice ? [...splice.receptions, undefined] : []) {
    const wires = splice!.contacts.filter((contact) => contact.reception === reception).map((contact) => contact.wire);
    const name = reception?.reference.text('Identification');
    const text = wires.map(wireName).sort(compareNames).join(', ');
    if (wires.length > 0)
      facts.set(name && splice!.receptions.length > 1 ? `${name} wires` : 'Wires', { text, elements: wires });
  }
  return facts;
}
