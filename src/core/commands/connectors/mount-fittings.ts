// Puts a terminal or a seal in the place of the one that is there.
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import {
  contactPointsOn,
  terminalAt,
  wiresAt,
  type ContactPoint,
  type Terminal,
} from '../../harness/connectors/terminal-poles';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { removeIfOrphaned } from './fittings';
import { removeContactPoint } from './mounting';

/** Crimp data and receptions belong to the old terminal. */
function dropDetails(tx: Transaction, point: ContactPoint): void {
  const details = point.subtree().filter((each) => each.is('WireMountingDetail') || each.is('CavityMountingDetail'));
  if (details.length > 0) tx.notify(`The mounting details of contact "${point.name}" went with its old terminal.`);
  for (const detail of details) removeWithUses(tx, detail);
}

function handOverMatings(tx: Transaction, old: Terminal, next: Terminal): void {
  for (const { owner, field } of old.uses().filter((use) => use.owner.is('MatingPoint'))) {
    if (contactPointsOn(old).length === 0) tx.substitute(owner, field, old, [next]);
  }
  if (next.supports('ComponentPort')) tx.setIds(next, 'ComponentPort', old.refIds('ComponentPort'));
}

/** The points must have the same terminal, or none. */
export function mountTerminal(tx: Transaction, points: readonly ContactPoint[], next: Terminal | undefined): void {
  const old = terminalAt(points[0]!);
  for (const point of points) {
    dropDetails(tx, point);
    tx.link(point, 'MountedTerminal', next ?? []);
    if (!next && wiresAt(point).length === 0) removeContactPoint(tx, point);
  }
  if (old && next) handOverMatings(tx, old, next);
  removeIfOrphaned(tx, old, true);
}

export function mountSeal(
  tx: Transaction,
  mounting: Vec<V.WireMounting>,
  next: Vec<V.CavitySealRole> | undefined,
): void {
  const old = mounting.ref('MountedCavitySeal');
  tx.link(mounting, 'MountedCavitySeal', next ?? []);
  removeIfOrphaned(tx, old, true);
}
