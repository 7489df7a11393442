// A stub is the end of a branch that is there only for a splice.
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import type { Splice } from '../../harness/splices/splices';
import { geometriesOf, geometryNodesOf } from '../../harness/topology/geometry-elements';
import { matchingPointIdOf } from '../../harness/topology/matching-points';
import { spanWalk } from '../../harness/topology/spans';
import { endsOf, EPSILON, extentOf, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { routingsOf, type Routing } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { removeGeometryNode, removeGeometrySegment } from '../geometry/split-and-join';
import { dimensionsAnchoredIn } from '../placements/dimensions';
import { isDescription } from '../topology/join';

interface Stub {
  tip: Node;
  segment: Segment;
  name: string;
  lengthMm: number;
}

/** The last segment of a branch, where the splice is on it or at its tip, and no wire but its own runs into it. */
export function stubOf({ centre, body, contacts }: Splice): Stub | undefined {
  if (!centre || body || contacts.length === 0) return undefined;
  const tip = (centre.node ? [centre.node] : present(endsOf(centre.segment))).find(
    (node) => segmentsAt(node).length === 1 && !matchingPointIdOf(node),
  );
  const segment = tip && segmentsAt(tip)[0];
  if (!tip || !segment) return undefined;
  const isOwn = (path: Vec<unknown>): boolean =>
    contacts.some(({ wire }) => routingsOf(wire).includes(path.parent as Routing));
  const paths = segment.usedBy('Path', 'Segment').filter((path) => path.parent!.is('Routing'));
  return paths.every(isOwn) ? { tip, segment, name: segment.name, lengthMm: extentOf(segment) } : undefined;
}

/** The placements, dimensions, routings and other elements that refer to the segment or its tip. */
function usersOf(last: Segment, tip: Node): Vec<unknown>[] {
  return [last, tip]
    .flatMap((element) => element.uses())
    .filter(({ owner, field }) => !isDescription(field) && owner !== last && !owner.closest('ZoneAssignment'))
    .map(({ owner }) => owner.closest('Placement') ?? owner.closest('Dimension') ?? owner.closest('Routing') ?? owner);
}

/** Whether the element is a protection, such as a tape, that would have nothing left to protect without the segment. */
const coversOnly = (user: Vec<unknown>, last: Segment): boolean =>
  user.is('OnWayPlacement') &&
  dimensionsAnchoredIn([user]).length === 0 &&
  !!spanWalk(user)?.steps.every(({ segment }) => segment === last);

/** The protections that go with the stub when its splice and wires leave. Undefined where something keeps the stub. */
export function protectionsLostWithStub({ segment, tip }: Stub, { placement }: Splice): Vec<unknown>[] | undefined {
  const users = unique(usersOf(segment, tip)).filter((user) => user !== placement && !user.is('Routing'));
  return users.every((user) => coversOnly(user, segment)) ? users : undefined;
}

/** Removes what the splice has left empty: the whole stub, or the part beyond its new place. */
export function removeStub(tx: Transaction, stub: Stub | undefined): void {
  const [last] = stub?.tip.exists ? segmentsAt(stub.tip) : [];
  if (!stub || !last) return;
  const { tip, name, lengthMm } = stub;
  const users = usersOf(last, tip);
  if (users.some((user) => user.is('Routing'))) return;
  const obstacle = users.find((user) => !coversOnly(user, last));
  if (obstacle)
    return tx.notify(`The stub "${name}" has no wires now, but stays, because "${obstacle.name}" lies on it.`);
  for (const protection of unique(users)) {
    tx.notify(
      `Protection "${protection.name}" covered only the empty stub. It is still among the parts, but no longer placed.`,
    );
    removeWithUses(tx, protection);
  }
  const remainingMm = lengthMm - extentOf(last);
  for (const geometry of geometriesOf(last)) removeGeometrySegment(tx, geometry);
  for (const geometryNode of geometryNodesOf(tip)) removeGeometryNode(tx, geometryNode);
  removeWithUses(tx, last);
  removeWithUses(tx, tip);
  tx.notify(
    remainingMm > EPSILON
      ? `The stub "${name}" now ends at the splice: it went from ${mm(lengthMm)} to ${mm(remainingMm)}.`
      : `The empty stub "${name}" (${mm(lengthMm)}) was removed.`,
  );
}
