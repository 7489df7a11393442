// The fact sheet of a wire, or of one core of a cable.
import { partOf, partVersionOf } from '../../../../core/harness/parts/parts';
import { lacksRoute, planRoute } from '../../../../core/harness/routes/route-plans';
import { routedLengthMm, routesOf } from '../../../../core/harness/routes/routes';
import { chosenCavitiesOf, chosenPartsAt } from '../../../../core/harness/variants/chosen-contacts';
import { wireFacts } from '../../../../core/harness/wires/wire-facts';
import {
  isFree,
  isListedWire,
  outerEndsOf,
  routingsOf,
  siblingsOf,
  tapsOf,
  type Wire,
} from '../../../../core/harness/wires/wires';
import type { Workspace } from '../../../../core/package/workspace';
import { mm, mm2 } from '../../../../core/wording';
import type { Fact, FactSheet } from './fact-sheet';

export function wireSheet(workspace: Workspace, wire: Wire): FactSheet {
  const { areaMm2, colours } = wireFacts(workspace, wire);
  const cable = partOf(wire)!;
  const routings = routingsOf(wire);
  const [first, last] = outerEndsOf(wire);
  const ends = [first, ...tapsOf(wire), last].map((end, i, all): Fact => {
    const cavity = end && chosenCavitiesOf(end)[0];
    const number = cavity?.ref('ReferencedCavity')?.text('CavityNumber') ?? cavity?.text('Identification');
    return [
      i === 0 ? 'From' : i === all.length - 1 ? 'To' : all.length > 3 ? `Via ${i}` : 'Via',
      !end || isFree(end) ? 'a free end' : (chosenPartsAt(end)[0] ?? 'a contact point'),
      number && `, cavity ${number}`,
    ];
  });
  const values: Fact[] = [
    ['Cross-section', mm2(areaMm2)],
    ['Colour', colours.map(({ key }) => key).join('/') || undefined],
  ];
  const routes = routesOf(wire);
  return {
    facts: [
      // The inspector has fields for these, for every wire that can be edited.
      ...(isListedWire(wire) ? [] : values),
      ...ends,
      ['Routed length', routings.length === 0 ? 'not routed' : mm(routedLengthMm(wire))],
      ['Reason', lacksRoute(wire) ? planRoute(wire, routings[0]).obstacle : undefined],
      ['Core of', siblingsOf(wire).length > 1 ? cable : undefined],
      ['Part', partVersionOf(cable)],
    ],
    lists: routes.map(({ steps }, i) => ({
      title: routes.length > 1 ? `Route ${i + 1}` : 'Route',
      elements: steps.map((step) => step.segment),
    })),
  };
}
