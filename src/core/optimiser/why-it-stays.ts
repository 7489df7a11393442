// The sentences that tell the user why a splice stays.
import type { LimitFault, SpliceRules } from '../harness/splices/splice-limits';
import type { Task } from '../task';
import { counted, figure, mm } from '../wording';
import { AllowedRanges } from './allowed-ranges';
import type { SpliceArrangement } from './arrangement';
import { candidatesFor } from './candidates';
import type { OptimiserSplice } from './input';
import { faultEverywhere, sideFaultsIn } from './limit-faults';
import { MIN_SAVING } from './search';
import type { SplicePosition, UnsplitSegment } from './unsplit-segments';

/** What the rule asks of a spot, to follow "no free spot". */
function demandOf({ rule }: LimitFault, { maxWiresPerSide = 0, maxSideRatio = 0 }: SpliceRules): string {
  if (rule === 'bothSides') return 'has wires on both sides';
  return rule === 'maxWiresPerSide'
    ? `has at most ${counted(maxWiresPerSide, 'wire')} on each side`
    : `keeps the areas of the sides within ${figure(maxSideRatio)}:1`;
}

function demandsMissedAt(
  after: SpliceArrangement,
  allowed: AllowedRanges,
  splice: OptimiserSplice,
  position: SplicePosition,
): string[] {
  return after.withSpliceAt(splice, position, () => {
    if (splice.bodyMm && !after.orientationOf(splice))
      return ['keeps the wires of each side within the range of its reception'];
    const own = sideFaultsIn(after, splice, allowed.rules).map((fault) => demandOf(fault, allowed.rules));
    return own.length > 0 ? own : ['suits the sides of the splices that it is wired to'];
  });
}

/** What the free spots lack: a demand that all of them miss, or else all demands that some miss. */
function* lackOfFreeSpotsTask(
  after: SpliceArrangement,
  allowed: AllowedRanges,
  splice: OptimiserSplice,
): Task<string | undefined> {
  const misses = new Map<string, number>();
  let spots = 0;
  for (const { position } of candidatesFor(after, allowed, splice, {})) {
    spots++;
    for (const demand of demandsMissedAt(after, allowed, splice, position))
      misses.set(demand, (misses.get(demand) ?? 0) + 1);
    yield;
  }
  const demands = [...misses.keys()];
  return spots > 0 ? (demands.find((each) => misses.get(each) === spots) ?? demands.join(' and also ')) : undefined;
}

/** The segment of the best spot under rules that are less strict. */
function* segmentUnderTask(
  after: SpliceArrangement,
  relaxed: AllowedRanges,
  splice: OptimiserSplice,
): Task<UnsplitSegment | undefined> {
  for (const { position } of candidatesFor(after, relaxed, splice, {})) {
    if (relaxed.sideRules.holdAt(splice, position)) return position.segment;
    yield;
  }
  return undefined;
}

function* whyNoSpotTask(after: SpliceArrangement, allowed: AllowedRanges, splice: OptimiserSplice): Task<string> {
  const { rules } = allowed;
  const { minWireLengthMm } = rules;
  const withShorterWires =
    minWireLengthMm &&
    (yield* segmentUnderTask(after, new AllowedRanges(after, { ...rules, minWireLengthMm: undefined }), splice));
  if (withShorterWires)
    return `every spot that keeps the other rules leaves a wire shorter than ${mm(minWireLengthMm)}.`;
  const lack = yield* lackOfFreeSpotsTask(after, allowed, splice);
  if (!lack) return 'no spot that its wires reach keeps the clearance, is not excluded and is in all its variants.';
  const tight = yield* segmentUnderTask(after, new AllowedRanges(after, { ...rules, clearanceMm: 0 }), splice);
  return `no free spot ${lack}.${tight ? ` With less clearance it would fit in "${tight.survivor.name}".` : ''}`;
}

/** Names the limit that rules out the cheapest free spot, if that would save copper. */
function whyNoCheaperSpot(after: SpliceArrangement, allowed: AllowedRanges, splice: OptimiserSplice): string {
  const below = after.copperOf([splice]) - MIN_SAVING;
  const [cheaper] = allowed.sideRules.applyTo(splice) ? candidatesFor(after, allowed, splice, { below }) : [];
  const fault =
    cheaper && after.withSpliceAt(splice, cheaper.position, () => sideFaultsIn(after, splice, allowed.rules)[0]);
  return `No allowed spot needs less copper.${fault ? ` At the cheapest spot it ${fault.text}.` : ''}`;
}

export function* whyItStaysTask(
  after: SpliceArrangement,
  allowed: AllowedRanges,
  splice: OptimiserSplice,
  isLocked: boolean,
  fault: string | undefined,
): Task<string> {
  const leadsNowhere = !splice.wireEnds.some((end) => after.isFarEndPlaced(end));
  const reason = isLocked
    ? 'it is locked or its move was not accepted'
    : (splice.obstacle ?? (leadsNowhere && 'none of its wires leads to a known place'));
  if (reason) return `It stays, because ${reason}.`;
  const everywhere = faultEverywhere(splice, allowed.rules);
  if (everywhere) return `It ${splice.original ? 'stays' : 'cannot be placed'}: at any spot it ${everywhere.text}.`;
  const bought = splice.wireEnds.find(({ wire }) => wire.reachMm !== undefined)?.wire;
  const reach = bought ? ` The bought wire "${bought.name}" reaches only ${mm(bought.reachMm)}.` : '';
  if (!fault) return whyNoCheaperSpot(after, allowed, splice) + reach;
  const start = splice.original ? `It ${fault}, but stays` : 'It cannot be placed';
  return `${start}: ${yield* whyNoSpotTask(after, allowed, splice)}${reach}`;
}
