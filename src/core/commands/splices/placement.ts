import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { placedParts, type Part } from '../../harness/parts/parts';
import { readSplice } from '../../harness/splices/splices';
import { positionAt } from '../../harness/topology/positions';
import { endsOf, statedEndsOf, type Node } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { quotedNames } from '../../wording';
import { placementsNear } from '../containers';
import { moveViewItems } from '../geometry/view-items';
import { dimensionsAnchoredIn, dimensionStateOf, refreshDimension } from '../placements/dimensions';
import { locationDraft, relocate } from '../topology/locations';
import { ensurePlaceableRole, type ReceptionPoint } from './roles';
import type { SpliceNodes } from './splice-nodes';

export function addPlacement(tx: Transaction, part: Part, near: Node): Vec<V.OnPointPlacement> {
  const placements = placementsNear(tx, near);
  const PlacedElement = ensurePlaceableRole(tx, readSplice(part)!);
  return tx.add(placements, 'Placement', draft('OnPointPlacement', { Identification: part.name, PlacedElement }));
}

/**
 * Puts the splice on its nodes, `points[i]` on `nodes[i]`. Its locations keep their ids, for the dimensions on them.
 */
export function writePlacement(
  tx: Transaction,
  part: Part,
  { nodes, body }: SpliceNodes,
  points: readonly ReceptionPoint[],
): void {
  const placement = readSplice(part)!.placement ?? addPlacement(tx, part, nodes[0]!);
  const dimensions = dimensionsAnchoredIn([placement, part]).map(dimensionStateOf);
  const unmatched = placement.children('Location');
  const wasOriented = unmatched.length > 1;
  const matched = nodes.map((_, i) => {
    const at = unmatched.findIndex((location) =>
      location.refs('PlacedPlacementPoints').some((each) => each === points[i]?.point),
    );
    return at < 0 ? undefined : unmatched.splice(at, 1)[0];
  });
  const locations = nodes.map((node, i) => {
    const name = points[i]?.reference.name ?? part.name;
    const old = matched[i] ?? unmatched.shift();
    if (old?.as('SegmentLocation')?.child('Offset')?.child('Tolerance')) {
      tx.notify(`The tolerance on the old offset of "${part.name}" went with that offset.`);
    }
    const at = positionAt(body ? statedEndsOf(body)[endsOf(body).indexOf(node)]! : node);
    const location = old ? relocate(tx, old, at) : tx.add(placement, 'Location', locationDraft(tx, name, at));
    if (points[i] && !matched[i]) tx.set(location, 'Identification', name);
    if (points[i] ? !matched[i] : wasOriented) tx.link(location, 'PlacedPlacementPoints', points[i]?.point ?? []);
    return location;
  });
  for (const surplus of unmatched) {
    for (const { owner, field } of surplus.uses()) tx.substitute(owner, field, surplus, [locations[0]!]);
    removeWithUses(tx, surplus);
  }

  for (const placed of placedParts(placement)) moveViewItems(tx, placed, nodes);
  for (const dimension of dimensions) refreshDimension(tx, dimension);
  const inside = (body?.usedBy('SegmentLocation', 'ReferencedSegment') ?? []).flatMap((location) => {
    const other = location.parent?.as('OnPointPlacement');
    return other ? placedParts(other) : [];
  });
  if (inside.length > 0) tx.notify(`The body of "${part.name}" lies under ${quotedNames(inside)}.`);
}
