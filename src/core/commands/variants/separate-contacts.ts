// Gives each wire end its own contact point, where the wires differ in modules or conditions.
import * as z from 'zod';
import { copyOf } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { ContactPoint } from '../../harness/connectors/terminal-poles';
import { mixesVariants } from '../../harness/connectors/variant-contacts';
import { endsAtContactPoint } from '../../harness/wires/wires';
import { defineCommand, member, name } from '../command';
import { unmount } from '../connectors/wire-mountings';
import { shareMemberships } from '../containers';
import { freeName } from '../naming';
import { findUnique, scopeOf } from '../resolve';

/** The copy has the same terminal, cavities, wires and conditions. */
export function copyContactPoint(tx: Transaction, point: ContactPoint, after = point): ContactPoint {
  const Identification = freeName(point.file, ['ContactPoint'], point.name);
  const copy = tx.addAfter(after, copyOf(point, { Identification }));
  shareMemberships(tx, point, copy);
  return copy;
}

/** Each end keeps its side, its seal and its crimp data. */
export function separateEnds(tx: Transaction, point: ContactPoint): void {
  let last = point;
  for (const end of endsAtContactPoint(point).slice(1)) {
    last = copyContactPoint(tx, point, last);
    for (const other of endsAtContactPoint(last)) if (other !== end) unmount(tx, last, other);
    unmount(tx, point, end);
  }
}

export function separateMixed(tx: Transaction, points: readonly ContactPoint[]): void {
  for (const point of points.filter(mixesVariants)) {
    separateEnds(tx, point);
    tx.notify(
      `The wires of contact "${point.name}" differ in modules or conditions, so each now has its own contact point.`,
    );
  }
}

export const separateContact = defineCommand({
  schema: z.strictObject({ op: z.literal('separateContact'), contact: name, member }),
  label: 'Give each wire its own contact point',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const byId = scope.files.flatMap((file) => file.byId(command.contact)?.as('ContactPoint') ?? []);
    const points = byId.length > 0 ? byId : scope.files.flatMap((file) => file.all('ContactPoint'));
    const point = findUnique(scope, 'contact point', command.contact, points);
    separateEnds(tx, point ?? refuse(`there is no contact point "${command.contact}"`));
  },
});
