// Updates what depends on the topology and on placements: routes, wire lengths, dimensions and protection lengths.
import { memoByElement } from '../cache';
import type { Transaction } from '../document/transaction';
import { placedParts, roleOf } from '../harness/parts/parts';
import { lengthsAgree, measuredMm, type Dimension } from '../harness/placements/dimensions';
import { coveredMm, type OnWay } from '../harness/placements/on-way-placements';
import { isDetour, isShorter } from '../harness/topology/path-measures';
import { samePosition } from '../harness/topology/positions';
import { spanWalk, statedWalk, type SpanElement } from '../harness/topology/spans';
import { listedSegments, walkBetween, type Walk } from '../harness/topology/walks';
import { lengthMm } from '../model/units';
import type { VecFile } from '../model/vec';
import { mm } from '../wording';
import { refreshDimension } from './placements/dimensions';
import { prepareRouteUpdate, type EditedElements } from './routes/route-updates';
import { setPath } from './topology/paths';
import { setLength } from './values';

/**
 * A ProtectionLength that equalled the covered length is updated with it. Any other value may be a cut length, so it is
 * only reported.
 */
function updateProtectionLength(
  tx: Transaction,
  placement: OnWay,
  beforeMm: number | undefined,
  nowMm: number | undefined,
): void {
  for (const part of placedParts(placement)) {
    const stated = roleOf(part, 'WireProtectionRole')?.child('ProtectionLength');
    if (stated && nowMm !== undefined && lengthsAgree(lengthMm(stated), beforeMm)) setLength(tx, stated, nowMm);
    else if (stated)
      tx.notify(
        `"${part.name}" now covers ${mm(nowMm)}, not ${mm(beforeMm)}. Its stated length of ${mm(lengthMm(stated))} was not changed.`,
      );
  }
}

/**
 * Writes down the old path of a span that states none, if it would otherwise jump to a short cut that the edit opened.
 */
function pinPath(tx: Transaction, span: SpanElement, before: Walk): void {
  const now = span.exists && spanWalk(span);
  if (now === before || span.child('Path')?.ref('Segment')) return;
  if (!now || !samePosition(now.from, before.from) || !samePosition(now.to, before.to)) return;
  const segments = listedSegments(before);
  const old = segments.every((each) => each.exists) ? walkBetween(segments, now.from, now.to) : undefined;
  if (old && isShorter(now, old)) setPath(tx, span, segments);
}

const differ = (a: number | undefined, b: number | undefined): boolean => a !== b && !lengthsAgree(a, b);

const dimensionStateOf = memoByElement((dimension: Dimension) => {
  const [beforeMm, wasStated] = [measuredMm(dimension), !!statedWalk(dimension)];
  return { dimension, beforeMm, wasStated, wasDetour: isDetour(spanWalk(dimension)) };
});

/**
 * Runs `work`, and then updates what depends on it. Routes are updated only for the wires that `touched` affects;
 * dimensions and protections are compared in the whole file.
 */
export function withDependentUpdates(tx: Transaction, file: VecFile, touched: EditedElements, work: () => void): void {
  const updateRoutes = prepareRouteUpdate(touched);
  const dimensions = file.all('Dimension').map(dimensionStateOf);
  const protections = file.all('OnWayPlacement').map((placement) => ({ placement, beforeMm: coveredMm(placement) }));
  const spans: SpanElement[] = [...file.all('Dimension'), ...file.all('OnWayPlacement')];
  const walks = spans.map(spanWalk);
  work();

  spans.forEach((span, i) => walks[i] && pinPath(tx, span, walks[i]));
  const stale = dimensions.filter(
    ({ dimension, beforeMm, wasStated }) =>
      dimension.exists && (differ(beforeMm, measuredMm(dimension)) || (wasStated && !statedWalk(dimension))),
  );
  const covering = protections.flatMap((each) =>
    each.placement.exists ? { ...each, nowMm: coveredMm(each.placement) } : [],
  );
  updateRoutes(tx);
  for (const { dimension, wasDetour } of stale) refreshDimension(tx, dimension, wasDetour || !!statedWalk(dimension));
  for (const { placement, beforeMm, nowMm } of covering)
    if (differ(beforeMm, nowMm)) updateProtectionLength(tx, placement, beforeMm, nowMm);
}
