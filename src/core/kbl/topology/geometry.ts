// The 2D or 3D geometry. KBL's coordinates are millimetres.
import { draft, type Draft } from '../../document/draft';
import { boundsOf } from '../../geometry/bounds';
import { domainOf, pointAt, spansOf, tangentAt } from '../../geometry/nurbs';
import { cross3, subtract, unit, type Vector, type Vector3 } from '../../geometry/vector';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import { idOf, occurrencesIn, refTo, type Conversion } from '../conversion';
import { nameOf, occurrenceId } from '../identity';
import type { Kbl } from '../source/source';
import { MILLIMETRE } from '../values';
import { centreCurvesOf, is3d, type CentreCurve } from './curves';
import { derivedPlaceOf, endPlacesOf, nodePlaceOf, placeOf } from './places';

const STEPS_PER_SPAN = 16;
const UNTURNED: [Vector, Vector] = [
  [1, 0],
  [0, 1],
];
const pointId = (point: Kbl | undefined): string | undefined => point && `CartesianPoint_${point.key}`;
const flat = ([X, Y]: Vector) => ({ X, Y });
const solid = ([X, Y, Z = 0]: Vector) => ({ X, Y, Z });
const inSpace = ([x, y, z = 0]: Vector): Vector3 => [x, y, z];

/** What a 2D and a 3D geometry segment have in common. VEC requires the tangents that KBL may leave out. */
function segmentValues(c: Conversion, segment: Kbl) {
  const [curves, ends] = [c.cached(centreCurvesOf, segment), endPlacesOf(c, segment)];
  const [start, end] = ['Start_vector', 'End_vector'].map((field, i) => {
    const stated = segment.numbers(field);
    const curve = curves.at(-i)?.nurbs;
    if (stated.length >= 2) return stated;
    return (curve ? tangentAt(curve, domainOf(curve)[i]!) : ends ? unit(subtract(ends[1], ends[0])) : [0, 0]).map(
      (value) => roundOff(value),
    );
  });
  for (const { element } of curves) element.markAllCarried();
  const values = {
    Identification: segment.peek('Id'),
    ReferenceSegment: idOf('TopologySegment', segment),
    StartNode: refTo('GeometryNode', segment.peekRef('Start_node')),
    EndNode: refTo('GeometryNode', segment.peekRef('End_node')),
  };
  return { values, start: start!, end: end!, curves, id: idOf('GeometrySegment', segment) };
}

function nodeValues(c: Conversion, node: Kbl) {
  const stated = node.ref('Cartesian_point');
  return {
    Identification: node.peek('Id'),
    ReferenceNode: idOf('TopologyNode', node),
    CartesianPoint: pointId(derivedPlaceOf(c, node) ? node : stated),
  };
}

/** The part's own axes are the columns of the matrix. */
function viewItemsOf(c: Conversion) {
  return (c.harness ? occurrencesIn(c.harness) : []).flatMap((occurrence) => {
    const placement = occurrence.child('Placement');
    const axes = [placement?.numbers('U') ?? [], placement?.numbers('V') ?? []] as const;
    if (!placement || axes.some((axis) => axis.length < 2)) return [];
    // Axes of no length would shrink the part to a point. They stand for a part that is not turned.
    const [u, v] = axes.flat().some(Boolean) ? axes : UNTURNED;
    const values = { Identification: nameOf(occurrence), OccurrenceOrUsage: occurrenceId(occurrence) };
    return {
      values,
      u,
      v,
      plane: { A11: u[0], A12: v[0], A21: u[1], A22: v[1], Origin: pointId(placement.ref('Cartesian_point')) },
    };
  });
}

function pointsOf(c: Conversion): { id: string; place: Vector }[] {
  const stated = c.root.children('Cartesian_point').flatMap((point) => {
    const place = placeOf(point);
    if (place) point.markAllCarried();
    return place ? { id: pointId(point)!, place } : [];
  });
  const derived = c.root.children('Node').flatMap((node) => {
    const place = derivedPlaceOf(c, node);
    return place ? { id: pointId(node)!, place } : [];
  });
  return [...stated, ...derived];
}

function geometry3d(c: Conversion): Draft<V.Specification>[] {
  const nurbsOf = ({ nurbs, points }: CentreCurve): Draft<V.NURBSCurve> => {
    const ControlPoint = points.map((point) =>
      draft('NURBSControlPoint', { Weight: 1, CartesianPoint3D: pointId(point) }),
    );
    return draft('NURBSCurve', {
      Degree: nurbs.degree,
      Knots: nurbs.knots.map((knot) => knot - nurbs.knots[0]!),
      ControlPoint,
    });
  };
  const block = {
    Identification: 'GEOMETRY',
    BaseUnit: MILLIMETRE,
    CartesianPoint: pointsOf(c).map(({ id, place }) => draft('CartesianPoint3D', solid(place), id)),
    GeometryNode: c.root
      .children('Node')
      .map((node) => draft('GeometryNode3D', nodeValues(c, node), idOf('GeometryNode', node))),
    GeometrySegment: c.root.children('Segment').map((segment) => {
      const { values, start, end, curves, id } = segmentValues(c, segment);
      const vectors = {
        StartVector: draft('CartesianVector3D', solid(start)),
        EndVector: draft('CartesianVector3D', solid(end)),
      };
      return draft('GeometrySegment3D', { ...values, ...vectors, Curve: curves.map(nurbsOf) }, id);
    }),
    PlacedElementViewItem3D: viewItemsOf(c).map(({ values, u, v, plane }) => {
      const [a, b] = [inSpace(u), inSpace(v)];
      const [A13, A23, A33] = cross3(a, b).map((value) => roundOff(value));
      return draft('OccurrenceOrUsageViewItem3D', {
        ...values,
        Orientation: draft('Transformation3D', { ...plane, A31: a[2], A32: b[2], A13, A23, A33 }),
      });
    }),
  };
  const BuildingBlockPositionings = draft('BuildingBlockPositioning3D', { Referenced3DBuildingBlock: 'BuildingBlock' });
  return [
    draft('BuildingBlockSpecification3D', block, 'BuildingBlock'),
    draft('HarnessGeometrySpecification3D', { Identification: 'DMU', Type: 'Dmu', BuildingBlockPositionings }),
  ];
}

function geometry2d(c: Conversion): Draft<V.Specification>[] {
  const points = pointsOf(c);
  const { left, top, right, bottom } = boundsOf(present(c.root.children('Node').map((node) => nodePlaceOf(c, node))));
  const pathOf = ({ nurbs, points: own, element }: CentreCurve): Draft<V.PathSegment> => {
    if (nurbs.degree === 1) return draft('PathSegment', { ControlPoint: present(own.map(pointId)) });
    c.notes.add("VEC's 2D geometry has no splines, so curved segments became lines through points on the curve.");
    const steps = spansOf(nurbs).flatMap(([from, to]) =>
      Array.from({ length: STEPS_PER_SPAN }, (_, i) => from + ((to - from) * i) / STEPS_PER_SPAN),
    );
    const samples = [...steps, domainOf(nurbs)[1]].map((u, i) => ({
      id: `${pointId(element)}..${i}`,
      place: pointAt(nurbs, u).map((value) => roundOff(value, 6)),
    }));
    points.push(...samples);
    return draft('PathSegment', { ControlPoint: samples.map(({ id }) => id) });
  };
  const GeometrySegment = c.root.children('Segment').map((segment) => {
    const { values, start, end, curves, id } = segmentValues(c, segment);
    const vectors = {
      StartVector: draft('CartesianVector2D', flat(start)),
      EndVector: draft('CartesianVector2D', flat(end)),
    };
    return draft('GeometrySegment2D', { ...values, ...vectors, PathSegment: curves.map(pathOf) }, id);
  });
  const block = {
    Identification: 'GEOMETRY',
    BaseUnit: MILLIMETRE,
    BoundingBox: draft('CartesianDimension', { Width: roundOff(right - left), Height: roundOff(bottom - top) }),
    CartesianPoint: points.map(({ id, place }) => draft('CartesianPoint2D', flat(place), id)),
    GeometryNode: c.root
      .children('Node')
      .map((node) => draft('GeometryNode2D', nodeValues(c, node), idOf('GeometryNode', node))),
    GeometrySegment,
    PlacedElementViewItem: viewItemsOf(c).map(({ values, plane }) =>
      draft('OccurrenceOrUsageViewItem2D', { ...values, Orientation: draft('Transformation2D', plane) }),
    ),
  };
  const BuildingBlockPositionings = draft('BuildingBlockPositioning2D', { Referenced2DBuildingBlock: 'BuildingBlock' });
  return [
    draft('BuildingBlockSpecification2D', block, 'BuildingBlock'),
    draft('HarnessDrawingSpecification2D', { Identification: 'DRAWING', BuildingBlockPositionings }),
  ];
}

export function geometrySpecifications(c: Conversion): Draft<V.Specification>[] {
  if (!c.root.child('Node')) return [];
  return is3d(c) ? geometry3d(c) : geometry2d(c);
}
