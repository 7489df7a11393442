// A raw edit knows nothing of the harness. Here it gets the upkeep of the other commands, or says what it left undone.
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

const WORDS_ONLY = /^(Identification|AliasId|Description|Abbreviation|CustomProperty|Tolerance|.*Comment)$/;

const ROUTES = 'Routes and stated wire lengths were not recalculated. Route the wires again if their ends moved.';
const CUT = 'Stated wire lengths were not recalculated. Write the lengths again to bring them up to date.';
const SHAPE = 'Only the geometry changed. Stated lengths, and the curves and nodes that meet it, stay as they were.';

/** The first row whose class owns the edit, and whose pattern fits a field on the way to it, speaks. */
const LEFT_UNDONE: [ClassName, RegExp, string][] = [
  ['Routing', /^(Path|RoutedElement|MandatorySegment)$/, CUT],
  ['PlacementSpecification', /^Path$/, 'The lengths that are stated along this path were not recalculated.'],
  ['Dimension', /^(ValueComponent|DimensionValue|UnitComponent)$/, 'Only the stated value changed. Nothing was moved.'],
  ['RoutingSpecification', /^Routing$/, CUT],
  ['ContactingSpecification', /^ContactPoint$/, ROUTES],
  ['WireEnd', /^(PositionOnWire|CutBackLength|StrippingLength)$/, CUT],
  ['PartOrUsageRelatedSpecification', /AddOn/, CUT],
  ['WireSpecification', /^WireElement/, "A wire's elements and their specifications were not kept in step."],
  ['WireElementSpecification', /^SubWire/, "A wire's elements and their specifications were not kept in step."],
  ['BuildingBlockSpecification2D', /^(CartesianPoint|Geometry|BaseUnit)/, SHAPE],
  ['BuildingBlockSpecification3D', /^(CartesianPoint|Geometry|BaseUnit)/, SHAPE],
];

/** The fields from the root down to the edit. */
const fieldsDownTo = (element: Vec<unknown> | undefined): string[] =>
  element?.parent ? [...fieldsDownTo(element.parent), element.field] : [];

function reportOffSegment(tx: Transaction, location: Vec<V.SegmentLocation>): void {
  const segment = location.exists ? location.ref('ReferencedSegment')?.as('TopologySegment') : undefined;
  const [offset, length] = [lengthMm(location.child('Offset')), segment && segmentLengthMm(segment)];
  if (offset !== undefined && length !== undefined && (offset < 0 || offset > length + EPSILON))
    tx.notify(`The offset ${mm(offset, 6)} is off segment "${segment!.name}", which is ${mm(length, 6)} long.`);
}

function leftUndone(owner: Vec<unknown>, fields: readonly string[]): string | undefined {
  const uses = owner.as('Unit')?.uses().length;
  if (uses)
    return `This unit is used in ${counted(uses, 'place')}. No number was converted, and no length was recalculated.`;
  if (owner.closest('WireRole') && /^(WireEnd|WireElementReference)$/.test(fields.at(-1)!)) return ROUTES;
  return LEFT_UNDONE.find(
    ([className, pattern]) => owner.closest(className) && fields.some((f) => pattern.test(f)),
  )?.[2];
}

/** `work` changes that field of `owner`. */
export function withConsequences(tx: Transaction, owner: Vec<unknown>, field: string, work: () => void): void {
  const fields = [...fieldsDownTo(owner), field];
  // The name of a custom unit is its meaning.
  if (fields.some((each) => WORDS_ONLY.test(each)) && !(owner.is('CustomUnit') && field === 'Identification'))
    return work();
  const within = (pattern: RegExp): boolean => fields.some((each) => pattern.test(each));
  const segment = within(/^(LengthInformation|StartNode|EndNode)$/) ? owner.closest('TopologySegment') : undefined;
  const placement = owner.closest('Placement');
  const isMeasured = owner.closest('Dimension') && within(/Anchor$|^DefinedLocations$/);
  const notice = leftUndone(owner, fields);
  const parts = placement ? placedParts(placement) : [];

  if (!within(/^Path$/) && (segment || placement || isMeasured))
    withDependentUpdates(tx, owner.file, { segments: present([segment]), parts }, work);
  else work();

  const locations = segment?.usedBy('SegmentLocation', 'ReferencedSegment') ?? [owner.closest('SegmentLocation')];
  for (const location of present(locations)) reportOffSegment(tx, location);
  const splices = present([...parts.map(readSplice), segment && spliceWithBody(segment)]);
  for (const name of unique(splices.map((splice) => splice.name)))
    tx.notify(`The body and the sides of splice "${name}" were not adjusted. Move splice keeps them in step.`);
  if (field === 'PlacedElement' || field === 'Placement') tx.notify(ROUTES);
  if (field === 'TopologySegment' && owner.as('TopologySpecification'))
    tx.notify('Geometry and routes were not adjusted to the change of segments.');
  if (segment && /Node$/.test(field)) tx.notify(`The geometry of segment "${segment.name}" was not changed.`);
  if (notice) tx.notify(notice);
}
