import type { Transaction } from '../../document/transaction';
import { lengthsAgree, statedDimensionMm } from '../../harness/placements/dimensions';
import { inferredWalk, statedWalk } from '../../harness/topology/spans';
import { listedSegments, walkLengthMm } from '../../harness/topology/walks';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { inUnit } from '../../model/units';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { setPath } from '../topology/paths';

export function dimensionsAnchoredIn(elements: readonly Vec<unknown>[]): Vec<V.Dimension>[] {
  const anchors = elements.flatMap((element) => element.subtree());
  return unique(
    anchors.flatMap((each) => [
      ...each.usedBy('Dimension', 'DimensionAnchor'),
      ...each.usedBy('Dimension', 'ReferenceAnchor'),
    ]),
  );
}

/**
 * Call this after an anchor has moved. It updates the path and a calculated value, and reports a fixed value that has
 * become wrong.
 */
export function refreshDimension(tx: Transaction, dimension: Vec<V.Dimension>, keepsPath = true): void {
  const walk = inferredWalk(dimension, keepsPath);
  const path = dimension.child('Path');
  if (path && walk) setPath(tx, dimension, listedSegments(walk));
  else if (path && !statedWalk(dimension)) tx.remove(path);
  const measured = walk && walkLengthMm(walk);
  const unit = dimension.ref('UnitComponent');
  const stated = statedDimensionMm(dimension);
  if (stated === undefined || lengthsAgree(stated, measured)) return;
  if (dimension.flag('ValueCalculated') && measured !== undefined) {
    tx.set(dimension, 'ValueComponent', inUnit(measured, unit));
  } else tx.notify(`Dimension "${dimension.name}" says ${mm(stated)}, but the distance is now ${mm(measured)}.`);
}
