// What belongs to a branch, and so is copied with it.
import { refuse } from '../../errors';
import { kindOf, partOf, placedParts, placementsOf, roleOf, type Part } from '../../harness/parts/parts';
import type { TopologyBranch } from '../../harness/topology/branches';
import { matchedNodes } from '../../harness/topology/matching-points';
import { positionOf } from '../../harness/topology/positions';
import { spanWalk, type SpanElement } from '../../harness/topology/spans';
import { coveredSteps } from '../../harness/topology/walks';
import { dependantsOf, ownEndsOf } from '../../harness/variants/dependants';
import { assembliesOf, subComponentsOf } from '../../harness/variants/structures';
import {
  contactPointsOf,
  endsAtContactPoint,
  isFree,
  partsAt,
  routingsOf,
  routingsThrough,
  wireEndsIn,
  wiresRoutedBy,
} from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { referencedElementsOf, referencesFrom } from '../../model/value-text';
import { ofClass, type ClassName, type Vec } from '../../model/vec';
import { listed } from '../../wording';

type Element = Vec<unknown>;

export interface BranchContents {
  /** The outermost elements to copy. The root and the second nodes of matching points are not among them. */
  elements: Element[];
  /** Those with their descendants, except what would be invalid without something that stays behind. */
  kept: Set<Element>;
  /** Whether a copy keeps this reference, to the target's copy or, for master data, to the target itself. */
  keepsReference(owner: Element, field: string, target: Element): boolean;
  /** Sentences about what stays behind. */
  leftOut: string[];
}

/** Classes of which an element is one thing in the harness, which a copy cannot share as it does master data. */
const INSTANCES: ClassName[] = [
  'OccurrenceOrUsage',
  'TopologyNode',
  'TopologySegment',
  'Placement',
  'Dimension',
  'ContactPoint',
];
const isInstance = (element: Element): boolean => INSTANCES.some((className) => element.closest(className));

/** Fields that say which thing of the schematic or the vehicle an element is. A copy is another thing. */
// prettier-ignore
const IDENTITIES = new Set([
  'Connection', 'ConnectionEnd', 'ConnectionGroup', 'Signal', 'ComponentNode', 'ComponentConnector', 'ComponentPort',
  'RealizedUsageNode', 'RealizedPartUsage',
]);
const TEMPLATES = new Set(['InstanciatedOccurrence', 'InstanciatedUsage']);
/** Fields that name a part which is fitted to their owner. */
// prettier-ignore
const FITTED = new Set([
  'UsedInserts', 'UsedSupplementaryParts', 'UsedPlugs', 'UsedSeals', 'SubComponent',
  'MountedTerminal', 'MountedCavitySeal', 'WireEndAccessory', 'CavityAccessory',
]);

/** Elements that tie others together. They are copied if all of those are. */
const TIES: [ClassName, string][] = [
  ['WireGrouping', 'wire groupings'],
  ['WireTupleTermination', 'ends of twists'],
  ['WireProtectionGroup', 'groups of protections'],
  ['CouplingPoint', 'couplings'],
  ['MatingPoint', 'matings'],
  ['PinWireMappingPoint', 'pin mappings'],
];
const DESCRIPTIONS: [ClassName, string][] = [
  ['GeometrySegment3D', 'the 3D course'],
  ['OccurrenceOrUsageViewItem2D', 'the positions of 2D symbols'],
  ['OccurrenceOrUsageViewItem3D', 'the positions of 3D models'],
  ['ZoneAssignment', 'zones'],
  ['SegmentMapping', 'mappings to other topologies'],
  ['ExternalMapping', 'external mappings'],
];

const wiresOfCable = (cable: Part) => roleOf(cable, 'WireRole')?.children('WireElementReference') ?? [];

function contactPointsIn(part: Part): Vec<V.ContactPoint>[] {
  const holders = part.subtree().filter((each) => each.is('CavityReference') || each.is('TerminalRole'));
  return present(holders.flatMap((each) => each.uses().map(({ owner }) => owner.closest('ContactPoint'))));
}

/** The placements and dimensions that lie in the branch, and those that only reach into it. */
function spansIn({ root, nodes, segments }: TopologyBranch, places: ReadonlySet<Element>) {
  const locationsIn = (placement: Element) => ofClass(placement.subtree(), 'Location');
  function stepsOf(span: SpanElement | undefined) {
    const walk = span && spanWalk(span);
    return walk ? coveredSteps(walk) : [];
  }
  const isInside = (span: SpanElement | undefined) => stepsOf(span).every(({ segment }) => places.has(segment));
  const users = [...nodes.flatMap(matchedNodes), ...segments].flatMap((each) => each.uses());
  const placements = unique(present(users.map(({ owner }) => owner.closest('Placement')))).filter((placement) =>
    locationsIn(placement).some((location) => positionOf(location)?.node !== root),
  );
  const dimensions = root.file
    .all('Dimension')
    .filter((each) => stepsOf(each).some(({ segment }) => places.has(segment)));
  const isOnBranch = (location: Element): boolean =>
    ['ReferencedNode', 'ReferencedSegment']
      .flatMap((field) => referencedElementsOf(location, field))
      .some((each) => places.has(each));
  const inside = new Set<Element>([
    ...placements.filter((each) => locationsIn(each).every(isOnBranch) && isInside(each.as('OnWayPlacement'))),
    ...dimensions.filter(isInside),
  ]);
  return { placements, dimensions, inside };
}

/** Adds the parts that have no place of their own and are fitted to one of `parts`, or to a contact. */
function addFittedParts(parts: Set<Part>, contacts: readonly Element[] = []): void {
  const addLoose = (part: Part | undefined): unknown =>
    part && kindOf(part) !== 'wire' && placementsOf(part).length === 0 && parts.add(part);
  const addNamedBy = (element: Element): void =>
    referencesFrom(element).forEach(({ field, target }) => FITTED.has(field) && addLoose(partOf(target)));
  contacts.forEach(addNamedBy);
  for (const part of parts) {
    part.subtree().forEach(addNamedBy);
    const dependants =
      kindOf(part) === 'wire' ? part.usedBy('OccurrenceOrUsage', 'ReferenceElement') : dependantsOf(part);
    for (const each of dependants) if (each.refs('ReferenceElement').every((owner) => parts.has(owner))) addLoose(each);
  }
}

/** Takes out of `kept` what has lost all of a required field, until nothing more has. */
function dropInvalid(kept: Set<Element>, keepsReference: BranchContents['keepsReference']): void {
  const isInvalid = (element: Element): boolean =>
    [...(element.vecClass?.fields.values() ?? [])].some(({ name, kind, required }) => {
      if (!required || element.rowsOf(name).length === 0) return false;
      if (kind === 'owned') return !element.rowsOf(name).some((row) => kept.has(element.file.at(row)));
      return (
        kind === 'reference' && !referencedElementsOf(element, name).some((each) => keepsReference(element, name, each))
      );
    });
  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    for (const element of kept) if (isInvalid(element)) for (const each of element.subtree()) kept.delete(each);
  }
}

export function contentsOf(branch: TopologyBranch): BranchContents {
  const { root, nodes, segments } = branch;
  const places = new Set<Element>([...[root, ...nodes].flatMap(matchedNodes), ...segments]);
  const { placements, dimensions, inside } = spansIn(branch, places);
  const placed = unique(placements.flatMap(placedParts));
  const parts = new Set(placed.filter((part) => placementsOf(part).every((each) => inside.has(each))));
  const ownPlacements = unique([...parts].flatMap(placementsOf));
  addFittedParts(parts);

  const passing = [...[...parts].flatMap(wireEndsIn), ...routingsThrough(segments).flatMap(wiresRoutedBy)];
  const nearCables = unique(present(passing.map(partOf)));
  const staysInside = (cable: Part): boolean =>
    ownEndsOf(cable).every((end) => isFree(end) || parts.has(partsAt(end)[0]!)) &&
    wiresOfCable(cable)
      .flatMap(routingsOf)
      .every((routing) => (routing.child('Path')?.refs('Segment') ?? []).every((each) => places.has(each)));
  const cables = nearCables.filter(staysInside);
  const ends = new Set(cables.flatMap(ownEndsOf));
  const points = unique([
    ...[...ends].flatMap(contactPointsOf),
    ...[...parts].flatMap(contactPointsIn).filter((point) => endsAtContactPoint(point).length === 0),
  ]);
  const mountings = points.flatMap((point) => [
    ...point.children('CavityMounting'),
    ...point.children('WireMounting').filter((each) => each.refs('ReferencedWireEnd').some((end) => ends.has(end))),
  ]);
  for (const cable of cables) parts.add(cable);
  addFittedParts(parts, [...points, ...mountings]);
  const assemblies = unique([...parts].flatMap(assembliesOf));
  const isWhole = (assembly: Part): boolean => subComponentsOf(assembly).every((each) => parts.has(each));
  for (const assembly of assemblies) if (isWhole(assembly)) parts.add(assembly);
  const broken = unique([...assemblies, ...parts]).filter((each) => !isWhole(each));
  const cut = broken.find((each) => parts.has(each));
  if (cut) refuse(`assembly "${cut.name}" is placed in the branch, but some of its parts lie outside`);

  const routings = cables.flatMap(wiresOfCable).flatMap((wire) => wire.usedBy('Routing', 'RoutedElement'));
  const ownDimensions = dimensions.filter((each) => inside.has(each));
  const elements: Element[] = [
    ...nodes,
    ...segments,
    ...parts,
    ...ownPlacements,
    ...points,
    ...routings,
    ...ownDimensions,
  ];
  const kept = new Set<Element>(elements.flatMap((each) => each.subtree()));
  function keepsReference(owner: Element, field: string, target: Element): boolean {
    if (kept.has(target) || places.has(target)) return true;
    if (TEMPLATES.has(field)) return assembliesOf(owner as Part).some((each) => parts.has(each));
    return !IDENTITIES.has(field) && !isInstance(target);
  }
  dropInvalid(kept, keepsReference);

  const users = unique([...kept].flatMap((each) => each.uses().map(({ owner }) => owner)));
  const lost = DESCRIPTIONS.filter(([className]) => users.some((each) => each.is(className))).map(([, words]) => words);
  for (const [className, words] of TIES) {
    const outermost = (tie: Element): Element => (tie.parent?.is(className) ? outermost(tie.parent) : tie);
    for (const tie of unique(present(users.map((each) => each.closest(className))).map(outermost))) {
      const own = tie.subtree();
      if (own.flatMap(referencesFrom).some(({ target }) => isInstance(target) && !kept.has(target))) lost.push(words);
      else {
        elements.push(tie);
        for (const each of own) kept.add(each);
      }
    }
  }
  if ([...kept].some((each) => referencesFrom(each).some(({ field }) => IDENTITIES.has(field))))
    lost.push('signals and links to the schematic');
  if (elements.some((each) => each.rowsOf('AliasId').length > 0)) lost.push('aliases');
  if (nodes.some((node) => node.text('MatchingPointId'))) lost.push('matching points');

  const sentence = (start: string, all: readonly Element[]): string[] => {
    const names = all.filter((each) => !kept.has(each)).map(({ name }) => name);
    return names.length > 0 ? [`${start}: ${listed(names, 20)}.`] : [];
  };
  const leftOut = [
    ...sentence('Wires that leave the branch were not copied, nor were their terminals and seals', nearCables),
    ...sentence('Parts that reach beyond the branch were not copied', placed),
    ...sentence('Dimensions to something outside the branch were not copied', dimensions),
    ...sentence('These assemblies reach beyond the branch, so the copies of their parts are loose parts', broken),
    ...(lost.length > 0 ? [`Not copied: ${listed(unique(lost), 20)}.`] : []),
  ];
  return { elements: elements.filter((each) => kept.has(each)), kept, keepsReference, leftOut };
}
