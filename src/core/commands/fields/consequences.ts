// An edit of a single field knows nothing of the harness. This gives it the dependent updates that the other commands
// make, or tells the user what was not updated.
import type { Transaction } from '../../document/transaction';
import { placedParts } from '../../harness/parts/parts';
import { readSplice, spliceWithBody } from '../../harness/splices/splices';
import { EPSILON, segmentLengthMm } from '../../harness/topology/topology';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { ClassName, Vec } from '../../model/vec';
import { counted, mm } from '../../wording';
import { withDependentUpdates } from '../dependent-updates';

const DESCRIPTIVE_FIELD = /^(Identification|AliasId|Description|Abbreviation|CustomProperty|Tolerance|.*Comment)$/;

const ROUTES_NOTICE =
  'Routes and stated wire lengths were not recalculated. Route the wires again if their ends moved.';
const LENGTHS_NOTICE = 'Stated wire lengths were not recalculated. Write the lengths again to bring them up to date.';
const PART_NOTICE =
  'Only this reference changed, not the roles, cavities or cores that go with the part. "Replace part" (replacePart) exchanges them all.';
const GEOMETRY_NOTICE =
  'Only the geometry changed. Stated lengths, and the curves and nodes that meet it, stay as they were.';

/**
 * The notice comes from the first row whose class contains the edit, and whose pattern matches a field above the edit.
 */
const NOTICES: [ClassName, RegExp, string][] = [
  ['Routing', /^(Path|RoutedElement|MandatorySegment)$/, LENGTHS_NOTICE],
  ['PlacementSpecification', /^Path$/, 'The lengths that are stated along this path were not recalculated.'],
  ['Dimension', /^(ValueComponent|DimensionValue|UnitComponent)$/, 'Only the stated value changed. Nothing was moved.'],
  ['RoutingSpecification', /^Routing$/, LENGTHS_NOTICE],
  ['ContactingSpecification', /^ContactPoint$/, ROUTES_NOTICE],
  ['TopologyNode', /^MatchingPointId$/, ROUTES_NOTICE],
  ['WireEnd', /^(PositionOnWire|CutBackLength|StrippingLength)$/, LENGTHS_NOTICE],
  ['PartOrUsageRelatedSpecification', /AddOn/, LENGTHS_NOTICE],
  ['WireSpecification', /^WireElement/, "A wire's elements and their specifications were not kept in step."],
  ['WireElementSpecification', /^SubWire/, "A wire's elements and their specifications were not kept in step."],
  ['BuildingBlockSpecification2D', /^(CartesianPoint|Geometry|BaseUnit)/, GEOMETRY_NOTICE],
  ['BuildingBlockSpecification3D', /^(CartesianPoint|Geometry|BaseUnit)/, GEOMETRY_NOTICE],
];

/** The fields from the root down to the edit. */
const fieldsDownTo = (element: Vec<unknown> | undefined): string[] =>
  element?.parent ? [...fieldsDownTo(element.parent), element.field] : [];

function reportOffSegment(tx: Transaction, location: Vec<V.SegmentLocation>): void {
  const segment = location.exists ? location.ref('ReferencedSegment')?.as('TopologySegment') : undefined;
  if (!segment) return;
  const [offset, length] = [lengthMm(location.child('Offset')), segmentLengthMm(segment)];
  if (offset !== undefined && length !== undefined && (offset < 0 || offset > length + EPSILON))
    tx.notify(`The offset ${mm(offset, 6)} is off segment "${segment.name}", which is ${mm(length, 6)} long.`);
}

function noticeFor(owner: Vec<unknown>, fields: readonly string[]): string | undefined {
  const uses = owner.as('Unit')?.uses().length;
  if (uses)
    return `This unit is used in ${counted(uses, 'place')}. No number was converted, and no length was recalculated.`;
  const isOfPart = owner.is('OccurrenceOrUsage') && /^Part(OrUsageRelatedSpecification)?$/.test(fields.at(-1)!);
  if (isOfPart ? owner.rowsOf('Role').length > 0 : owner.is('Role') && /Specification$/.test(fields.at(-1)!))
    return PART_NOTICE;
  if (owner.closest('WireRole') && /^(WireEnd|WireElementReference)$/.test(fields.at(-1)!)) return ROUTES_NOTICE;
  return NOTICES.find(([className, pattern]) => owner.closest(className) && fields.some((f) => pattern.test(f)))?.[2];
}

/** Runs `work`, which changes `field` of `owner`, and then makes the updates or gives the notices that it calls for. */
export function withConsequences(tx: Transaction, owner: Vec<unknown>, field: string, work: () => void): void {
  const fields = [...fieldsDownTo(owner), field];
  // A descriptive field affects nothing, except the name of a custom unit, which says what the unit is.
  if (fields.some((each) => DESCRIPTIVE_FIELD.test(each)) && !(owner.is('CustomUnit') && field === 'Identification'))
    return work();
  const isWithin = (pattern: RegExp): boolean => fields.some((each) => pattern.test(each));
  const segment = isWithin(/^(LengthInformation|StartNode|EndNode)$/) ? owner.closest('TopologySegment') : undefined;
  const placement = owner.closest('Placement');
  const isMeasured = owner.closest('Dimension') && isWithin(/Anchor$|^DefinedLocations$/);
  const notice = noticeFor(owner, fields);
  const parts = placement ? placedParts(placement) : [];

  if (!isWithin(/^Path$/) && (segment || placement || isMeasured || owner.closest('NodeMapping')))
    withDependentUpdates(tx, owner.file, { segments: present([segment]), parts }, work);
  else work();

  const locations = segment?.usedBy('SegmentLocation', 'ReferencedSegment') ?? [owner.closest('SegmentLocation')];
  for (const location of present(locations)) reportOffSegment(tx, location);
  const splices = present([...parts.map(readSplice), segment && spliceWithBody(segment)]);
  for (const name of unique(splices.map((splice) => splice.name)))
    tx.notify(`The body and the sides of splice "${name}" were not adjusted. Move splice keeps them in step.`);
  if (field === 'PlacedElement' || field === 'Placement') tx.notify(ROUTES_NOTICE);
  if (field === 'TopologySegment' && owner.as('TopologySpecification'))
    tx.notify('Geometry and routes were not adjusted to the change of segments.');
  if (segment && /Node$/.test(field)) tx.notify(`The geometry of segment "${segment.name}" was not changed.`);
  if (notice) tx.notify(notice);
}
