// What the inspector says about each kind of element.
import { hasContacts } from '../../../core/harness/cavity-rows';
import { placeSuffix } from '../../../core/harness/contacts';
import { measuredMm, partOfAnchor, type Dimension } from '../../../core/harness/dimensions';
import { isHeld, sealedPlacesOf } from '../../../core/harness/held-parts';
import { descriptionOf, localised, partDescription, symbolOf, wireFacts } from '../../../core/harness/master-data';
import { inWords, type Link } from '../../../core/harness/outline';
import {
  kindOf,
  partOf,
  partVersionOf,
  placedParts,
  placementsOf,
  roleOf,
  type Part,
} from '../../../core/harness/parts';
import { positionOf, type Position } from '../../../core/harness/positions';
import { isPresent } from '../../../core/harness/presence';
import { lacksRoute, planRoute } from '../../../core/harness/route-plans';
import { impliedNodeOf, routedLengthMm, routesOf } from '../../../core/harness/routes';
import { locationsOf, spanWalk } from '../../../core/harness/spans';
import { partsOnNode, spliceWithBody } from '../../../core/harness/splices';
import { isSubject } from '../../../core/harness/subjects';
import { defaultTolerance, toleranceOf, toleranceText, type ToleranceType } from '../../../core/harness/tolerances';
import {
  endsOf,
  governingLength,
  segmentLengthMm,
  segmentsAt,
  type Node,
  type Segment,
} from '../../../core/harness/topology';
import { stretchesOf, walkLengthMm } from '../../../core/harness/walks';
import {
  cavitiesOf,
  isFree,
  outerEndsOf,
  partsAt,
  routingsOf,
  siblingsOf,
  wireEndsIn,
  wireOf,
} from '../../../core/harness/wires';
import type { Wire } from '../../../core/harness/wires';
import { present, unique } from '../../../core/lists';
import type * as V from '../../../core/model/classes.generated';
import type { Vec } from '../../../core/model/element';
import { lengthMm } from '../../../core/model/units';
import type { Member } from '../../../core/package/member';
import type { Workspace } from '../../../core/package/workspace';
import { infoOf } from '../../../core/reports/info';
import { compareNames, mm, mm2 } from '../../../core/wording';
import { nameOf } from '../describe';

/** Text, and elements that are shown as links. A fact with no pieces is left out. */
export type Piece = string | Link | Vec<unknown>;
export type Fact = [label: string, ...pieces: (Piece | undefined)[]];

export interface Sheet {
  facts: Fact[];
  lists: { title: string; elements: Vec<unknown>[] }[];
  symbol?: Member;
}

const sorted = (elements: Vec<unknown>[]): Vec<unknown>[] =>
  unique(elements).sort((a, b) => compareNames(nameOf(a), nameOf(b)));

function where(position: Position | undefined): Piece[] {
  if (!position) return ['a place that cannot be found'];
  if (position.node) return [position.node];
  return [`${mm(position.offsetMm)} from `, endsOf(position.segment)[0] ?? 'the start', ' on ', position.segment];
}

function toleranceFact(
  { file }: Vec<unknown>,
  type: ToleranceType,
  valueMm: number | undefined,
  value?: Vec<V.NumericalValue>,
): string | undefined {
  const [own, usual] = [toleranceOf(value), defaultTolerance(file, type, valueMm)];
  return own ? `${toleranceText(own)} mm` : usual && `${toleranceText(usual)} mm (default)`;
}

function dimensionSheet(dimension: Dimension): Sheet {
  const ends = locationsOf(dimension).map(positionOf);
  const anchors = [dimension.ref('ReferenceAnchor'), dimension.ref('DimensionAnchor')].map((anchor, i): Fact => {
    const [label, part] = [i === 0 ? 'From' : 'To', partOfAnchor(anchor)];
    const point = anchor?.is('MeasurementPointReference') ? `, point ${anchor.name}` : '';
    return part ? [label, part, `${point}: `, ...where(ends[i])] : [label, ...where(ends[i])];
  });
  return {
    facts: [...anchors, ['Measures', mm(measuredMm(dimension), 3)]],
    lists: [{ title: 'Along', elements: spanWalk(dimension)?.steps.map((step) => step.segment) ?? [] }],
  };
}

function segmentSheet(segment: Segment): Sheet {
  const [start, end] = endsOf(segment);
  const stated = segment
    .children('LengthInformation')
    .map((each): Fact => [each.text('Classification') ?? 'Stated', mm(lengthMm(each.child('Length')), 3)]);
  const covers = (placement: Vec<V.OnWayPlacement>): boolean => {
    const walk = spanWalk(placement);
    return !!walk && stretchesOf(walk).some((each) => each.segment === segment && each.fromMm !== each.toMm);
  };
  const inside = segment
    .usedBy('SegmentLocation', 'ReferencedSegment')
    .filter((location) => positionOf(location)?.segment);
  const placements = [
    ...present(inside.map((each) => each.parent?.as('OnPointPlacement'))),
    ...segment.file.all('OnWayPlacement').filter(covers),
  ];
  return {
    facts: [
      ['Length', mm(segmentLengthMm(segment), 3), stated.length === 1 ? ` (${stated[0]![0]})` : undefined],
      ...(stated.length > 1 ? stated : []),
      ['Tolerance', toleranceFact(segment, 'SegmentLengths', segmentLengthMm(segment), governingLength(segment))],
      ['Start node', start ?? 'missing'],
      ['End node', end ?? 'missing'],
      ['Body of', spliceWithBody(segment)?.part],
    ],
    lists: [{ title: 'On it', elements: sorted(placements.flatMap(placedParts)) }],
  };
}

function nodeSheet(node: Node): Sheet {
  const lists = [
    { title: 'On it', elements: sorted(partsOnNode(node)) },
    { title: 'Segments', elements: segmentsAt(node) },
  ];
  return { facts: [['Type', node.text('NodeType')]], lists };
}

function wireSheet(workspace: Workspace, wire: Wire): Sheet {
  const { areaMm2, colours } = wireFacts(workspace, wire);
  const cable = partOf(wire)!;
  const routings = routingsOf(wire);
  const ends = outerEndsOf(wire).map((end, i): Fact => {
    const cavity = end && cavitiesOf(end)[0];
    const number = cavity?.ref('ReferencedCavity')?.text('CavityNumber') ?? cavity?.text('Identification');
    return [
      i === 0 ? 'From' : 'To',
      isFree(end) ? 'a free end' : (partsAt(end!)[0] ?? 'a contact point'),
      number && `, cavity ${number}`,
    ];
  });
  const routes = routesOf(wire);
  return {
    facts: [
      ['Cross-section', mm2(areaMm2)],
      ['Colour', colours.map(({ key }) => key).join('/') || undefined],
      ...ends,
      ['Routed length', routings.length === 0 ? 'not routed' : mm(routedLengthMm(wire))],
      ['Reason', lacksRoute(wire) ? planRoute(wire, routings[0]).obstacle : undefined],
      ['Core of', siblingsOf(wire).length > 1 ? cable : undefined],
      ['Part number', partVersionOf(cable)],
    ],
    lists: routes.map(({ steps }, i) => ({
      title: routes.length > 1 ? `Route ${i + 1}` : 'Route',
      elements: steps.map((step) => step.segment),
    })),
  };
}

/** Which of the part's points lie there, where it has several places. */
function pointsAt(location: Vec<V.Location>): Piece[] {
  if (location.parent!.rowsOf('Location').length < 2) return [];
  const points = present(location.refs('PlacedPlacementPoints').map((each) => each.ref('PlacementPoint')));
  return points.map(({ name }) => `, point ${name}`);
}

function placementFacts(placement: Vec<V.Placement>): Fact[] {
  const onWay = placement.as('OnWayPlacement');
  if (!onWay)
    return (placement.as('OnPointPlacement')?.children('Location') ?? []).map((each) => [
      'At',
      ...where(positionOf(each)),
      ...pointsAt(each),
    ]);
  const walk = spanWalk(onWay);
  return [
    ['From', ...where(positionOf(onWay.child('StartLocation')))],
    ['To', ...where(positionOf(onWay.child('EndLocation')))],
    ['Covers', mm(walk && walkLengthMm(walk))],
    ...onWay
      .refs('IsOnTopOf')
      .flatMap(placedParts)
      .map((below): Fact => ['On top of', below]),
  ];
}

function partSheet(workspace: Workspace, part: Part): Sheet {
  const placements = placementsOf(part);
  const kind = kindOf(part);
  const implied = placements.length === 0 ? impliedNodeOf(part) : undefined;
  const placing: Fact[] =
    placements.length > 0
      ? placements.flatMap(placementFacts)
      : isHeld(part)
        ? []
        : [
            ['Placed', 'no'],
            ['Wires end at', implied],
          ];
  // The cavity table and the splice's sides list their wires.
  const ending = hasContacts(part) ? [] : wireEndsIn(part).map(wireOf);
  const wires = roleOf(part, 'WireRole')?.children('WireElementReference') ?? ending;
  return {
    facts: [
      ['Description', descriptionOf(workspace, part)],
      ['Part number', partVersionOf(part)],
      ...sealedPlacesOf(part).map((place): Fact => ['In', place.part, placeSuffix(place)]),
      ...(['splice', 'wire', 'module'].includes(kind) ? [] : placing),
    ],
    lists: [{ title: 'Wires', elements: sorted(wires) }],
    symbol: symbolOf(workspace, partVersionOf(part)),
  };
}

function partNumberSheet(workspace: Workspace, version: Vec<V.PartVersion>): Sheet {
  const uses = version.usedBy('PartOccurrence', 'Part');
  return {
    facts: [
      ['Description', partDescription(workspace, version)],
      ['Company', version.text('CompanyName')],
      ['Version', version.text('PartVersion')],
      ['Type', inWords(version.text('PrimaryPartType'))?.replace(/^EE /, 'E/E ')],
    ],
    lists: [{ title: 'Used as', elements: sorted(uses) }],
    symbol: symbolOf(workspace, version),
  };
}

/** Whether `factsOf` has anything to say. */
export const hasFacts = (element: Vec<unknown>): boolean => isSubject(element) || element.is('PartVersion');

export function factsOf(workspace: Workspace, element: Vec<unknown>): Sheet {
  const [segment, node] = [element.as('TopologySegment'), element.as('TopologyNode')];
  const [wire, part, version] = [
    element.as('WireElementReference'),
    element.as('OccurrenceOrUsage'),
    element.as('PartVersion'),
  ];
  const dimension = element.as('Dimension');
  const sheet =
    (dimension && dimensionSheet(dimension)) ??
    (segment && segmentSheet(segment)) ??
    (node && nodeSheet(node)) ??
    (wire && wireSheet(workspace, wire)) ??
    (part && partSheet(workspace, part)) ??
    (version && partNumberSheet(workspace, version));
  if (!sheet) return { facts: [], lists: [] };
  // What is itself left out of the chosen harness is shown whole.
  if (!isPresent(element)) return sheet;
  return { ...sheet, lists: sheet.lists.map((list) => ({ ...list, elements: list.elements.filter(isPresent) })) };
}

export function fileFacts(workspace: Workspace): Sheet & { name: string } {
  const info = infoOf(workspace);
  const file = workspace.mainFile;
  const document = file?.all('TopologySpecification')[0]?.closest('DocumentVersion') ?? file?.all('DocumentVersion')[0];
  const facts: Fact[] = [
    ['Description', localised(document?.children('Description') ?? [])],
    ['Company', document?.text('CompanyName')],
    [
      'Format',
      info.format === 'kbl'
        ? `KBL ${info.version ?? ''}, as VEC ${workspace.files[0]!.version}`
        : `VEC ${info.version ?? ''}${workspace.isPackage ? ' package' : ''}`,
    ],
    ['Nodes', String(info.nodes)],
    ['Segments', String(info.segments)],
    ['Total length', mm(info.lengthMm ?? undefined, 3)],
    ['Placements', `${info.onPointPlacements} on a point, ${info.onWayPlacements} on a way`],
    ['Routings', String(info.routings)],
    ['Splices', String(info.splices)],
  ];
  return { name: document?.text('DocumentNumber') ?? 'Overview', facts, lists: [] };
}
