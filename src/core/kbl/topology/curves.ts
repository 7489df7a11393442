import { centreLine } from '../../geometry/centre-line';
import { chainCurves, uniformInterpretations, type SplineInterpretation } from '../../geometry/curve-chain';
import { weighted } from '../../geometry/nurbs';
import type { Vector3 } from '../../geometry/vector';
import { parseNumber } from '../../model/numbers';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { millimetresOf } from '../values';

/** A point with two coordinates lies at z = 0. Reading it does not mark it as carried over. */
export function placeOf(point: Kbl | undefined): Vector3 | undefined {
  const values = point?.children('Coordinates').map((each) => parseNumber(each.content)) ?? [];
  const [x, y, z = 0] = values;
  return x === undefined || y === undefined || values.includes(undefined) ? undefined : [x, y, z];
}

export function endPlacesOf(segment: Kbl): [Vector3, Vector3] | undefined {
  const [start, end] = ['Start_node', 'End_node'].map((field) =>
    placeOf(segment.peekRef(field)?.peekRef('Cartesian_point')),
  );
  return start && end && [start, end];
}

export interface CentreCurve extends SplineInterpretation {
  element: Kbl;
  /** The control points, in order from the segment's start. */
  points: Kbl[];
}

/** The segment's curves, interpreted so that their ends meet the nodes. The list is empty unless all can be read. */
export function centreCurvesOf(_c: Conversion, segment: Kbl): CentreCurve[] {
  const ends = endPlacesOf(segment);
  const interpretations = segment.children('Center_curve').map((element) => {
    const points = element.peekRefs('Control_points');
    const places = points.map(placeOf);
    const isWhole =
      !places.includes(undefined) && points.length === element.peek('Control_points')?.split(/\s+/).length;
    const options = isWhole
      ? uniformInterpretations(
          Number(element.peek('Degree')),
          places.map((place) => weighted(place!)),
        )
      : [];
    return options.map((interpretation) => ({ ...interpretation, element, points }));
  });
  if (!ends || interpretations.some((options) => options.length === 0)) return [];
  return chainCurves(interpretations, ...ends).map((curve) =>
    curve.isReversed ? { ...curve, points: [...curve.points].reverse() } : curve,
  );
}

/** A physical length of 0 beside a virtual length is a field that nobody filled in. */
export function physicalLengthOf(c: Conversion, segment: Kbl): Kbl | undefined {
  const valueOf = (field: string): number => Number(segment.child(field)?.peek('Value_component'));
  if (!(valueOf('Physical_length') <= 0 && valueOf('Virtual_length') > 0)) return segment.child('Physical_length');
  c.noteOn(segment.peek('Id'), 'A physical length of 0 or less was left out, and the virtual length counts');
  return undefined;
}

/** The length along which offsets are measured, by the same rule as in the VEC. */
export function segmentLengthOf(c: Conversion, segment: Kbl): number | undefined {
  const stated = physicalLengthOf(c, segment) ?? segment.child('Virtual_length');
  if (stated) return millimetresOf(stated);
  const curves = c.cached(centreCurvesOf, segment).map(({ nurbs }) => nurbs);
  return curves.length > 0 && is3d(c) ? centreLine(curves, ...endPlacesOf(segment)!).length : undefined;
}

export function is3d(c: Conversion): boolean {
  return c.root
    .children('Node')
    .some((node) => (node.peekRef('Cartesian_point')?.children('Coordinates').length ?? 0) > 2);
}
