// A plug seals a cavity only in the harnesses in which no wire takes it.
import { cavityAt } from '../../harness/connectors/cavities';
import { partOf, roleOf, type Part } from '../../harness/parts/parts';
import { canCoexist, hasChoice, isMetWhenever, isPresent } from '../../harness/variants/presence';
import { allOf, anyOf, presenceRuleOf } from '../../harness/variants/presence-rules';
import { endsAtContactPoint, wireOf } from '../../harness/wires/wires';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

type CavityReference = Vec<V.CavityReference>;

const pluggedBy = (part: Part): CavityReference[] => roleOf(part, 'CavityPlugRole')?.refs('PluggedCavityRef') ?? [];

/** Each wire in the cavity, with the mounting that puts it there. */
const contactsIn = (cavity: CavityReference): Vec<unknown>[][] =>
  cavity.usedBy('CavityMounting', 'EquippedCavityRef').flatMap((mounting) =>
    present([mounting.closest('ContactPoint')])
      .flatMap(endsAtContactPoint)
      .map((end) => [mounting, wireOf(end)]),
  );

function isWired(cavity: CavityReference, plug: Part): boolean {
  const contacts = contactsIn(cavity);
  if (hasChoice(plug.file) || contacts.length === 0) return contacts.some((contact) => contact.every(isPresent));
  const wired = anyOf(contacts.map((contact) => allOf(contact.map(presenceRuleOf))));
  return isMetWhenever(wired, allOf([plug, cavity].map(presenceRuleOf)));
}

/** Whether wires take the plug's cavities in the chosen harness or, if none is chosen, in every harness. */
export function isDisplacedPlug(part: Part): boolean {
  const cavities = pluggedBy(part);
  return cavities.length > 0 && cavities.every((cavity) => isWired(cavity, part));
}

const cavityName = (cavity: CavityReference): string =>
  `${partOf(cavity)?.name} cavity ${cavityAt(cavity)?.name ?? cavity.name}`;

export const pluggedCavityNames = (part: Part): string[] => pluggedBy(part).map(cavityName);

/** The plug's cavities that some variants wire. There are none once a harness is chosen. */
export function variantCavityNames(part: Part): string[] {
  if (hasChoice(part.file)) return [];
  const isEverWired = (cavity: CavityReference): boolean =>
    contactsIn(cavity).some((contact) => contact.every((element) => canCoexist(element, part)));
  return pluggedBy(part).filter(isEverWired).map(cavityName);
}
