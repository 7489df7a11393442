// Finds the terminals, seals and plugs that are of no use once their contact or cavity has gone.
import { isRingTerminal, sealsAt, terminalAt, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { placementsOf, type Part } from '../../harness/parts/parts';
import { present } from '../../lists';
import type { Vec } from '../../model/vec';

/** The roles of the contact's seals, and of its terminal if that sits in a cavity. */
export function fittingsAt(point: ContactPoint): Vec<unknown>[] {
  return present<Vec<unknown>>([point.child('CavityMounting') && terminalAt(point), ...sealsAt(point)]);
}

/**
 * The role's part, if nothing needs it any more. A placed part, a ring terminal, a component with a pin, and a part
 * that another contact uses are never orphans.
 */
export function orphanOf(role: Vec<unknown> | undefined): Part | undefined {
  const part = role?.exists ? role.parent?.as('OccurrenceOrUsage') : undefined;
  if (!role || !part || placementsOf(part).length > 0) return undefined;
  const isUsed =
    role.uses().some(({ field }) => field === 'MountedTerminal' || field === 'MountedCavitySeal') ||
    !!role.as('CavityPlugRole')?.ref('PluggedCavityRef');
  const hasOtherRoles = part.children('Role').some((each) => each !== role && !each.is('PlaceableElementRole'));
  const terminal = role.as('TerminalRole');
  return isUsed || hasOtherRoles || (terminal && isRingTerminal(terminal)) ? undefined : part;
}

export const fittingNoun = (role: Vec<unknown>): string =>
  role.is('TerminalRole') ? 'Terminal' : role.is('CavityPlugRole') ? 'Plug' : 'Seal';
