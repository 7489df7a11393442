// Which terminals, seals and plugs are of no use once their contact or cavity has gone.
import { isRing, terminalAt, type ContactPoint } from '../../harness/connectors/poles';
import { placementsOf, type Part } from '../../harness/parts/parts';
import { present } from '../../lists';
import type { Vec } from '../../model/vec';

/** Its seals, and its terminal if that sits in a cavity. */
export function fittingsAt(point: ContactPoint): Vec<unknown>[] {
  const seals = point.children('WireMounting').map((each) => each.ref('MountedCavitySeal'));
  return present<Vec<unknown>>([point.child('CavityMounting') && terminalAt(point), ...seals]);
}

/** What has a life of its own is none: a placed part, a ring terminal, a pin, and whatever another contact uses. */
export function orphanOf(role: Vec<unknown> | undefined): Part | undefined {
  const part = role?.exists ? role.parent?.as('OccurrenceOrUsage') : undefined;
  if (!role || !part || placementsOf(part).length > 0) return undefined;
  const isUsed =
    role.uses().some(({ field }) => field === 'MountedTerminal' || field === 'MountedCavitySeal') ||
    !!role.as('CavityPlugRole')?.ref('PluggedCavityRef');
  const isMore = part.children('Role').some((each) => each !== role && !each.is('PlaceableElementRole'));
  const terminal = role.as('TerminalRole');
  return isUsed || isMore || (terminal && isRing(terminal)) ? undefined : part;
}

export const fittingNoun = (role: Vec<unknown>): string =>
  role.is('TerminalRole') ? 'Terminal' : role.is('CavityPlugRole') ? 'Plug' : 'Seal';
