// Updates what depends on the topology and on placements: routes, wire lengths, dimensions, protections and mappings.
import type { Transaction } from '../document/transaction';
import { lengthsAgree } from '../harness/topology/length-tolerances';
import { isShorter } from '../harness/topology/path-measures';
import { samePosition } from '../harness/topology/positions';
import { spanWalk, statedWalk, type SpanElement } from '../harness/topology/spans';
import { listedSegments, walkBetween, type Walk } from '../harness/topology/walks';
import type { VecFile } from '../model/vec';
import { dimensionStateOf, refreshDimension, remeasuredMm } from './placements/dimensions';
import { planFixedLengths, planProtectionLengths } from './placements/protection-lengths';
import { prepareRouteUpdate, type EditedElements } from './routes/route-updates';
import { planMappingUpdate } from './topology/mappings';
import { setPath } from './topology/paths';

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

/**
 * Runs `work`, and then updates what depends on it. Routes are updated only for the wires that `touched` affects;
 * dimensions and protections are compared in the whole file.
 */
export function withDependentUpdates(tx: Transaction, file: VecFile, touched: EditedElements, work: () => void): void {
  const updateRoutes = prepareRouteUpdate(touched);
  const dimensions = file.all('Dimension').map(dimensionStateOf);
  const updateProtections = planProtectionLengths(file.all('OnWayPlacement'));
  const spans: SpanElement[] = [...file.all('Dimension'), ...file.all('OnWayPlacement')];
  const walks = spans.map(spanWalk);
  const keepFixedLengths = planFixedLengths(file.all('OnWayPlacement'), touched.segments ?? []);
  const updateMappings = planMappingUpdate(file);
  work();

  keepFixedLengths(tx);
  spans.forEach((span, i) => walks[i] && pinPath(tx, span, walks[i]));
  const stale = dimensions.filter(
    (state) =>
      state.dimension.exists &&
      (differ(state.beforeMm, remeasuredMm(state)) || (state.wasStated && !statedWalk(state.dimension))),
  );
  updateRoutes(tx);
  updateMappings(tx);
  for (const state of stale) refreshDimension(tx, state, state.wasDetour || !!statedWalk(state.dimension));
  updateProtections(tx);
}
