import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placedParts, placementsOf, type Part } from '../../harness/parts/parts';
import { accessoriesOf, onPointOf } from '../../harness/placements/placeable-parts';
import { pointLocationsOf } from '../../harness/routes/routes';
import { spliceWithBody } from '../../harness/splices/splices';
import { elementAt, positionOf, samePosition } from '../../harness/topology/positions';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { listed, quotedList, quotedNames } from '../../wording';
import { placementsNear } from '../containers';
import { moveViewItems } from '../geometry/view-items';
import { placeableRoleOf, pointReference } from '../parts/occurrence';
import { unplacePart } from '../parts/removal';
import { moveLocation, partLocationDraft, type PartLocation } from './locations';

/** One location for the whole part, or one for each of the named placement points. */
type Targets = PartLocation | Map<string, PartLocation>;

const pointsOf = (role: Vec<V.PlaceableElementRole>) =>
  role.ref('PlaceableElementSpecification')?.children('PlacementPoint') ?? [];
const placesPoint = (location: Vec<V.Location>, name: string): boolean =>
  location.refs('PlacedPlacementPoints').some((each) => each.ref('PlacementPoint')?.name === name);

function addPlacement(tx: Transaction, part: Part, role: Vec<V.PlaceableElementRole>, targets: Targets): void {
  const points = pointsOf(role);
  const wanted =
    targets instanceof Map
      ? targets
      : new Map((points.length > 0 ? points : [part]).map((each) => [each.name, targets]));
  const missing = points.filter((point) => !wanted.has(point.name));
  if (missing.length > 0)
    tx.notify(`Not placed yet, of "${part.name}": ${listed(missing.map((point) => `point "${point.name}"`))}.`);
  const [first] = wanted.values();
  const container = placementsNear(tx, elementAt(first!.position));
  const placement = tx.add(
    container,
    'Placement',
    draft('OnPointPlacement', { Identification: part.name, PlacedElement: role }),
  );
  for (const [name, target] of wanted) addLocation(tx, placement, role, name, target, targets instanceof Map);
}

function addLocation(
  tx: Transaction,
  placement: Vec<V.OnPointPlacement>,
  role: Vec<V.PlaceableElementRole>,
  name: string,
  target: PartLocation,
  isNamed = true,
): void {
  const point = pointsOf(role).find((each) => each.name === name);
  if (!point && isNamed)
    refuse(`"${role.parent!.name}" has no placement point "${name}"; it has ${quotedNames(pointsOf(role)) || 'none'}`);
  const location = tx.add(placement, 'Location', partLocationDraft(tx, name, target));
  if (point) tx.link(location, 'PlacedPlacementPoints', pointReference(tx, role, point));
}

function movePlacement(
  tx: Transaction,
  part: Part,
  placement: Vec<V.OnPointPlacement>,
  role: Vec<V.PlaceableElementRole>,
  targets: Targets,
): void {
  if (!(targets instanceof Map)) {
    const locations = pointLocationsOf(part);
    const [first] = locations.map(positionOf);
    const isAtFirst = (location: Vec<V.Location>): boolean => {
      const position = positionOf(location);
      return !!first && !!position && samePosition(position, first);
    };
    const isTogether = locations.every(isAtFirst);
    if (!isTogether && locations.length > 1) {
      const names = locations.map((each) =>
        locations.some((other) => other !== each && other.name === each.name) ? each.id : each.name,
      );
      refuse(`"${part.name}" lies in several places; "points" says where each goes: ${quotedList(names)}`);
    }
    // An accessory that has a placement of its own at the same position moves along.
    const carried = accessoriesOf(part).flatMap((each) => onPointOf(each)?.children('Location') ?? []);
    const along = carried.filter((each) => !locations.includes(each) && isAtFirst(each));
    for (const location of locations) moveLocation(tx, location, part.name, targets);
    for (const location of along)
      moveLocation(tx, location, location.parent!.name, { ...targets, tolerance: undefined });
    if (locations.length === 0) addLocation(tx, placement, role, part.name, targets, false);
    return;
  }
  for (const [name, target] of targets) {
    const current = pointLocationsOf(part);
    const byPoint = current.find((each) => placesPoint(each, name));
    const named = current.filter((each) => each.name === name);
    if (!byPoint && named.length > 1)
      refuse(`"${name}" names ${named.length} locations: ${listed(named.map(({ id }) => id))}`);
    const location = byPoint ?? current.find((each) => each.id === name) ?? named[0];
    const others =
      byPoint?.refs('PlacedPlacementPoints').filter((each) => each.ref('PlacementPoint')?.name !== name) ?? [];
    if (byPoint && others.length > 0) tx.link(byPoint, 'PlacedPlacementPoints', others);
    if (location && others.length === 0) moveLocation(tx, location, part.name, target);
    else addLocation(tx, placement, role, name, target);
  }
}

export function placeOnPoint(tx: Transaction, part: Part, targets: Targets): void {
  const placement = onPointOf(part);
  const role = placeableRoleOf(tx, part, 'OnPoint', !!placement);
  const all = targets instanceof Map ? [...targets.values()] : [targets];
  for (const { position } of all) {
    const splice = position.segment && spliceWithBody(position.segment);
    if (splice) tx.notify(`"${part.name}" lies on the body of splice "${splice.name}".`);
  }
  if (!placement) {
    if (placementsOf(part).length > 0) unplacePart(tx, part);
    return addPlacement(tx, part, role, targets);
  }
  const before = pointLocationsOf(part).map(positionOf);
  movePlacement(tx, part, placement, role, targets);
  const after = pointLocationsOf(part).map(positionOf);
  if (after.every((each, i) => each && before[i] && samePosition(each, before[i]))) return;

  const parts = placedParts(placement);
  if (parts.length > 1)
    tx.notify(
      `These share the placement of "${part.name}", and moved with it: ${listed(parts.filter((each) => each !== part).map((each) => each.name))}.`,
    );
  for (const each of parts)
    moveViewItems(
      tx,
      each,
      after.flatMap((position) => position?.node ?? []),
    );
}
