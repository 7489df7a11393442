import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { fittingName } from '../../harness/connectors/cavity-rows';
import { bridgeOf } from '../../harness/connectors/contacts';
import { matesOf } from '../../harness/connectors/couplings';
import { poleOf, terminalAt, type ContactPoint } from '../../harness/connectors/poles';
import { partOf } from '../../harness/parts/parts';
import { endsAtContactPoint, wireOf, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { defineCommand, member, name } from '../command';
import { freeName } from '../naming';
import { scopeAround, scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { checkAvailable, contactOf, mountingsIn, pointName, putEnd, replacePlugs, takeEnd } from './mounting';
import {
  cavityReference,
  endsIn,
  pointsIn,
  resolveEndIn,
  resolveSocket,
  socketInput,
  socketText,
  type Socket,
} from './sockets';

/** The contacts go to the other cavity as they are, with their terminals and seals. */
export function reseat(tx: Transaction, points: ContactPoint[], from: Socket, to: Socket): void {
  if (points.length === 0) return;
  checkAvailable(to);
  const [old, next] = [cavityReference(tx, from.cavity!), cavityReference(tx, to.cavity!)];
  for (const mounting of mountingsIn(from.cavity!, points)) {
    tx.substitute(mounting, 'EquippedCavityRef', old, [next]);
    for (const detail of mounting.children('CavityMountingDetail'))
      tx.substitute(detail, 'EquippedCavityRef', old, [next]);
    replacePlugs(tx, mounting);
  }
  for (const point of points.filter((each) => each.name === pointName(from)))
    tx.set(point, 'Identification', freeName(point.file, ['ContactPoint'], pointName(to)));
  for (const terminal of unique(present(points.map(terminalAt)))) {
    const label = `Terminal "${fittingName(partOf(terminal)!)}"`;
    if (terminal.parent !== partOf(terminal))
      refuse(`the terminal in ${socketText(from)} is part of its housing, and cannot be moved`);
    if (from.cavity!.role.ref('ConnectorHousingSpecification') !== to.cavity!.role.ref('ConnectorHousingSpecification'))
      tx.notify(`${label} went along into another kind of housing. Check that it fits "${to.part.name}".`);
    for (const mate of matesOf(terminal))
      tx.notify(`${label} is still mated with "${partOf(mate.terminal)?.name ?? mate.terminal.name}".`);
  }
}

function moveWhole(tx: Transaction, points: ContactPoint[], from: Socket, to: Socket): void {
  const displaced = pointsIn(to);
  if (from.part !== to.part && [...points, ...displaced].some(bridgeOf))
    refuse('a bridge cannot reach into another connector; "setBridge" takes it apart');
  reseat(tx, points, from, to);
  reseat(tx, displaced, to, from);
}

function moveEnds(tx: Transaction, ends: WireEnd[], from: Socket, to: Socket): void {
  checkAvailable(to);
  const hadTerminal = pointsIn(from).some(terminalAt);
  for (const end of ends) {
    takeEnd(tx, from, end);
    putEnd(tx, to, end);
  }
  if (hadTerminal && !pointsIn(to).some(terminalAt)) tx.notify(`There is no terminal yet in ${socketText(to)}.`);
}

export const moveContact = defineCommand({
  schema: z.strictObject({
    op: z.literal('moveContact'),
    from: socketInput,
    to: socketInput,
    /** One of several in the cavity. */
    wire: name.optional(),
    swap: z.boolean().default(false),
    member,
  }),
  label: 'Move contact',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const from = resolveSocket(scope, command.from);
    const to = resolveSocket(scopeAround(scope, from.part), command.to);
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, from, command.wire);
    const [points, there] = [contactOf(from, command.swap ? undefined : end), pointsIn(to)];
    if (points.length === 0) refuse(`${socketText(from)} is empty`);
    if (points.some((point) => there.includes(point))) refuse(`the contact is in ${socketText(to)} already`);

    const all = unique(points.flatMap(endsAtContactPoint));
    const isCoax = points.some(poleOf);
    const areCavities = !!from.cavity && !!to.cavity;
    const isWhole = areCavities && (command.swap || (there.length === 0 && (!end || all.length === 1 || isCoax)));
    if (command.swap && !areCavities) refuse('only the contacts of two cavities can be swapped');
    if (!isWhole && (isCoax || all.length === 0))
      refuse(
        `a ${isCoax ? 'coax contact' : 'terminal without a wire'} can only move to an empty cavity, or be swapped`,
      );
    if (!isWhole && !end && unique(points.map(terminalAt)).length > 1)
      refuse(`${socketText(from)} holds alternatives; say which "wire" moves`);
    const ends = isWhole ? [...all, ...endsIn(to)] : end ? [end] : all;
    if (!isWhole && endsIn(to).some((each) => ends.map(wireOf).includes(wireOf(each))))
      refuse('a wire cannot end where it starts');
    withMovedEnds(tx, ends, [from.part, to.part], () =>
      isWhole ? moveWhole(tx, points, from, to) : moveEnds(tx, ends, from, to),
    );
  },
});
