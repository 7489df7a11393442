// VEC names a measurement point, but does not say where on its part it lies.
import type * as V from '../../model/classes.generated';
import { lengthMm, mmPer, roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';

/** A point of a protection, which stays the same point when the protection moves. */
export interface ProtectionPoint {
  placement: Vec<V.OnWayPlacement>;
  /** 0 is its start, and 1 its end. */
  fraction: number;
}

export const meansCentre = (name: string | undefined): boolean =>
  /(?<![a-z])(cent(re|er)|mid(dle)?|mitte(l)?|zentrum)([\W_]?(point|punkt))?(?![a-z])/i.test(name ?? '');

function namesOf(anchor: Vec<unknown> | undefined): (string | undefined)[] {
  const reference = anchor?.as('MeasurementPointReference');
  return [reference?.text('Identification'), reference?.ref('MeasurementPoint')?.text('Identification')];
}

/** Where along a protection a point of those names may lie, the likeliest first. */
export function fractionsFor(names: readonly (string | undefined)[]): number[] {
  if (names.some(meansCentre)) return [0.5];
  if (/start|begin|anfang/i.test(names.join())) return [0, 1, 0.5];
  return /end/i.test(names.join()) ? [1, 0, 0.5] : [0.5, 0, 1];
}

/** The points of a protection that the anchor may mean, the likeliest first. There are none for any other anchor. */
export function possiblePoints(anchor: Vec<unknown> | undefined): ProtectionPoint[] {
  const role = anchor?.as('MeasurementPointReference')?.parent;
  if (!role || role.usedBy('OnPointPlacement', 'PlacedElement').length > 0) return [];
  return role
    .usedBy('OnWayPlacement', 'PlacedElement')
    .flatMap((placement) => fractionsFor(namesOf(anchor)).map((fraction) => ({ placement, fraction })));
}

export const anchorsOf = (dimension: Vec<V.Dimension>): (Vec<unknown> | undefined)[] => [
  dimension.ref('ReferenceAnchor'),
  dimension.ref('DimensionAnchor'),
];

/** Whether the true distance is unknown, because an end is a measurement point other than a protection's centre. */
export const isToUnlocatedPoint = (dimension: Vec<V.Dimension>): boolean =>
  anchorsOf(dimension).some((each) => each?.is('MeasurementPointReference') && possiblePoints(each).length !== 1);

export function statedDimensionMm(dimension: Vec<V.Dimension>): number | undefined {
  const [value, factor] = [dimension.number('ValueComponent'), mmPer(dimension.ref('UnitComponent'))];
  return value === undefined || factor === undefined
    ? lengthMm(dimension.child('DimensionValue'))
    : roundOff(value * factor);
}
