// Where a part's symbol or model stands in a 2D or 3D building block.
import { removeIfUnused, removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { mix } from '../../geometry/vector';
import type { Part } from '../../harness/parts/parts';
import { blockOf, geometryNodesOf, pointOf } from '../../harness/topology/geometry-elements';
import { matchedNodes } from '../../harness/topology/matching-points';
import type { Node } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { addPoint, setCoordinates } from './points';

/** The view items that show this part and no other. */
export function viewItemsOf(part: Part): Vec<V.OccurrenceOrUsageViewItem3D>[] {
  const items = [
    ...part.usedBy('OccurrenceOrUsageViewItem2D', 'OccurrenceOrUsage'),
    ...part.usedBy('OccurrenceOrUsageViewItem3D', 'OccurrenceOrUsage'),
  ] as Vec<V.OccurrenceOrUsageViewItem3D>[];
  return items.filter((item) => item.refIds('OccurrenceOrUsage').length === 1);
}

export function moveViewItems(tx: Transaction, part: Part, nodes: readonly Node[]): void {
  for (const item of viewItemsOf(part)) {
    const orientation = item.child('Orientation');
    const geometryNodes = nodes
      .flatMap(matchedNodes)
      .flatMap(geometryNodesOf)
      .filter((geometryNode) => geometryNode.parent === item.parent);
    const [a, b] = [pointOf(geometryNodes[0]), pointOf(geometryNodes.at(-1))];
    if (!orientation || !a || !b) continue;
    const origin = orientation.ref('Origin');
    if (origin?.uses().length === 1) setCoordinates(tx, origin, mix(a, b, 0.5));
    else tx.link(orientation, 'Origin', addPoint(tx, blockOf(item), mix(a, b, 0.5)));
  }
}

export function removeViewItems(tx: Transaction, part: Part): void {
  for (const item of viewItemsOf(part)) {
    const origin = item.child('Orientation')?.ref('Origin');
    removeWithUses(tx, item);
    removeIfUnused(tx, origin);
  }
}
