import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { partOf } from '../../harness/parts/parts';
import { routedLengthMm } from '../../harness/routes/routes';
import { turnsBack } from '../../harness/splices/splice-sides';
import { bodyLengthOf, isFlipped, readSplice, type Splice } from '../../harness/splices/splices';
import { elementAt, positionOn, samePosition, type Position } from '../../harness/topology/positions';
import { EPSILON, extentOf, type Node, type Segment } from '../../harness/topology/topology';
import { wireName, wireOf } from '../../harness/wires/wires';
import { present } from '../../lists';
import { defineCommand, location, member, name, type LocationInput } from '../command';
import {
  checkOffset,
  findPart,
  knownLength,
  resolvePosition,
  resolveSegment,
  scopeAround,
  scopeOf,
  type Scope,
} from '../resolve';
import { join, obstacleToJoin, type Joined } from '../topology/join';
import { createSplice, fitPart } from './master-data';
import { writePlacement } from './placement';
import { ensureReceptions } from './roles';
import { clearSeat, currentSeat, makeBodySeat, makeNodeSeat, survivorAt } from './splice-nodes';
import { legsOf, type Leg } from './splice-routes';
import { removeStub, stubOf } from './stubs';
import { chooseWires, freeEndOf, wireUp } from './wiring';

const schema = z.strictObject({
  op: z.literal('placeSplice'),
  name,
  kind: z.enum(['inline', 'end']).optional(),
  at: location,
  lengthMm: z.number().nonnegative().optional(),
  wires: z.array(name).optional(),
  cut: z.array(name).optional(),
  /** False puts an inline splice on one node, with no body. */
  oriented: z.boolean().default(true),
  /** Puts `Right` towards the segment's start. */
  flipped: z.boolean().optional(),
  partNumber: name.optional(),
  member,
});
type Command = z.output<typeof schema>;

/** The centre, and whether the segment that it lies on now runs against the one that the command named. */
interface Spot {
  position: Position;
  reversed: boolean;
}

function follow({ position, reversed }: Spot, joined: Joined): Spot {
  return {
    position: joined.map(position),
    reversed: reversed !== (joined.reversed && position.segment === joined.dropped),
  };
}

/** An offset may reach past the piece that the splice itself has left of its segment, so it is checked later. */
function spotOf(scope: Scope, at: LocationInput): Spot {
  if ('node' in at || at.anchor === 'end') return { position: resolvePosition(scope, at), reversed: false };
  const segment = resolveSegment(scope, at.segment);
  if (at.offsetMm > knownLength(segment) + EPSILON)
    return { position: { segment, offsetMm: at.offsetMm }, reversed: false };
  return { position: resolvePosition(scope, at), reversed: false };
}

function isThereAlready(splice: Splice | undefined, { position }: Spot, bodyMm: number | undefined): boolean {
  if (!splice?.centre || splice.nodes.length === 0 || !samePosition(splice.centre, position)) return false;
  return splice.body && bodyMm !== undefined
    ? Math.abs(extentOf(splice.body) - bodyMm) <= EPSILON
    : !splice.body && !bodyMm;
}

/** A body is one segment, so a node in its middle has to go. */
function dissolve(tx: Transaction, node: Node, splice: Splice | undefined, legs: readonly Leg[]): Joined {
  const routings = new Set(present(legs.map((leg) => leg.routing)));
  const obstacle = legs.some((leg) => leg.farNode === node)
    ? 'a wire starts there'
    : obstacleToJoin(node, { part: splice?.part, routings });
  if (obstacle)
    refuse(
      `an oriented inline splice cannot have its centre on node "${node.name}", because ${obstacle}; give a segment and an offset`,
    );
  tx.notify(`Node "${node.name}" made way for the splice's body.`);
  return join(tx, node, survivorAt(node));
}

/** Clears the old seat away and makes the new one. */
function reseat(
  tx: Transaction,
  spliceName: string,
  splice: Splice | undefined,
  legs: readonly Leg[],
  wanted: Spot,
  bodyMm: number | undefined,
) {
  const joins = splice ? clearSeat(tx, splice, legs) : [];
  let spot = joins.reduce(follow, wanted);
  const isSameSegment =
    spot.position.segment !== undefined && spot.position.segment === (joins.at(-1)?.kept ?? splice?.body);
  if (bodyMm !== undefined && spot.position.node) spot = follow(spot, dissolve(tx, spot.position.node, splice, legs));
  const { position } = spot;
  if (position.segment) checkOffset(position.segment, position.offsetMm);
  const seat =
    bodyMm === undefined || position.node
      ? makeNodeSeat(tx, spliceName, position.node ? position : positionOn(position.segment, position.offsetMm))
      : makeBodySeat(tx, spliceName, position, bodyMm);
  return { seat: spot.reversed ? { ...seat, nodes: [...seat.nodes].reverse() } : seat, isSameSegment };
}

/** A stub leads only to the splice, so a wire need not pass it once the splice has gone. */
function releaseStub(tx: Transaction, stub: Segment | undefined, legs: readonly Leg[]): void {
  for (const { routing } of legs) if (routing && stub) tx.substitute(routing, 'MandatorySegment', stub, []);
}

function run(tx: Transaction, packageScope: Scope, command: Command): void {
  const wanted = spotOf(packageScope, command.at);
  const scope = scopeAround(packageScope, elementAt(wanted.position));
  const known = findPart(scope, command.name);
  const old =
    known && (readSplice(known) ?? refuse(`the name "${command.name}" belongs to a part that is not a splice`));
  const kind = command.kind ?? old?.kind ?? 'inline';
  const bodyMm = kind === 'inline' && command.oriented ? (command.lengthMm ?? bodyLengthOf(old)) : undefined;
  if (bodyMm !== undefined && bodyMm < 0.001) refuse('the body of an oriented inline splice must have a length');

  const { joining, cut } = chooseWires(scope, old, command.wires, command.cut);
  const oldEnds = old?.contacts.map((contact) => contact.end) ?? [];
  const loop = old?.contacts.find(({ wire }, i) => old.contacts.findIndex((other) => other.wire === wire) !== i);
  if (loop) refuse(`wire "${wireName(loop.wire)}" has both ends in the splice, so it cannot be re-routed`);
  const lengthsBefore = new Map([...oldEnds.map(wireOf), ...joining].map((wire) => [wire, routedLengthMm(wire)]));
  const newEnds = joining.map((wire) => freeEndOf(tx, wire, wanted.position));
  const legs = [...oldEnds, ...newEnds].flatMap((end) => legsOf(tx, end));
  const turnedBack = old?.contacts.filter((contact) => turnsBack(old, contact)).map((contact) => contact.end);

  const stays = isThereAlready(old, wanted, bodyMm);
  const stub = old && !stays ? stubOf(old) : undefined;
  releaseStub(tx, stub?.segment, legs);
  if (old && command.flipped === undefined && bodyMm !== undefined && isFlipped(old)) {
    tx.notify(
      `Splice "${old.name}" was flipped. Its left side now faces the segment's start; "flipped": true keeps a flip.`,
    );
  }
  const { seat, isSameSegment } = stays
    ? { seat: currentSeat(old!), isSameSegment: true }
    : reseat(tx, old?.name ?? command.name, old, legs, wanted, bodyMm);

  const neighbours = present([...joining, ...cut].map(partOf));
  if (old) fitPart(tx, scope.workspace, readSplice(old.part)!, kind, command.partNumber);
  const part =
    old?.part ?? createSplice(tx, scope.workspace, command.name, kind, command.partNumber, seat.nodes[0]!, neighbours);
  // Merely moving a splice that was placed without receptions adds none.
  const points =
    seat.body || (kind === 'end' && (old?.kind !== 'end' || !old.placement)) ? ensureReceptions(tx, part, kind) : [];
  writePlacement(tx, part, seat, command.flipped ? points.reverse() : points);
  wireUp(tx, part, seat, { legs, newEnds, cut, lengthsBefore, turningBack: isSameSegment ? turnedBack : [] });
  removeStub(tx, stub);
}

export const placeSplice = defineCommand({
  schema,
  label: 'Place splice',
  run: (tx, workspace, command) => run(tx, scopeOf(workspace, command.member), command),
});
