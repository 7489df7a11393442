// Wires that are twisted together form a WireGrouping. The pieces on the two sides of a cut are not twisted with each
// other, so each side gets a grouping of its own.
import { copyOf } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { routedSegmentsOf } from '../../harness/routes/routes';
import { extentOf } from '../../harness/topology/topology';
import { piecesOf } from '../../harness/wires/cut-pieces';
import { groupedWires, groupingsListing, withOuter, type Grouping } from '../../harness/wires/groupings';
import type { Wire } from '../../harness/wires/wires';
import { groupBy, sum, unique } from '../../lists';
import { ofClass } from '../../model/vec';
import { freeName } from '../naming';

const MEMBER_FIELDS = ['RelatedWireElementReference', 'RelatedWireRole'];

const withInner = (grouping: Grouping): Grouping[] => ofClass(grouping.subtree(), 'WireGrouping');

const groupingsOf = (wire: Wire): Grouping[] => unique(groupingsListing([wire]).map((each) => withOuter(each).at(-1)!));

const wiresIn = (grouping: Grouping): Wire[] => withInner(grouping).flatMap(groupedWires);

/** Equal for groupings of one kind whose wires have the same ids by `idOf`. */
const keyOf = (grouping: Grouping, idOf: (wire: Wire) => string): string =>
  JSON.stringify([
    withInner(grouping).map((each) => each.refIds('WireGroupSpecification')),
    unique(wiresIn(grouping).map(idOf)).sort(),
  ]);

function exchange(tx: Transaction, grouping: Grouping, old: Wire, wire: Wire): void {
  const ids = new Map([
    [old.id, wire.id],
    [old.parent!.id, wire.parent!.id],
  ]);
  for (const each of withInner(grouping))
    for (const field of MEMBER_FIELDS.filter((name) => each.refIds(name).some((id) => ids.has(id))))
      tx.setIds(each, field, unique(each.refIds(field).map((id) => ids.get(id) ?? id)));
}

/** How much of the way that the grouping's other wires share with the two pieces lies on the second, from 0 to 1. */
function shareOfSecond(grouping: Grouping, first: Wire, second: Wire): number {
  const others = wiresIn(grouping).filter((wire) => wire !== first && wire !== second);
  const sharedMm = (piece: Wire): number => {
    const own = new Set(routedSegmentsOf(piece));
    return sum(
      others
        .flatMap(routedSegmentsOf)
        .filter((segment) => own.has(segment))
        .map(extentOf),
    );
  };
  const [firstMm, secondMm] = [sharedMm(first), sharedMm(second)];
  return firstMm + secondMm > 0 ? secondMm / (firstMm + secondMm) : 0.5;
}

function split(tx: Transaction, grouping: Grouping, first: Wire, second: Wire): void {
  const copy = tx.addAfter(grouping, copyOf(grouping));
  for (const each of withInner(copy)) tx.set(each, 'Identification', freeName(each.file, ['WireGrouping'], each.name));
  exchange(tx, copy, first, second);
  tx.notify(`The wire group "${grouping.name}" ends at the cut, and goes on as "${copy.name}".`);
}

/** Call this once both pieces have their routes. A wire that is not cut yet is in the groupings of both sides. */
export function divideGroupings(tx: Transaction, first: Wire, second: Wire): void {
  const groupings = groupingsOf(first).filter((each) => !wiresIn(each).includes(second));
  // Cuts of the other wires may have divided a grouping already.
  for (const sections of groupBy(groupings, (each) => keyOf(each, (wire) => piecesOf(wire)[0]!.id)).values()) {
    const shares = sections.map((grouping) => ({ grouping, share: shareOfSecond(grouping, first, second) }));
    shares.sort((a, b) => a.share - b.share);
    shares.forEach(({ grouping, share }, i) => {
      // Each piece gets a grouping, as long as another wire runs beside it.
      const takesFirst = i === 0 && share < 1;
      const takesSecond = i === shares.length - 1 && share > 0;
      if (takesFirst && takesSecond) split(tx, grouping, first, second);
      else if (takesSecond || (!takesFirst && share > 0.5)) exchange(tx, grouping, first, second);
    });
  }
}

/** Call this before the second piece is removed. Groupings that a cut has made go once they repeat another. */
export function uniteGroupings(tx: Transaction, first: Wire, second: Wire): void {
  const changed = groupingsOf(second);
  for (const grouping of changed) exchange(tx, grouping, second, first);
  for (const alike of groupBy(groupingsOf(first), (each) => keyOf(each, ({ id }) => id)).values()) {
    if (!alike.some((each) => changed.includes(each))) continue;
    const kept = alike.find((each) => !isMadeByVecLoom(each)) ?? alike.toSorted((a, b) => a.row - b.row)[0]!;
    for (const grouping of alike.filter((each) => each !== kept && isMadeByVecLoom(each))) {
      tx.notify(`The wire groups "${kept.name}" and "${grouping.name}" are one again.`);
      removeWithUses(tx, grouping);
    }
  }
}
