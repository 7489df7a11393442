// The entry of the splice optimiser. It proposes the positions at which the splices' wires need the least copper, which
// is cross-section times length. It writes nothing: `commands/splices` reads its input and applies its plan.
//
// The method:
// 1. Take all splices out, and join the segments that they have split (`unsplit-segments.ts`). Positions on that
//    topology stay valid wherever the other splices go.
// 2. Search once from the far end of each wire. That gives its length to any position (`shortest-routes.ts`).
// 3. For one splice, with all others held still, find the ranges of each segment that the rules allow
//    (`allowed-ranges.ts`). Its best position is among a few points of those ranges (`candidates.ts`).
// 4. Move each splice to its best position in turn. When no single move helps, move splices that are wired together or
//    that block each other as a group. Repeat until no move saves anything (`search.ts`).
//
// So one splice alone gets its best position. For several, the result is a local optimum, not always the best of all.
import type { Part } from '../harness/parts/parts';
import { preloadPartPositionsTask } from '../harness/placements/parts-along-segment';
import { DEFAULT_RECEPTION_NAMES, leftAndRight } from '../harness/splices/splices';
import { present, sum, sumIfKnown } from '../lists';
import { roundOff } from '../model/units';
import { blocking, type Task } from '../task';
import { mm } from '../wording';
import { AllowedRanges, type OptimiserRules } from './allowed-ranges';
import { SpliceArrangement } from './arrangement';
import { countsOnSide, type OptimiserInput, type OptimiserSplice } from './input';
import { faultEverywhere } from './limit-faults';
import { notesOnMove } from './notes';
import { LocalSearch } from './search';
import { centreOf, type SplicePosition } from './unsplit-segments';
import { whyItStaysTask } from './why-it-stays';
import type { OptimiserWire } from './wires';

export interface OptimiserRequest extends OptimiserRules {
  /** The splices to plan for. Undefined means all. */
  splices?: readonly Part[];
  locked: readonly Part[];
}

/** Negative for a loss. Undefined where a wire's old length is unknown, and the mass also where its area is. */
export interface Saving {
  savedMm: number | undefined;
  savedGrams: number | undefined;
}

export interface Proposal extends Saving {
  splice: OptimiserSplice;
  /** Undefined for a splice that stays. */
  to: SplicePosition | undefined;
  /** The left side, then the right. A moved splice without a body has one entry, with no name. */
  sides: { name: string | undefined; wires: string[]; areaMm2: number | undefined }[];
  /** Whether the move makes its wires need more copper, or weigh more. */
  addsCopper: boolean;
  /** The rule that the splice breaks at its original position. */
  fault: string | undefined;
  /** Sentences that say why the splice stays, or what else its move brings. */
  notes: string[];
}

export interface OptimiserPlan {
  arrangement: SpliceArrangement;
  proposals: Proposal[];
}

export function splicePositionText(position: SplicePosition | undefined): string {
  if (!position) return 'not placed';
  const { segment, mm: atMm } = centreOf(position);
  const [node, gapMm] = atMm <= segment.lengthMm / 2 ? [segment.start, atMm] : [segment.end, segment.lengthMm - atMm];
  return gapMm < 1e-6 ? `on ${node.name}` : `${mm(gapMm, 1)} from ${node.name} in ${segment.survivor.name}`;
}

export function totalSaving(savings: readonly Saving[]): Saving {
  const total = (key: keyof Saving) => sumIfKnown(savings.map((each) => each[key]));
  return { savedMm: total('savedMm'), savedGrams: total('savedGrams') };
}

/** A wire between two splices that both move counts half for each. */
function savingOf(before: SpliceArrangement, after: SpliceArrangement, wire: OptimiserWire): Saving {
  const [oldMm, newMm] = [before.lengthOf(wire), after.lengthOf(wire)];
  if (newMm === undefined) return { savedMm: 0, savedGrams: 0 };
  if (oldMm === undefined || oldMm === Infinity) return { savedMm: undefined, savedGrams: undefined };
  const moved = after.input.splicesByWire.get(wire)!.filter((each) => after.hasMoved(each));
  const savedInBodyMm = before.throughBodyMm(wire) - after.throughBodyMm(wire);
  const savedMm = roundOff((oldMm - newMm + savedInBodyMm) / moved.length, 6);
  return { savedMm, savedGrams: savedMm && wire.gramsPerMm && savedMm * wire.gramsPerMm };
}

function proposedSides(after: SpliceArrangement, splice: OptimiserSplice): Proposal['sides'] {
  const names = leftAndRight(splice.inFile.receptions).map(
    (each, i) => each?.name ?? DEFAULT_RECEPTION_NAMES.inline[i],
  );
  return (splice.bodyMm ? after.orientationOf(splice)!.receptions : [splice.wireEnds.filter(countsOnSide)]).map(
    (wireEnds, i) => ({
      name: splice.bodyMm ? names[i] : undefined,
      wires: wireEnds.map(({ wire }) => wire.name),
      areaMm2: sumIfKnown(wireEnds.map(({ wire }) => wire.areaMm2)),
    }),
  );
}

function proposeMove(
  before: SpliceArrangement,
  after: SpliceArrangement,
  splice: OptimiserSplice,
  fault: string | undefined,
): Proposal {
  const to = after.positionOf(splice);
  const savings = splice.wireEnds.map(({ wire }) => savingOf(before, after, wire));
  const isWorse = sum(savings.map(({ savedMm = 0 }, i) => savedMm * splice.wireEnds[i]!.wire.weight)) < 0;
  const cause = fault && (isWorse ? `It needs more copper, but has to move: it ${fault}.` : `At present it ${fault}.`);
  const sides = proposedSides(after, splice);
  const isOneSided = sides.some(({ wires }) => wires.length === 0);
  const notes = present([
    splice.original ? cause : `Its first place is ${splicePositionText(to)}.`,
    ...notesOnMove(before, after, splice, isOneSided),
  ]);
  const saving = totalSaving(savings);
  const addsCopper = saving.savedMm !== undefined && (isWorse || (saving.savedGrams ?? 0) < -1e-9);
  return { splice, to, sides, addsCopper, fault, notes, ...saving };
}

/** Must run on the whole harness, whatever modules are chosen: inside an edit, or in `inWholeHarnessTask`. */
export function* planSplicesTask(input: OptimiserInput, request: OptimiserRequest): Task<OptimiserPlan> {
  const [before, after] = [new SpliceArrangement(input), new SpliceArrangement(input)];
  const [allowedBefore, allowed] = [new AllowedRanges(before, request), new AllowedRanges(after, request)];
  const [named, locked] = [request.splices && new Set(request.splices), new Set(request.locked)];
  const requested = [...input.splices.values()].filter(({ inFile }) => named?.has(inFile.part) ?? true);
  const movable = requested.filter(
    (each) => !each.obstacle && !locked.has(each.inFile.part) && !faultEverywhere(each, request),
  );
  yield* preloadPartPositionsTask(input.file);
  yield* allowed.readSurroundingsTask();
  yield* new LocalSearch(after, allowed, movable).searchTask();

  function* proposalTask(splice: OptimiserSplice): Task<Proposal> {
    yield;
    if (after.hasMoved(splice)) return proposeMove(before, after, splice, allowedBefore.originalFault(splice));
    const fault = allowed.originalFault(splice);
    const notes = [yield* whyItStaysTask(after, allowed, splice, locked.has(splice.inFile.part), fault)];
    return { splice, to: undefined, sides: [], addsCopper: false, fault, notes, savedMm: 0, savedGrams: 0 };
  }
  const proposals: Proposal[] = [];
  for (const splice of requested) proposals.push(yield* proposalTask(splice));
  return { arrangement: after, proposals };
}

export const planSplices = blocking(planSplicesTask);
