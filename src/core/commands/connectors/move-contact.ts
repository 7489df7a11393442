import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { fittingName } from '../../harness/connectors/cavity-rows';
import { bridgeOf } from '../../harness/connectors/contacts';
import { matesOf } from '../../harness/connectors/couplings';
import { poleOf, terminalAt, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { partOf } from '../../harness/parts/parts';
import { endsAtContactPoint, wireOf, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { defineCommand, member, name } from '../command';
import { freeName } from '../naming';
import { scopeAround, scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { withFollowingParts } from '../variants/follow';
import {
  cavityReference,
  endsIn,
  contactPointsIn,
  resolveEndIn,
  resolveHolder,
  holderInput,
  holderText,
  type ContactHolder,
} from './contact-holder';
import {
  checkAvailable,
  contactOf,
  mountingsIn,
  contactPointName,
  insertWireEnd,
  replacePlugs,
  extractWireEnd,
} from './mounting';

/** Moves contacts to another cavity as they are, with their terminals and seals. */
export function moveToCavity(tx: Transaction, points: ContactPoint[], from: ContactHolder, to: ContactHolder): void {
  if (points.length === 0) return;
  checkAvailable(to);
  const [old, next] = [cavityReference(tx, from.cavity!), cavityReference(tx, to.cavity!)];
  for (const mounting of mountingsIn(from.cavity!, points)) {
    tx.substitute(mounting, 'EquippedCavityRef', old, [next]);
    for (const detail of mounting.children('CavityMountingDetail'))
      tx.substitute(detail, 'EquippedCavityRef', old, [next]);
    replacePlugs(tx, mounting);
  }
  for (const point of points.filter((each) => each.name === contactPointName(from)))
    tx.set(point, 'Identification', freeName(point.file, ['ContactPoint'], contactPointName(to)));
  for (const terminal of unique(present(points.map(terminalAt)))) {
    const label = `Terminal "${fittingName(partOf(terminal)!)}"`;
    if (terminal.parent !== partOf(terminal))
      refuse(`the terminal in ${holderText(from)} is part of its housing, and cannot be moved`);
    if (from.cavity!.role.ref('ConnectorHousingSpecification') !== to.cavity!.role.ref('ConnectorHousingSpecification'))
      tx.notify(`${label} went along into another kind of housing. Check that it fits "${to.part.name}".`);
    for (const mate of matesOf(terminal))
      tx.notify(`${label} is still mated with "${partOf(mate.terminal)?.name ?? mate.terminal.name}".`);
  }
}

function moveWhole(tx: Transaction, points: ContactPoint[], from: ContactHolder, to: ContactHolder): void {
  const displaced = contactPointsIn(to);
  if (from.part !== to.part && [...points, ...displaced].some(bridgeOf))
    refuse('a bridge cannot reach into another connector; "setBridge" takes it apart');
  withFollowingParts(tx, [from.part, to.part], () => {
    moveToCavity(tx, points, from, to);
    moveToCavity(tx, displaced, to, from);
  });
}

function moveEnds(tx: Transaction, ends: WireEnd[], from: ContactHolder, to: ContactHolder): void {
  checkAvailable(to);
  const hadTerminal = contactPointsIn(from).some(terminalAt);
  for (const end of ends) {
    extractWireEnd(tx, from, end);
    insertWireEnd(tx, to, end);
  }
  if (hadTerminal && !contactPointsIn(to).some(terminalAt)) tx.notify(`There is no terminal yet in ${holderText(to)}.`);
}

export const moveContact = defineCommand({
  schema: z.strictObject({
    op: z.literal('moveContact'),
    from: holderInput,
    to: holderInput,
    /** Chooses one of several wires in the cavity. */
    wire: name.optional(),
    swap: z.boolean().default(false),
    member,
  }),
  label: 'Move contact',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const from = resolveHolder(scope, command.from);
    const to = resolveHolder(scopeAround(scope, from.part), command.to);
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, from, command.wire);
    const [points, targetPoints] = [contactOf(from, command.swap ? undefined : end), contactPointsIn(to)];
    if (points.length === 0) refuse(`${holderText(from)} is empty`);
    if (points.some((point) => targetPoints.includes(point))) refuse(`the contact is in ${holderText(to)} already`);

    const heldEnds = unique(points.flatMap(endsAtContactPoint));
    const isCoax = points.some(poleOf);
    const areCavities = !!from.cavity && !!to.cavity;
    const isWhole =
      areCavities && (command.swap || (targetPoints.length === 0 && (!end || heldEnds.length === 1 || isCoax)));
    if (command.swap && !areCavities) refuse('only the contacts of two cavities can be swapped');
    if (!isWhole && (isCoax || heldEnds.length === 0))
      refuse(
        `a ${isCoax ? 'coax contact' : 'terminal without a wire'} can only move to an empty cavity, or be swapped`,
      );
    if (!isWhole && !end && unique(points.map(terminalAt)).length > 1)
      refuse(`${holderText(from)} holds alternatives; say which "wire" moves`);
    const ends = isWhole ? [...heldEnds, ...endsIn(to)] : end ? [end] : heldEnds;
    if (!isWhole && endsIn(to).some((each) => ends.map(wireOf).includes(wireOf(each))))
      refuse('a wire cannot end where it starts');
    withMovedEnds(tx, ends, [from.part, to.part], () =>
      isWhole ? moveWhole(tx, points, from, to) : moveEnds(tx, ends, from, to),
    );
  },
});
