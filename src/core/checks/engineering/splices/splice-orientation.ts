import type { Command } from '../../../commands';
import { partOf, placedParts, roleOf, type Part } from '../../../harness/parts/parts';
import type { Reception, Splice } from '../../../harness/splices/splices';
import { counted, quotedNames } from '../../../wording';
import type { Problem, Rule } from '../../rule';
import { splicesIn } from '../shared/contents';
import { repairFor } from '../shared/repairs';

/** The first link that is missing between a reception and its location. */
function missingLink({ part }: Splice, { reference, location }: Reception): string | undefined {
  const reception = reference.ref('WireReception');
  if (location || !reception) return undefined;
  const point = reception.ref('PlacementPoint');
  if (!point) return `its WireReception "${reception.name}" names no PlacementPoint`;
  return pointReferenceOf(part, reference)
    ? `no location places its point "${point.name}"`
    : `the splice has no PlacementPointReference to its point "${point.name}"`;
}

function pointReferenceOf(part: Part, reference: Reception['reference']) {
  const point = reference.ref('WireReception')?.ref('PlacementPoint');
  const references = roleOf(part, 'PlaceableElementRole')?.children('PlacementPointReference');
  return references?.find((each) => point && each.ref('PlacementPoint') === point);
}

/**
 * The repair for a side without a location. If it is the only such side, and only one location places no point, the two
 * belong together.
 */
function linkRepairFor({ part, receptions, locations }: Splice, side: Reception): Command | undefined {
  const [location, ...others] = locations.filter((each) => each.refIds('PlacedPlacementPoints').length === 0);
  const point = pointReferenceOf(part, side.reference);
  if (!location || !point || others.length > 0 || receptions.some((each) => each !== side && !each.location))
    return undefined;
  return repairFor([location, point], { op: 'linkPlacementPoint', location: location.id, point: point.id });
}

function* faultsOf(splice: Splice): Iterable<Problem> {
  const { name, part: element, locations, receptions, nodes } = splice;
  const points = locations.flatMap((location) => location.refs('PlacedPlacementPoints'));
  const placed = splice.placement ? placedParts(splice.placement) : [];
  const foreign = points.find((point) => partOf(point) && !placed.includes(partOf(point)!));
  if (foreign) {
    yield {
      element,
      message: `Splice "${name}" is placed by point "${foreign.name}" of another part, "${partOf(foreign)!.name}". Place the splice again.`,
    };
    return;
  }
  // A splice on a single location has no orientation, and needs none.
  if (locations.length < 2) return;
  if (points.length === 0) {
    if (receptions.length > 1 && splice.contacts.some((contact) => contact.reception))
      yield {
        element,
        severity: 'warning',
        message: `The wires of splice "${name}" have sides, but none of its ${locations.length} locations says which side is there. Place the splice again.`,
      };
    return;
  }
  if (receptions.length < 2) {
    yield {
      element,
      severity: 'warning',
      message: `Splice "${name}" is placed by its points, but has ${counted(receptions.length, 'WireReceptionReference')}, so its wires can have no side. Place the splice again.`,
    };
    return;
  }
  for (const side of receptions) {
    const link = missingLink(splice, side);
    if (link)
      yield {
        element,
        message: `Side "${side.name}" of splice "${name}" has no place: ${link}. Add that link, or place the splice again.`,
        repair: linkRepairFor(splice, side),
      };
  }
  if (receptions.some(({ location }) => !location)) return;
  if (!splice.oriented)
    yield {
      element,
      message: `The sides ${quotedNames(receptions, 4)} of splice "${name}" all lead to one of its ${locations.length} locations. Give each its own placement point, or place the splice again.`,
    };
  else if (locations.length === 2 && receptions.every(({ node }) => node) && !splice.body)
    yield {
      element,
      severity: 'warning',
      message: `No segment joins the two sides of splice "${name}", at ${quotedNames(nodes, 4)}, so it has no body. Place the splice again.`,
    };
}

export const spliceOrientation: Rule = {
  name: 'splice-orientation',
  severity: 'error',
  title: 'A splice whose sides cannot be told apart',
  repair: 'Link the side',
  *inFile(file) {
    for (const splice of splicesIn(file)) yield* faultsOf(splice);
  },
};
