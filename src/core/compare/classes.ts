// What the comparison needs to know about classes beyond their tables. Everything else is compared field by field.
import { getOrCreate } from '../lists';
import type { VecClass } from '../model/schema';
import type { Vec } from '../model/vec';

/** Makes a function that finds the entry for an element's class or one of its base classes. */
function byClass<T>(entries: Record<string, T>): (element: Vec<unknown>) => T | undefined {
  const known = new Map<VecClass | undefined, T | undefined>();
  const find = (vecClass: VecClass | undefined): T | undefined =>
    Object.entries(entries).find(([name]) => vecClass?.lineage.has(name))?.[1];
  return ({ vecClass }) => getOrCreate(known, vecClass, find);
}

const oneOf = (names: string) => byClass(Object.fromEntries(names.split(/\s+/).map((name) => [name, true])));

/** Elements of these classes have no identity. Each is compared as a value of whatever holds it or points to it. */
export const isValueClass =
  oneOf(`ValueWithUnit Tolerance Size Color Material AbstractLocalizedString CustomProperty Unit
  CartesianPoint2D CartesianPoint3D CartesianVector CartesianDimension Transformation2D Transformation3D Curve3D
  BSplineCurve NURBSControlPoint PathSegment`);

export const isPoint = oneOf('CartesianPoint2D CartesianPoint3D');

/** The field that tells nameless siblings apart. Elements that differ in this field are different elements. */
export const qualifierField = byClass({
  WireLength: 'LengthType',
  SegmentLength: 'Classification',
  SegmentCrossSectionArea: 'CrossSectionAreaType',
});

/** The reference that says what an element is about. */
export const subjectField = byClass({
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

/** The fields that the schemas mark as ordered, and their predecessors in VEC 1.1. Paths are compared separately. */
export const ORDERED = new Set(
  'Angle DisplayedPort PathSegment Curve BSplineCurve ControlPoint Knots PartUsageConstraint'.split(' '),
);

/** Lists that say to which module or variant something belongs. */
export const MEMBERSHIPS = new Set(['InBillOfMaterial', 'SubComponent', 'ConstrainedElements']);

/** Fields of the root that describe the export, and not the harness. */
export const EXPORT_FIELDS = new Set(['GeneratingSystemName', 'GeneratingSystemVersion', 'DateOfCreation']);
