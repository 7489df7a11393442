// A contact holder is what a wire end goes into: a connector's cavity, or a ring terminal, which has no cavity.
import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { cavitiesIn, connectorOf, type Cavity } from '../../harness/connectors/cavities';
import { allCavitiesIn } from '../../harness/connectors/inserts';
import { contactPointsOn, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { kindOf, roleOf, type Part } from '../../harness/parts/parts';
import { endsAtContactPoint, wireName, wireOf, type WireEnd } from '../../harness/wires/wires';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { listed } from '../../wording';
import { name } from '../command';
import { findAnyPart, resolveWire, scopeAround, type Scope } from '../resolve';

export interface ContactHolder {
  part: Part;
  cavity?: Cavity;
}

export const holderFields = { connector: name, cavity: name.optional() };
export const holderInput = z.strictObject(holderFields);

/** Finds a cavity by its number or XML id. "B/2" is cavity 2 of slot B, or of the insert in that slot. */
export function resolveCavity(part: Part, wanted: string): Cavity {
  const own = cavitiesIn(part).find((each) => [each.name, each.cavity.id, each.reference?.id].includes(wanted));
  if (own) return own;
  const all = allCavitiesIn(part);
  const [first, second] = all.filter((each) => each.name === wanted);
  if (second) refuse(`several inserts of "${part.name}" have a cavity "${wanted}"; name the insert as the connector`);
  const names = all.map((each) => each.name);
  return first?.cavity ?? refuse(`"${part.name}" has no cavity "${wanted}"; it has ${listed(names, 20) || 'none'}`);
}

export function resolveHolder(scope: Scope, input: z.output<typeof holderInput>): ContactHolder {
  const canHoldContact = (each: Part): boolean => ['connector', 'component', 'terminal'].includes(kindOf(each));
  const part = findAnyPart(scope, input.connector, canHoldContact) ?? refuse(`there is no part "${input.connector}"`);
  if (kindOf(part) === 'splice')
    refuse(`"${part.name}" is a splice; "connectWires" and "disconnectWire" change its wires`);
  if (input.cavity === undefined)
    return kindOf(part) === 'terminal'
      ? { part }
      : refuse(`"cavity" is missing, and "${part.name}" is no ring terminal`);
  const cavity = resolveCavity(part, input.cavity);
  return { part: connectorOf(cavity), cavity };
}

export const holderText = ({ part, cavity }: ContactHolder): string =>
  cavity ? `cavity ${cavity.name} of "${part.name}"` : `"${part.name}"`;

/** Reads the cavity again, because a `Cavity` is a snapshot that does not follow edits. */
export const rereadCavity = (cavity: Cavity): Cavity =>
  cavitiesIn(connectorOf(cavity)).find((each) => each.role === cavity.role && each.cavity === cavity.cavity)!;

export const contactPointsIn = ({ part, cavity }: ContactHolder): ContactPoint[] =>
  cavity ? rereadCavity(cavity).contactPoints : contactPointsOn(roleOf(part, 'TerminalRole')!);

export const endsIn = (holder: ContactHolder): WireEnd[] => unique(contactPointsIn(holder).flatMap(endsAtContactPoint));

export const quotedWireNames = (ends: readonly WireEnd[]): string =>
  listed(ends.map((end) => `"${wireName(wireOf(end))}"`));

export function resolveEndIn(scope: Scope, holder: ContactHolder, wanted: string): WireEnd {
  const wire = resolveWire(scopeAround(scope, holder.part), wanted);
  return (
    endsIn(holder).find((end) => wireOf(end) === wire) ?? refuse(`wire "${wanted}" is not in ${holderText(holder)}`)
  );
}

/** The cavity's CavityReference, which is added if the file lacks it. */
export function cavityReference(tx: Transaction, given: Cavity): Vec<V.CavityReference> {
  const { role, cavity, reference } = rereadCavity(given);
  if (reference) return reference;
  const slot = cavity.parent as Vec<V.Slot>;
  const slotReference =
    ofClass(role.children('SlotReference'), 'SlotReference').find((each) => each.ref('ReferencedSlot') === slot) ??
    tx.add(
      role,
      'SlotReference',
      draft('SlotReference', { Identification: slot.text('SlotNumber'), ReferencedSlot: slot }),
    );
  return tx.add(
    slotReference,
    'CavityReference',
    draft('CavityReference', { Identification: cavity.text('CavityNumber'), ReferencedCavity: cavity }),
  );
}
