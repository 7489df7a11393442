import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { partOf } from '../../harness/parts/parts';
import { overallLengthIn } from '../../harness/splices/splice-parts';
import { turnsBack } from '../../harness/splices/splice-sides';
import { bodyLengthOf, isFlipped, overallLengthOf, readSplice, type Splice } from '../../harness/splices/splices';
import { elementAt, positionOn, samePosition, type Position } from '../../harness/topology/positions';
import { EPSILON, extentOf, type Node, type Segment } from '../../harness/topology/topology';
import { cutPairs } from '../../harness/wires/cut-pieces';
import { wireName, wireOf } from '../../harness/wires/wires';
import { present } from '../../lists';
import { mm } from '../../wording';
import { defineCommand, location, member, name, type LocationInput } from '../command';
import { poolBoughtLength, recordLengths } from '../lengths/update-lengths';
import {
  checkOffset,
  findSpliceOrPart,
  knownLength,
  resolvePosition,
  resolveSegment,
  scopeAround,
  scopeOf,
  type Scope,
} from '../resolve';
import { reopenFarSides } from '../routes/first-routes';
import { join, obstacleToJoin, type Joined } from '../topology/join';
import { createSplice, DEFAULT_PART_NUMBERS, findSplicePart, fitPart, hasChosenPart } from './master-data';
import { writePlacement } from './placement';
import { ensureReceptions } from './roles';
import { removeSpliceNodes, spliceNodesOf, makeSpliceBody, makeSpliceNode, survivorAt } from './splice-nodes';
import { spliceRoutesOf, type SpliceRoute } from './splice-routes';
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
  company: name.optional(),
  version: name.optional(),
  member,
});
type PlaceSpliceCommand = z.output<typeof schema>;

/** Where the splice's centre is to go. It has to be followed through each join of two segments. */
interface Target {
  position: Position;
  /** Whether the position's segment runs against the segment that the command named. */
  reversed: boolean;
}

function afterJoin({ position, reversed }: Target, joined: Joined): Target {
  return {
    position: joined.map(position),
    reversed: reversed !== (joined.reversed && position.segment === joined.dropped),
  };
}

/**
 * An offset may reach past a segment that the splice itself has split, so it is checked only after the pieces are
 * joined.
 */
function resolveTarget(scope: Scope, at: LocationInput): Target {
  if ('node' in at || at.anchor === 'end') return { position: resolvePosition(scope, at), reversed: false };
  const segment = resolveSegment(scope, at.segment);
  if (at.offsetMm > knownLength(segment) + EPSILON)
    return { position: { segment, offsetMm: at.offsetMm }, reversed: false };
  return { position: resolvePosition(scope, at), reversed: false };
}

function isThereAlready(splice: Splice | undefined, { position }: Target, bodyMm: number | undefined): boolean {
  if (!splice?.centre || splice.nodes.length === 0 || !samePosition(splice.centre, position)) return false;
  return splice.body && bodyMm !== undefined
    ? Math.abs(extentOf(splice.body) - bodyMm) <= EPSILON
    : !splice.body && !bodyMm;
}

/** A body is one segment, so a node in its middle has to go. */
function removeCentreNode(
  tx: Transaction,
  node: Node,
  splice: Splice | undefined,
  routes: readonly SpliceRoute[],
): Joined {
  const routings = new Set(present(routes.map((route) => route.routing)));
  const obstacle = routes.some((route) => route.farNode === node)
    ? 'a wire starts there'
    : obstacleToJoin(node, { part: splice?.part, routings });
  if (obstacle)
    refuse(
      `an oriented inline splice cannot have its centre on node "${node.name}", because ${obstacle}; give a segment and an offset`,
    );
  tx.notify(`Node "${node.name}" made way for the splice's body.`);
  return join(tx, node, survivorAt(node));
}

/** Removes the splice's old nodes, and makes the new ones. */
function moveNodes(
  tx: Transaction,
  spliceName: string,
  splice: Splice | undefined,
  routes: readonly SpliceRoute[],
  wanted: Target,
  bodyMm: number | undefined,
) {
  const joins = splice ? removeSpliceNodes(tx, splice, routes) : [];
  let target = joins.reduce(afterJoin, wanted);
  const isSameSegment =
    target.position.segment !== undefined && target.position.segment === (joins.at(-1)?.kept ?? splice?.body);
  if (bodyMm !== undefined && target.position.node)
    target = afterJoin(target, removeCentreNode(tx, target.position.node, splice, routes));
  const { position } = target;
  if (position.segment) checkOffset(position.segment, position.offsetMm);
  const spliceNodes =
    bodyMm === undefined || position.node
      ? makeSpliceNode(tx, spliceName, position.node ? position : positionOn(position.segment, position.offsetMm))
      : makeSpliceBody(tx, spliceName, position, bodyMm);
  return {
    spliceNodes: target.reversed ? { ...spliceNodes, nodes: [...spliceNodes.nodes].reverse() } : spliceNodes,
    isSameSegment,
  };
}

/** A stub leads only to the splice, so a wire need not pass it once the splice has gone. */
function releaseStub(tx: Transaction, stub: Segment | undefined, routes: readonly SpliceRoute[]): void {
  for (const { routing } of routes) if (routing && stub) tx.substitute(routing, 'MandatorySegment', stub, []);
}

/** A length that is given comes first, then that of a newly chosen part, and then the splice's own. */
function bodyLengthFor(
  tx: Transaction,
  { workspace }: Scope,
  old: Splice | undefined,
  chosen: CataloguePart | undefined,
  givenMm: number | undefined,
): number {
  const ownMm = bodyLengthOf(workspace, old);
  const partMm = chosen ? overallLengthIn(chosen.specifications) : old && overallLengthOf(workspace, old);
  const bodyMm = givenMm ?? (chosen && partMm) ?? ownMm;
  if (bodyMm < 0.001) refuse('the body of an oriented inline splice must have a length');
  const differsFrom = (length: number): boolean => Math.abs(length - bodyMm) > EPSILON;
  if (partMm && differsFrom(partMm) && (chosen || differsFrom(ownMm)))
    tx.notify(`The splice's body is ${mm(bodyMm)} long, but its part has an OverallLength of ${mm(partMm)}.`);
  return bodyMm;
}

function run(tx: Transaction, packageScope: Scope, command: PlaceSpliceCommand): void {
  const wanted = resolveTarget(packageScope, command.at);
  const scope = scopeAround(packageScope, elementAt(wanted.position));
  const named = findSpliceOrPart(scope, command.name);
  const old =
    named && (readSplice(named) ?? refuse(`the name "${command.name}" belongs to a part that is not a splice`));
  const kind = command.kind ?? old?.kind ?? 'inline';
  const choice = { partNumber: command.partNumber, company: command.company, version: command.version };
  if (!choice.partNumber && (choice.company ?? choice.version)) refuse('"company" and "version" need a "partNumber"');
  const partNumber = choice.partNumber ?? DEFAULT_PART_NUMBERS[kind];
  const chosen =
    old && hasChosenPart(old, choice)
      ? undefined
      : findSplicePart(scope.workspace, elementAt(wanted.position).file, kind, { ...choice, partNumber });
  const bodyMm =
    kind === 'inline' && command.oriented ? bodyLengthFor(tx, scope, old, chosen, command.lengthMm) : undefined;

  const { joining, cut } = chooseWires(scope, old, command.wires, command.cut);
  const oldEnds = old?.contacts.map((contact) => contact.end) ?? [];
  const loop = old?.contacts.find(({ wire }, i) => old.contacts.findIndex((other) => other.wire === wire) !== i);
  if (loop) refuse(`wire "${wireName(loop.wire)}" has both ends in the splice, so it cannot be re-routed`);
  const lengthsBefore = new Map([...oldEnds.map(wireOf), ...joining].map((wire) => [wire, recordLengths(wire)]));
  const newEnds = joining.map((wire) => freeEndOf(tx, wire, wanted.position));
  const settleFarSides = reopenFarSides(tx, old?.placement ? [] : oldEnds.map(wireOf));
  const routes = [...oldEnds, ...newEnds].flatMap((end) => spliceRoutesOf(tx, end));
  const turnedBack = old?.contacts.filter((contact) => turnsBack(old, contact)).map((contact) => contact.end);

  if (Math.abs((old?.body ? extentOf(old.body) : 0) - (bodyMm ?? 0)) > EPSILON)
    for (const [first, second] of cutPairs(oldEnds)) poolBoughtLength(tx, wireOf(first), wireOf(second));
  const stays = isThereAlready(old, wanted, bodyMm);
  const stub = old && !stays ? stubOf(old) : undefined;
  releaseStub(tx, stub?.segment, routes);
  if (old && command.flipped === undefined && bodyMm !== undefined && isFlipped(old)) {
    tx.notify(
      `Splice "${old.name}" was flipped. Its left side now faces the segment's start; "flipped": true keeps a flip.`,
    );
  }
  const { spliceNodes, isSameSegment } = stays
    ? { spliceNodes: spliceNodesOf(old!), isSameSegment: true }
    : moveNodes(tx, old?.name ?? command.name, old, routes, wanted, bodyMm);

  const neighbours = present([...joining, ...cut].map(partOf));
  if (old) fitPart(tx, scope.workspace, readSplice(old.part)!, kind, choice);
  const part =
    old?.part ?? createSplice(tx, scope.workspace, command.name, kind, choice, spliceNodes.nodes[0]!, neighbours);
  // Merely moving a splice that was placed without receptions adds none.
  const points =
    spliceNodes.body || (kind === 'end' && (old?.kind !== 'end' || !old.placement))
      ? ensureReceptions(tx, part, kind)
      : [];
  writePlacement(tx, part, spliceNodes, command.flipped ? points.reverse() : points);
  wireUp(tx, scope.workspace, part, spliceNodes, {
    routes,
    newEnds,
    cut,
    lengthsBefore,
    turningBack: isSameSegment ? turnedBack : [],
  });
  settleFarSides();
  removeStub(tx, stub);
}

export const placeSplice = defineCommand({
  schema,
  label: 'Place splice',
  run: (tx, workspace, command) => run(tx, scopeOf(workspace, command.member), command),
});
