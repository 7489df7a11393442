import { centreLine } from '../../geometry/centre-line';
import { chainCurves, uniformInterpretations, type SplineInterpretation } from '../../geometry/curve-chain';
import { weighted } from '../../geometry/nurbs';
import { distance } from '../../geometry/vector';
import { present } from '../../lists';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { millimetresOf, mmPerUnit } from '../values';
import { endPlacesOf, nodePlaceOf, placeOf } from './places';

/** A drawing is to scale if no segment is drawn more than this off its length. */
const TO_SCALE_MM = 1;

export interface CentreCurve extends SplineInterpretation {
  element: Kbl;
  /** The control points, in order from the segment's start. */
  points: Kbl[];
}

/** The segment's curves, interpreted so that their ends meet the nodes. The list is empty unless all can be read. */
export function centreCurvesOf(c: Conversion, segment: Kbl): CentreCurve[] {
  const ends = endPlacesOf(c, segment);
  const interpretations = segment.children('Center_curve').map((element) => {
    const points = element.peekRefs('Control_points');
    const places = points.map(placeOf);
    const isWhole =
      !places.includes(undefined) && points.length === element.peek('Control_points')?.split(/\s+/).length;
    const options = isWhole
      ? uniformInterpretations(
          // Some tools state one degree for all curves, even for a straight line of two points.
          Math.min(Number(element.peek('Degree')), points.length - 1),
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
  return curves.length > 0 && is3d(c) ? centreLine(curves, ...endPlacesOf(c, segment)!).length : undefined;
}

function isDrawnToScale(c: Conversion, segment: Kbl): boolean {
  const stated = present(['Virtual_length', 'Physical_length'].map((field) => segment.child(field)))
    .map((length) => Number(length.peek('Value_component')) * (mmPerUnit(length.peekRef('Unit_component')) ?? 0))
    .filter((mm) => mm > 0);
  const ends = endPlacesOf(c, segment);
  if (!ends || stated.length === 0) return true;
  const curves = c.cached(centreCurvesOf, segment).map(({ nurbs }) => nurbs);
  const drawnMm = curves.length > 0 ? centreLine(curves, ...ends).length : distance(...ends);
  return stated.some((mm) => Math.abs(mm - drawnMm) <= TO_SCALE_MM);
}

function isModelInSpace(c: Conversion, root: Kbl): boolean {
  const [nodes, segments] = [root.children('Node'), root.children('Segment')];
  if (!nodes.some((node) => (node.peekRef('Cartesian_point')?.children('Coordinates').length ?? 0) > 2)) return false;
  const isRaised = (curve: Kbl): boolean => curve.peekRefs('Control_points').some((point) => placeOf(point)?.[2]);
  const isFlat =
    !nodes.some((node) => nodePlaceOf(c, node)?.[2]) &&
    !segments.some((segment) => segment.children('Center_curve').some(isRaised));
  if (!isFlat || segments.every((segment) => isDrawnToScale(c, segment))) return true;
  c.notes.add('The coordinates are flat and not to scale, so they were read as a 2D drawing.');
  return false;
}

/** Some tools write a drawing with z = 0. Its lines say nothing of lengths or bends, unless they are to scale. */
export const is3d = (c: Conversion): boolean => c.cached(isModelInSpace, c.root);
