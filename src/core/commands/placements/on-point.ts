import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placedParts, placementsOf, type Part } from '../../harness/parts/parts';
import { accessoriesOf, onPointOf } from '../../harness/placements/placing';
import { pointLocationsOf } from '../../harness/routes/routes';
import { spliceWithBody } from '../../harness/splices/splices';
import { elementAt, positionOf, samePosition } from '../../harness/topology/positions';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { listed } from '../../wording';
import { placementsNear } from '../containers';
import { moveViewItems } from '../geometry/view-items';
import { placeableRoleOf, pointReference } from '../parts/occurrence';
import { unplacePart } from '../parts/removal';
import { moveLocation, placeDraft, type Place } from './locations';

/** One place for the whole part, or one for each of the named points. */
export type Places = Place | Map<string, Place>;

const pointsOf = (role: Vec<V.PlaceableElementRole>) =>
  role.ref('PlaceableElementSpecification')?.children('PlacementPoint') ?? [];
const holds = (location: Vec<V.Location>, name: string): boolean =>
  location.refs('PlacedPlacementPoints').some((each) => each.ref('PlacementPoint')?.name === name);

function addPlacement(tx: Transaction, part: Part, role: Vec<V.PlaceableElementRole>, places: Places): void {
  const points = pointsOf(role);
  const wanted =
    places instanceof Map ? places : new Map((points.length > 0 ? points : [part]).map((each) => [each.name, places]));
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
  for (const [name, place] of wanted) addLocation(tx, placement, role, name, place, places instanceof Map);
}

function addLocation(
  tx: Transaction,
  placement: Vec<V.OnPointPlacement>,
  role: Vec<V.PlaceableElementRole>,
  name: string,
  place: Place,
  isNamed = true,
): void {
  const point = pointsOf(role).find((each) => each.name === name);
  if (!point && isNamed)
    refuse(
      `"${role.parent!.name}" has no placement point "${name}"; it has ${listed(pointsOf(role).map((each) => `"${each.name}"`)) || 'none'}`,
    );
  const location = tx.add(placement, 'Location', placeDraft(tx, name, place));
  if (point) tx.link(location, 'PlacedPlacementPoints', pointReference(tx, role, point));
}

function movePlacement(
  tx: Transaction,
  part: Part,
  placement: Vec<V.OnPointPlacement>,
  role: Vec<V.PlaceableElementRole>,
  places: Places,
): void {
  if (!(places instanceof Map)) {
    const locations = pointLocationsOf(part);
    const [first] = locations.map(positionOf);
    const isTogether = locations.every((each) => first && positionOf(each) && samePosition(positionOf(each)!, first));
    if (!isTogether && locations.length > 1) {
      const names = locations.map((each) =>
        locations.some((other) => other !== each && other.name === each.name) ? each.id : each.name,
      );
      refuse(
        `"${part.name}" lies in several places; "points" says where each goes: ${listed(names.map((each) => `"${each}"`))}`,
      );
    }
    // An accessory that has a placement of its own at the same spot goes along.
    const carried = accessoriesOf(part).flatMap((each) => onPointOf(each)?.children('Location') ?? []);
    const along = carried.filter(
      (each) => !locations.includes(each) && first && positionOf(each) && samePosition(positionOf(each)!, first),
    );
    for (const location of locations) moveLocation(tx, location, part.name, places);
    for (const location of along)
      moveLocation(tx, location, location.parent!.name, { ...places, tolerance: undefined });
    if (locations.length === 0) addLocation(tx, placement, role, part.name, places, false);
    return;
  }
  for (const [name, place] of places) {
    const now = pointLocationsOf(part);
    const byPoint = now.find((each) => holds(each, name));
    const named = now.filter((each) => each.name === name);
    if (!byPoint && named.length > 1)
      refuse(`"${name}" names ${named.length} locations: ${listed(named.map(({ id }) => id))}`);
    const location = byPoint ?? now.find((each) => each.id === name) ?? named[0];
    const others =
      byPoint?.refs('PlacedPlacementPoints').filter((each) => each.ref('PlacementPoint')?.name !== name) ?? [];
    if (others.length > 0) tx.link(byPoint!, 'PlacedPlacementPoints', others);
    if (location && others.length === 0) moveLocation(tx, location, part.name, place);
    else addLocation(tx, placement, role, name, place);
  }
}

export function placeOnPoint(tx: Transaction, part: Part, places: Places): void {
  const placement = onPointOf(part);
  const role = placeableRoleOf(tx, part, 'OnPoint', !!placement);
  const all = places instanceof Map ? [...places.values()] : [places];
  for (const { position } of all) {
    const splice = position.segment && spliceWithBody(position.segment);
    if (splice) tx.notify(`"${part.name}" lies on the body of splice "${splice.name}".`);
  }
  if (!placement) {
    if (placementsOf(part).length > 0) unplacePart(tx, part);
    return addPlacement(tx, part, role, places);
  }
  const before = pointLocationsOf(part).map(positionOf);
  movePlacement(tx, part, placement, role, places);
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
