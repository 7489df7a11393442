// The fact sheets of a part and of a part number.
import { inWords } from '../../../../core/describe/outline';
import { hasContacts } from '../../../../core/harness/connectors/cavity-rows';
import { placeSuffix } from '../../../../core/harness/connectors/contacts';
import { isInConnector, sealedPlacesOf } from '../../../../core/harness/connectors/parts-in-connectors';
import { descriptionOf, partDescription, symbolOf } from '../../../../core/harness/parts/master-data';
import {
  isTemplate,
  kindOf,
  partVersionOf,
  placedParts,
  placementsOf,
  roleOf,
  type Part,
} from '../../../../core/harness/parts/parts';
import { impliedNodeOf } from '../../../../core/harness/routes/routes';
import { positionOf } from '../../../../core/harness/topology/positions';
import { spanWalk } from '../../../../core/harness/topology/spans';
import { walkLengthMm } from '../../../../core/harness/topology/walks';
import { wireEndsIn, wireOf } from '../../../../core/harness/wires/wires';
import { present } from '../../../../core/lists';
import type * as V from '../../../../core/model/classes.generated';
import type { Vec } from '../../../../core/model/vec';
import type { Workspace } from '../../../../core/package/workspace';
import { mm } from '../../../../core/wording';
import { sortedByName, type Fact, type FactValue, type FactSheet } from './fact-sheet';
import { wireSheet } from './wire';

/** Names the placement points that lie at this location, if the placement has several locations. */
function pointsAt(location: Vec<V.Location>): FactValue[] {
  if (location.parent!.rowsOf('Location').length < 2) return [];
  const points = present(location.refs('PlacedPlacementPoints').map((each) => each.ref('PlacementPoint')));
  return points.map(({ name }) => `, point ${name}`);
}

/** Names only the node or the segment, because the offset is in a field above the facts. */
function placeFact(verb: string, location: Vec<V.Location> | undefined): Fact {
  const position = positionOf(location);
  return [
    `${verb} ${position?.node ? 'at' : 'on'}`,
    position?.node ?? position?.segment ?? 'a place that cannot be found',
  ];
}

function placementFacts(placement: Vec<V.Placement>): Fact[] {
  const onWay = placement.as('OnWayPlacement');
  if (!onWay)
    return (placement.as('OnPointPlacement')?.children('Location') ?? []).map((each) => [
      ...placeFact('Placed', each),
      ...pointsAt(each),
    ]);
  const walk = spanWalk(onWay);
  return [
    placeFact('Starts', onWay.child('StartLocation')),
    placeFact('Ends', onWay.child('EndLocation')),
    ['Covers', mm(walk && walkLengthMm(walk))],
    ...onWay
      .refs('IsOnTopOf')
      .flatMap(placedParts)
      .map((below): Fact => ['On top of', below]),
  ];
}

export function partSheet(workspace: Workspace, part: Part): FactSheet {
  const placements = placementsOf(part);
  const kind = kindOf(part);
  const implied = placements.length === 0 ? impliedNodeOf(part) : undefined;
  const placing: Fact[] =
    placements.length > 0
      ? placements.flatMap(placementFacts)
      : isInConnector(part)
        ? []
        : [
            ['Placed', 'no'],
            ['Wires end at', implied],
          ];
  // The wires of a part with contacts are already listed in its cavity table or, for a splice, under its sides.
  const ending = hasContacts(part) ? [] : wireEndsIn(part).map(wireOf);
  const wires = roleOf(part, 'WireRole')?.children('WireElementReference') ?? ending;
  const described: Fact = ['Description', descriptionOf(workspace, part)];
  if (kind === 'wire' && wires.length === 1 && !isTemplate(part)) {
    // The part and its one core are the same thing to an engineer; only the routing is edited on the core.
    const { facts, lists } = wireSheet(workspace, wires[0]!);
    return { facts: [described, ...facts, ['Core', wires[0]]], lists };
  }
  return {
    facts: [
      described,
      ['Part number', partVersionOf(part)],
      ...sealedPlacesOf(part).map((place): Fact => ['In', place.part, placeSuffix(place)]),
      ...(['splice', 'wire', 'module'].includes(kind) ? [] : placing),
    ],
    lists: [{ title: 'Wires', elements: sortedByName(wires) }],
    symbol: symbolOf(workspace, partVersionOf(part)),
  };
}

export function partNumberSheet(workspace: Workspace, version: Vec<V.PartVersion>): FactSheet {
  const uses = version.usedBy('PartOccurrence', 'Part');
  return {
    facts: [
      ['Description', partDescription(workspace, version)],
      ['Company', version.text('CompanyName')],
      ['Version', version.text('PartVersion')],
      ['Type', inWords(version.text('PrimaryPartType'))?.replace(/^EE /, 'E/E ')],
    ],
    lists: [{ title: 'Used as', elements: sortedByName(uses) }],
    symbol: symbolOf(workspace, version),
  };
}
