// Where a contact goes: a cavity, or a ring terminal, which has none.
import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { cavitiesIn, connectorOf, type Cavity } from '../../harness/connectors/cavities';
import { allCavitiesIn } from '../../harness/connectors/inserts';
import { pointsOn, type ContactPoint } from '../../harness/connectors/poles';
import { kindOf, roleOf, type Part } from '../../harness/parts/parts';
import { endsAtContactPoint, wireName, wireOf, type WireEnd } from '../../harness/wires/wires';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { listed } from '../../wording';
import { name } from '../command';
import { findAnyPart, resolveWire, scopeAround, type Scope } from '../resolve';

export interface Socket {
  part: Part;
  cavity?: Cavity;
}

export const socketFields = { connector: name, cavity: name.optional() };
export const socketInput = z.strictObject(socketFields);

/** By its number or XML id. "B/2" is cavity 2 of slot B, or of the insert in it. */
export function resolveCavity(part: Part, wanted: string): Cavity {
  const own = cavitiesIn(part).find((each) => [each.name, each.cavity.id, each.reference?.id].includes(wanted));
  if (own) return own;
  const all = allCavitiesIn(part);
  const [first, second] = all.filter((each) => each.name === wanted);
  if (second) refuse(`several inserts of "${part.name}" have a cavity "${wanted}"; name the insert as the connector`);
  const names = all.map((each) => each.name);
  return first?.cavity ?? refuse(`"${part.name}" has no cavity "${wanted}"; it has ${listed(names, 20) || 'none'}`);
}

export function resolveSocket(scope: Scope, input: z.output<typeof socketInput>): Socket {
  const holds = (each: Part): boolean => ['connector', 'component', 'terminal'].includes(kindOf(each));
  const part = findAnyPart(scope, input.connector, holds) ?? refuse(`there is no part "${input.connector}"`);
  if (kindOf(part) === 'splice')
    refuse(`"${part.name}" is a splice; "connectWires" and "disconnectWire" change its wires`);
  if (input.cavity === undefined)
    return kindOf(part) === 'terminal'
      ? { part }
      : refuse(`"cavity" is missing, and "${part.name}" is no ring terminal`);
  const cavity = resolveCavity(part, input.cavity);
  return { part: connectorOf(cavity), cavity };
}

export const socketText = ({ part, cavity }: Socket): string =>
  cavity ? `cavity ${cavity.name} of "${part.name}"` : `"${part.name}"`;

/** The cavity as it is now: a `Cavity` is read once, and does not follow edits. */
export const current = (cavity: Cavity): Cavity =>
  cavitiesIn(connectorOf(cavity)).find((each) => each.role === cavity.role && each.cavity === cavity.cavity)!;

export const pointsIn = ({ part, cavity }: Socket): ContactPoint[] =>
  cavity ? current(cavity).contactPoints : pointsOn(roleOf(part, 'TerminalRole')!);

export const endsIn = (socket: Socket): WireEnd[] => unique(pointsIn(socket).flatMap(endsAtContactPoint));

export const quoted = (ends: readonly WireEnd[]): string => listed(ends.map((end) => `"${wireName(wireOf(end))}"`));

export function resolveEndIn(scope: Scope, socket: Socket, wanted: string): WireEnd {
  const wire = resolveWire(scopeAround(scope, socket.part), wanted);
  return (
    endsIn(socket).find((end) => wireOf(end) === wire) ?? refuse(`wire "${wanted}" is not in ${socketText(socket)}`)
  );
}

export function cavityReference(tx: Transaction, given: Cavity): Vec<V.CavityReference> {
  const { role, cavity, reference } = current(given);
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
