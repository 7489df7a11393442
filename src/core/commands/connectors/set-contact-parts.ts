import * as z from 'zod';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { plugsIn } from '../../harness/connectors/cavities';
import { mountingsHolding } from '../../harness/connectors/contacts';
import { pointsOn, terminalAt, wiresAt, type ContactPoint, type Terminal } from '../../harness/connectors/poles';
import { partOf, type Part } from '../../harness/parts/parts';
import type { WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { addFitting, fittingChoice, isChosen, removeIfOrphaned, type FittingChoice } from './fittings';
import { addPoint, checkAvailable, contactOf, mountingsIn, removePoint, replacePlugs } from './mounting';
import { cavityReference, current, resolveEndIn, resolveSocket, socketText, type Socket } from './sockets';

interface Edit {
  tx: Transaction;
  workspace: Workspace;
  socket: Required<Socket>;
  end: WireEnd | undefined;
}

const served = ({ socket }: Edit, points: ContactPoint[]): Part[] => {
  const wires = present(points.flatMap(wiresAt).map(partOf));
  return wires.length > 0 ? wires : [socket.part];
};

/** Crimp data and receptions belong to the old terminal. */
function dropDetails(tx: Transaction, point: ContactPoint): void {
  const details = point.subtree().filter((each) => each.is('WireMountingDetail') || each.is('CavityMountingDetail'));
  if (details.length > 0) tx.notify(`The mounting details of contact "${point.name}" went with its old terminal.`);
  for (const detail of details) removeWithUses(tx, detail);
}

function handOverMatings(tx: Transaction, old: Terminal, next: Terminal): void {
  for (const { owner, field } of old.uses().filter((use) => use.owner.is('MatingPoint'))) {
    if (pointsOn(old).length === 0) tx.substitute(owner, field, old, [next]);
  }
  if (next.supports('ComponentPort')) tx.setIds(next, 'ComponentPort', old.refIds('ComponentPort'));
}

function setTerminal(edit: Edit, choice: FittingChoice | null): void {
  const { tx, workspace, socket } = edit;
  const points = contactOf(socket, edit.end);
  if (points.length === 0 && choice) {
    checkAvailable(socket);
    points.push(addPoint(tx, socket));
  }
  const olds = unique(points.map(terminalAt));
  if (olds.length > 1 && !edit.end) refuse(`${socketText(socket)} holds alternatives; say which "wire" is meant`);
  for (const old of olds.filter((each) => (choice ? !isChosen(workspace, each, choice) : each))) {
    const own = points.filter((point) => terminalAt(point) === old);
    const next = choice && addFitting(tx, workspace, socket, ['terminal', choice], old, served(edit, own));
    for (const point of own) {
      dropDetails(tx, point);
      tx.link(point, 'MountedTerminal', next ?? []);
      if (!next && wiresAt(point).length === 0) removePoint(tx, point);
    }
    if (old && next) handOverMatings(tx, old, next);
    removeIfOrphaned(tx, old, true);
  }
}

function setSeal(edit: Edit, choice: FittingChoice | null): void {
  const { tx, workspace, socket, end } = edit;
  const points = contactOf(socket, end);
  const mountings = points.flatMap((point) => (end ? mountingsHolding(point, end) : point.children('WireMounting')));
  if (choice && mountings.length === 0) refuse(`a seal sits on a wire, and ${socketText(socket)} holds none`);
  if (mountings.length > 1 && !end) refuse(`${socketText(socket)} holds several contacts; say which "wire" is meant`);
  for (const mounting of mountings) {
    const old = mounting.ref('MountedCavitySeal');
    if (choice && isChosen(workspace, old, choice)) continue;
    if (choice && mounting.refs('ReferencedWireEnd').length > 1)
      tx.notify(`One seal does not close round the several wires in ${socketText(socket)}.`);
    const next = choice && addFitting(tx, workspace, socket, ['seal', choice], old, served(edit, points));
    tx.link(mounting, 'MountedCavitySeal', next ?? []);
    removeIfOrphaned(tx, old, true);
  }
}

function setPlug({ tx, workspace, socket }: Edit, choice: FittingChoice | null): void {
  const olds = plugsIn(current(socket.cavity));
  if (choice ? olds.length === 1 && isChosen(workspace, olds[0], choice) : olds.length === 0) return;
  const reference = cavityReference(tx, socket.cavity);
  const next = choice && addFitting(tx, workspace, socket, ['plug', choice], olds[0], [socket.part]);
  if (next) tx.link(next, 'PluggedCavityRef', reference);
  for (const old of olds) tx.substitute(old, 'PluggedCavityRef', reference, []);
  for (const mounting of mountingsIn(socket.cavity)) replacePlugs(tx, mounting);
  for (const old of olds) removeIfOrphaned(tx, old, true);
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
    const socket = resolveSocket(scope, command) as Required<Socket>;
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, socket, command.wire);
    const edit = { tx, workspace, socket, end };
    if (terminal !== undefined) setTerminal(edit, terminal);
    if (seal !== undefined) setSeal(edit, seal);
    if (plug !== undefined) setPlug(edit, plug);
  },
});
