// What a splice would cost anywhere on the harness if it were put there by hand, as `placeSplice` routes its wires.
import { inWholeHarness } from '../cache/whole-harness';
import { preloadPartPositionsTask } from '../harness/placements/parts-along-segment';
import { sideFaults, wireLengthFault, wireRatioFault, type LimitedWire } from '../harness/splices/splice-limits';
import { turnsBack } from '../harness/splices/splice-sides';
import type { Splice } from '../harness/splices/splices';
import type { Position } from '../harness/topology/positions';
import { AVOIDED_WEIGHT, PREFERRED_WEIGHT } from '../harness/topology/router';
import { isFree, type Wire } from '../harness/wires/wires';
import { pairs, present, sum } from '../lists';
import { flatMapTask, forEachTask, type Task } from '../task';
import { AllowedRanges, type OptimiserRules } from './allowed-ranges';
import { SpliceArrangement } from './arrangement';
import { countsOnSide, type OptimiserInput } from './input';
import { arrivalSide, limitedWire } from './limit-faults';
import { totalSaving, type Saving } from './plan';
import { positionAround, type SplicePosition, type UnsplitSegment } from './unsplit-segments';
import { readOptimiserWires, type OptimiserWire } from './wires';

export interface CostMapRequest extends OptimiserRules {
  /** Undefined for a new splice. */
  splice: Splice | undefined;
  /** The wires that would join the splice with a free end. */
  joining: readonly Wire[];
  bodyMm: number;
}

/** A stretch of a segment that is painted in one colour. */
export interface Shade extends SplicePosition {
  /** From 0 for the least copper on the harness to 1 for the most. */
  level: number;
  /** Whether a splice with its centre there keeps the clearance and the exclusions. */
  isClear: boolean;
}

export interface CostMap {
  shades: Shade[];
  /**
   * Compares the splice at that centre with the file as it is. There is no saving where a wire cannot get there. Each fault
   * is the end of a sentence about the splice.
   */
  at(centre: Position): { saving: Saving | undefined; faults: string[] } | undefined;
}

const [SHADE_MM, MAX_SHADES_PER_SEGMENT] = [40, 12];

/** Like `placeSplice`, this keeps a detour or a variant's routing on its old path as far as possible. */
function routedAsByHand(arrangement: SpliceArrangement, wire: OptimiserWire): OptimiserWire {
  const isDeliberate = wire.routings.length > 1 || arrangement.hasDetour(wire);
  if (!isDeliberate && !wire.obstacle) return wire;
  const routings = wire.routings.map((routing, i) => ({
    ...routing,
    cacheKey: `${wire.inFile.row}/${i}/${wire.legs.indexOf(wire)} by hand`,
    weightOf(segment: UnsplitSegment): number {
      if (routing.segments.has(segment)) return PREFERRED_WEIGHT;
      return wire.obstacle ? Infinity : Math.min(routing.weightOf(segment), AVOIDED_WEIGHT);
    },
  }));
  return { ...wire, routings };
}

/** The position nearest to that centre at which the body lies within the segment. */
function positionWithin(segment: UnsplitSegment, centreMm: number, bodyMm: number): SplicePosition {
  const fitted = Math.min(bodyMm, segment.lengthMm);
  return positionAround(segment, Math.min(Math.max(centreMm, fitted / 2), segment.lengthMm - fitted / 2), fitted);
}

interface CostSample extends SplicePosition {
  isClear: boolean;
  copper: number;
}

function withLevels(samples: readonly CostSample[]): Shade[] {
  const finite = samples.filter(({ copper }) => copper < Infinity);
  const first = finite[0]?.copper ?? 0;
  const least = finite.reduce((a, { copper }) => Math.min(a, copper), first);
  const most = finite.reduce((a, { copper }) => Math.max(a, copper), first);
  // The square root spreads the colours over the cheap end, where the user chooses.
  return finite.map((sample) => ({ ...sample, level: Math.sqrt((sample.copper - least) / (most - least || 1)) }));
}

/** Must run on the whole harness, whatever modules are chosen. */
export function* buildCostMapTask(input: OptimiserInput, request: CostMapRequest): Task<CostMap> {
  const { workspace, topology } = input;
  const { bodyMm } = request;
  yield* preloadPartPositionsTask(input.file);
  const arrangement = new SpliceArrangement(input);
  const allowed = new AllowedRanges(arrangement, request);
  const splice = request.splice && input.splices.get(request.splice.part);
  const joining = request.joining
    .map((wire) => readOptimiserWires(workspace, topology, wire))
    .map((legs) => (isFree(legs.at(-1)!.ends[1]) ? legs.at(-1)! : legs[0]!));
  const wireEnds = [
    ...(splice?.wireEnds ?? []).map((end) => ({ ...end, isTurningBack: turnsBack(request.splice!, end.contact) })),
    ...joining.map((wire) => ({
      wire,
      endIndex: isFree(wire.ends[1]) ? (1 as const) : (0 as const),
      isTurningBack: false,
    })),
  ]
    .filter((end) => arrangement.isFarEndPlaced(end))
    .map((end) => ({
      ...end,
      wire: routedAsByHand(arrangement, end.wire),
      beforeMm: arrangement.lengthOf(end.wire) ?? 0,
    }));

  const lengthAt = (position: SplicePosition, { wire, endIndex, isTurningBack }: (typeof wireEnds)[number]): number => {
    // A wire that turns back goes on doing so while the splice stays in its segment.
    const extraMm = isTurningBack && position.segment === splice?.original?.segment ? bodyMm : 0;
    return arrangement.route(wire, endIndex, position)!.lengthMm + extraMm;
  };

  // A wire's first route costs a search of the whole harness, so each gets a pause of its own.
  const [anySegment] = topology.segments;
  if (anySegment) yield* forEachTask(wireEnds, (end) => lengthAt(positionWithin(anySegment, 0, bodyMm), end), 1);

  const samples = yield* flatMapTask(wireEnds.length > 0 ? topology.segments : [], (segment) => {
    const copperAt = (mm: number): number => {
      const position = positionWithin(segment, mm, bodyMm);
      return sum(wireEnds.map((end) => lengthAt(position, end) * end.wire.weight));
    };
    if (!segment.isMeasured || copperAt(segment.lengthMm / 2) === Infinity) return [];
    const clear = allowed.clearRanges(splice, segment, bodyMm);
    const count = Math.min(Math.ceil(segment.lengthMm / SHADE_MM), MAX_SHADES_PER_SEGMENT);
    const evenOffsets = Array.from({ length: count + 1 }, (_, i) => (segment.lengthMm * i) / count);
    return pairs([...evenOffsets, ...clear.flat()].sort((a, b) => a - b)).map(([fromMm, toMm]): CostSample => {
      const middle = (fromMm + toMm) / 2;
      const isClear = clear.some(([from, to]) => middle >= from && middle <= to);
      return { segment, fromMm, toMm, isClear, copper: copperAt(middle) };
    });
  });

  function limitFaultsAt(position: SplicePosition) {
    const lengths = wireEnds.map((end) => ({ name: end.wire.name, lengthMm: lengthAt(position, end) }));
    const tooShort = wireLengthFault(lengths, request);
    // The splice form judges the sides of a splice that gains wires, since only it knows of those that are cut.
    if (!splice || joining.length > 0) return [tooShort];
    const sides: LimitedWire[][] = bodyMm > 0 || splice.inFile.kind === 'inline' ? [[], []] : [[]];
    const placed = splice.wireEnds.filter((end) => arrangement.isFarEndPlaced(end));
    placed.forEach((end, i) => {
      if (!countsOnSide(end)) return;
      const { wire, endIndex, isTurningBack } = wireEnds[i]!;
      const side = arrivalSide(arrangement.route(wire, endIndex, position)!, endIndex, position);
      const turns = isTurningBack && position.segment === splice.original?.segment;
      (sides[turns ? 1 - side : side] ?? sides[0]!).push(limitedWire(end));
    });
    const rules = placed.length < splice.wireEnds.length ? { maxWiresPerSide: request.maxWiresPerSide } : request;
    const ratio = wireRatioFault(splice.inFile, splice.wireEnds.map(limitedWire), request);
    return [tooShort, ...sideFaults(splice.inFile, sides, rules), ratio];
  }

  const at: CostMap['at'] = (centre) => {
    const point = topology.pointOf(centre);
    if (!point) return undefined;
    const position = positionWithin(point.segment, point.mm, bodyMm);
    const savings = wireEnds.map((end) => {
      const savedMm = end.beforeMm - lengthAt(position, end);
      return { savedMm, savedGrams: end.wire.gramsPerMm && savedMm * end.wire.gramsPerMm };
    });
    const isKnown = savings.length > 0 && savings.every(({ savedMm }) => Number.isFinite(savedMm));
    const limitFaults = isKnown ? limitFaultsAt(position).map((each) => each?.text) : [];
    const faults = present([allowed.faultAt(splice, position), ...limitFaults]);
    return { saving: isKnown ? totalSaving(savings) : undefined, faults };
  };
  return { shades: withLevels(samples), at: (centre) => inWholeHarness(() => at(centre)) };
}
