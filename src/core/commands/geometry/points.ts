import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import type { Vector } from '../../geometry/vector';
import { AXES, type BuildingBlock } from '../../harness/topology/geometry-elements';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';

export type PointElement = Vec<V.CartesianPoint3D>;

/** Adds a 2D or a 3D point, according to the number of coordinates. */
export function addPoint(tx: Transaction, block: BuildingBlock, place: Vector): PointElement {
  const values = Object.fromEntries(place.map((value, i) => [AXES[i]!, roundOff(value)]));
  const className = place.length === 2 ? 'CartesianPoint2D' : 'CartesianPoint3D';
  return tx.add(block, 'CartesianPoint', draft(className as 'CartesianPoint3D', values));
}

export function setCoordinates(tx: Transaction, element: Vec<unknown> | undefined, values: Vector | undefined): void {
  if (element) values?.forEach((value, i) => tx.set(element as PointElement, AXES[i]!, roundOff(value)));
}
