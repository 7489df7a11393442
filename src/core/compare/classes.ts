// The few facts about classes that their tables do not hold. All else is compared field by field.
import type { VecClass } from '../model/schema';
import type { Vec } from '../model/vec';

/** The entry for the class or one of its bases. */
function byClass<T>(entries: Record<string, T>): (element: Vec<unknown>) => T | undefined {
  const known = new Map<VecClass | undefined, T | undefined>();
  return ({ vecClass }) => {
    if (!known.has(vecClass))
      known.set(vecClass, Object.entries(entries).find(([name]) => vecClass?.lineage.has(name))?.[1]);
    return known.get(vecClass);
  };
}

const oneOf = (names: string) => byClass(Object.fromEntries(names.split(/\s+/).map((name) => [name, true])));

/** These have no identity: each is a value of whatever holds it or points to it. */
export const isValue = oneOf(`ValueWithUnit Tolerance Size Color Material AbstractLocalizedString CustomProperty Unit
  CartesianPoint2D CartesianPoint3D CartesianVector CartesianDimension Transformation2D Transformation3D Curve3D
  BSplineCurve NURBSControlPoint PathSegment`);

export const isPoint = oneOf('CartesianPoint2D CartesianPoint3D');

/** The value that tells nameless siblings apart. With another one, it is another element. */
export const qualifierField = byClass({
  WireLength: 'LengthType',
  SegmentLength: 'Classification',
  SegmentCrossSectionArea: 'CrossSectionAreaType',
});

/** The reference that says what an element is about. */
export const anchorField = byClass({
  Placement: 'PlacedElement',
  Routing: 'RoutedElement',
  GeometryNode: 'ReferenceNode',
  GeometrySegment: 'ReferenceSegment',
  OccurrenceOrUsageViewItem2D: 'OccurrenceOrUsage',
  OccurrenceOrUsageViewItem3D: 'OccurrenceOrUsage',
  ZoneAssignment: 'AssignedSegment',
  ExternalMapping: 'MappedElement',
  PartOrUsageRelatedSpecification: 'DescribedPart',
  DocumentVersion: 'ReferencedPart',
});

/** The fields that the schemas mark as ordered, and their forerunners in 1.1. A path's segments have their own rule. */
export const ORDERED = new Set(
  'Angle DisplayedPort PathSegment Curve BSplineCurve ControlPoint Knots PartUsageConstraint'.split(' '),
);

/** Lists that say to which module or variant something belongs. */
export const MEMBERSHIPS = new Set(['InBillOfMaterial', 'SubComponent', 'ConstrainedElements']);

/** What the root says of the export, and not of the harness. */
export const EXPORT_FIELDS = new Set(['GeneratingSystemName', 'GeneratingSystemVersion', 'DateOfCreation']);
