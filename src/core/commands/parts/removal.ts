import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { cavitiesIn, plugsIn } from '../../harness/connectors/cavities';
import { fittingName } from '../../harness/connectors/cavity-rows';
import { modularConnectorsOf, modularSlotsIn } from '../../harness/connectors/inserts';
import { partOf, placementsOf, type Part } from '../../harness/parts/parts';
import { accessoriesOf } from '../../harness/placements/placeable-parts';
import { ownEndsOf, partsServing } from '../../harness/variants/dependants';
import { contactPointsOf, endsAtContactPoint, partsAt, wireEndsIn, wireName, wireOf } from '../../harness/wires/wires';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { counted, listed } from '../../wording';
import { fittingNoun, fittingsAt, orphanOf } from '../connectors/orphans';
import { removeViewItems } from '../geometry/view-items';
import { withFollowingParts } from '../variants/follow';

/** Classes that only describe another element, and need no mention when they are removed with it. */
const UNREPORTED_CLASSES = [
  'Placement',
  'Routing',
  'Location',
  'ContactPoint',
  'ZoneAssignment',
  'ExternalMapping',
] as const;

/** Removes an element, and says what had to go with it. */
export function removeAndReport(tx: Transaction, element: Vec<unknown>): void {
  for (const each of removeWithUses(tx, element)) {
    if (each.is('Dimension')) tx.notify(`Dimension "${each.name}" is deleted too.`);
    else if (!UNREPORTED_CLASSES.some((className) => each.closest(className)))
      tx.notify(`${each.vecClass?.name} "${each.name}" is deleted too.`);
  }
}

/** Removes a placement. The layers above it come to lie on the layers below it. */
export function removePlacement(tx: Transaction, placement: Vec<V.Placement>): void {
  for (const above of placement.usedBy('Placement', 'IsOnTopOf')) {
    for (const below of placement.refs('IsOnTopOf')) if (below !== above) tx.include(above, 'IsOnTopOf', below);
  }
  const roles = placement.refs('PlacedElement');
  removeAndReport(tx, placement);
  // A measurement point outlives its part's placement, but nothing can be measured to it.
  for (const point of roles.flatMap((role) => role.children('MeasurementPointReference'))) {
    for (const { owner } of point.uses().filter((use) => use.owner.is('Dimension'))) {
      tx.notify(`Dimension "${owner.name}" can no longer be measured.`);
    }
  }
}

/** Takes the part off the harness. Parts that shared its placement stay. */
export function unplacePart(tx: Transaction, part: Part, placements = placementsOf(part)): void {
  for (const placement of placements) {
    const others = placement.refs('PlacedElement').filter((role) => partOf(role) !== part);
    if (others.length === 0) {
      removePlacement(tx, placement);
      continue;
    }
    tx.link(placement, 'PlacedElement', others);
    for (const location of placement.subtree().flatMap((each) => each.as('Location') ?? [])) {
      tx.link(
        location,
        'PlacedPlacementPoints',
        location.refs('PlacedPlacementPoints').filter((each) => partOf(each) !== part),
      );
    }
  }
  if (placementsOf(part).length === 0) removeViewItems(tx, part);
}

/** The contact points of terminals that sit in the part's cavities with no wire. */
function unwiredPointsIn(part: Part): Vec<V.ContactPoint>[] {
  return unique(cavitiesIn(part).flatMap((cavity) => cavity.contactPoints)).filter(
    (point) =>
      endsAtContactPoint(point).length === 0 &&
      point
        .children('CavityMounting')
        .every((each) => each.refs('EquippedCavityRef').every((at) => partOf(at) === part)),
  );
}

function removeOrphans(tx: Transaction, roles: Vec<unknown>[]): void {
  for (const [noun, alike] of groupBy(unique(roles).filter(orphanOf), fittingNoun)) {
    const parts = present(alike.map(orphanOf));
    const names = listed(unique(parts.map(fittingName)), 5);
    tx.notify(`Deleted with it: ${counted(parts.length, noun.toLowerCase())} (${names}).`);
    for (const each of parts) if (each.exists) removePart(tx, each);
  }
}

export function removePart(tx: Transaction, part: Part): void {
  const heldEnds = wireEndsIn(part).filter((end) => partsAt(end)[0] === part);
  const ownEnds = ownEndsOf(part);
  const heldPoints = unique(heldEnds.flatMap(contactPointsOf));
  const ownPoints = unique(ownEnds.flatMap(contactPointsOf));
  const accessories = accessoriesOf(part).filter((each) => each.refIds('ReferenceElement').length === 1);
  const emptied = unique([...heldPoints, ...unwiredPointsIn(part)]);
  const fittings = [...[...emptied, ...ownPoints].flatMap(fittingsAt), ...cavitiesIn(part).flatMap(plugsIn)];
  const inserts = present(modularSlotsIn(part).flatMap((slot) => slot.inserts.map(partOf)));
  if (heldEnds.length > 0)
    tx.notify(`These wires get a free end: ${listed(unique(heldEnds.map((end) => wireName(wireOf(end)))), 20)}.`);

  for (const point of emptied) removeAndReport(tx, point);
  unplacePart(tx, part);
  withFollowingParts(tx, ownEnds.flatMap(partsServing), () => removeAndReport(tx, part));
  for (const point of ownPoints) {
    // A contact that holds a terminal still says which cavity that terminal is in.
    const isIdle = !point.ref('MountedTerminal') || !point.child('CavityMounting');
    if (point.exists && isIdle && endsAtContactPoint(point).length === 0) removeAndReport(tx, point);
  }
  removeOrphans(tx, fittings);
  for (const insert of inserts) {
    if (!insert.exists || modularConnectorsOf(insert).length > 0 || placementsOf(insert).length > 0) continue;
    tx.notify(`Its insert "${insert.name}" is deleted too.`);
    removePart(tx, insert);
  }
  for (const accessory of accessories.filter((each) => each.exists && wireEndsIn(each).length === 0)) {
    tx.notify(`Its accessory "${accessory.name}" is deleted too.`);
    removePart(tx, accessory);
  }
}
