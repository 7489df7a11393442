import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { plugsIn } from '../../harness/connectors/cavities';
import { mountingsHolding } from '../../harness/connectors/contacts';
import { terminalAt, wiresAt, type ContactPoint } from '../../harness/connectors/terminal-poles';
import { partOf, type Part } from '../../harness/parts/parts';
import type { WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import {
  cavityReference,
  rereadCavity,
  resolveEndIn,
  resolveHolder,
  holderText,
  type ContactHolder,
} from './contact-holder';
import { addFitting, fittingChoice, isChosenFitting, removeIfOrphaned, type FittingChoice } from './fittings';
import { mountSeal, mountTerminal } from './mount-fittings';
import { addContactPoint, checkAvailable, contactOf, mountingsIn, replacePlugs } from './mounting';

interface ContactEdit {
  tx: Transaction;
  workspace: Workspace;
  holder: Required<ContactHolder>;
  end: WireEnd | undefined;
}

const servedParts = ({ holder }: ContactEdit, points: ContactPoint[]): Part[] => {
  const wires = present(points.flatMap(wiresAt).map(partOf));
  return wires.length > 0 ? wires : [holder.part];
};

function setTerminal(edit: ContactEdit, choice: FittingChoice | null): void {
  const { tx, workspace, holder } = edit;
  const points = contactOf(holder, edit.end);
  if (points.length === 0 && choice) {
    checkAvailable(holder);
    points.push(addContactPoint(tx, holder));
  }
  const oldRoles = unique(points.map(terminalAt));
  if (oldRoles.length > 1 && !edit.end) refuse(`${holderText(holder)} holds alternatives; say which "wire" is meant`);
  for (const old of oldRoles.filter((each) => (choice ? !isChosenFitting(workspace, each, choice) : each))) {
    const terminalPoints = points.filter((point) => terminalAt(point) === old);
    const next =
      choice && addFitting(tx, workspace, holder, ['terminal', choice], old, servedParts(edit, terminalPoints));
    mountTerminal(tx, terminalPoints, next ?? undefined);
  }
}

function setSeal(edit: ContactEdit, choice: FittingChoice | null): void {
  const { tx, workspace, holder, end } = edit;
  const points = contactOf(holder, end);
  const mountings = points.flatMap((point) => (end ? mountingsHolding(point, end) : point.children('WireMounting')));
  if (choice && mountings.length === 0) refuse(`a seal sits on a wire, and ${holderText(holder)} holds none`);
  if (mountings.length > 1 && !end) refuse(`${holderText(holder)} holds several contacts; say which "wire" is meant`);
  for (const mounting of mountings) {
    const old = mounting.ref('MountedCavitySeal');
    if (choice && isChosenFitting(workspace, old, choice)) continue;
    if (choice && mounting.refs('ReferencedWireEnd').length > 1)
      tx.notify(`One seal does not close round the several wires in ${holderText(holder)}.`);
    const next = choice && addFitting(tx, workspace, holder, ['seal', choice], old, servedParts(edit, points));
    mountSeal(tx, mounting, next ?? undefined);
  }
}

function setPlug({ tx, workspace, holder }: ContactEdit, choice: FittingChoice | null): void {
  const oldRoles = plugsIn(rereadCavity(holder.cavity));
  if (choice ? oldRoles.length === 1 && isChosenFitting(workspace, oldRoles[0], choice) : oldRoles.length === 0) return;
  const reference = cavityReference(tx, holder.cavity);
  const next = choice && addFitting(tx, workspace, holder, ['plug', choice], oldRoles[0], [holder.part]);
  if (next) tx.link(next, 'PluggedCavityRef', reference);
  for (const old of oldRoles) tx.substitute(old, 'PluggedCavityRef', reference, []);
  for (const mounting of mountingsIn(holder.cavity)) replacePlugs(tx, mounting);
  for (const old of oldRoles) removeIfOrphaned(tx, old, true);
}

/** `null` removes the part. */
const choice = fittingChoice.nullish();

export const setContactParts = defineCommand({
  schema: z.strictObject({
    op: z.literal('setContactParts'),
    connector: name,
    cavity: name,
    wire: name.optional(),
    terminal: choice,
    seal: choice,
    plug: choice,
    member,
  }),
  label: 'Set terminal, seal or plug',
  run(tx, workspace, { terminal, seal, plug, ...command }) {
    if ([terminal, seal, plug].every((each) => each === undefined)) refuse('give a "terminal", a "seal" or a "plug"');
    const scope = scopeOf(workspace, command.member);
    const holder = resolveHolder(scope, command) as Required<ContactHolder>;
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, holder, command.wire);
    const edit = { tx, workspace, holder, end };
    if (terminal !== undefined) setTerminal(edit, terminal);
    if (seal !== undefined) setSeal(edit, seal);
    if (plug !== undefined) setPlug(edit, plug);
  },
});
