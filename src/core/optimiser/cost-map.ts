// What a splice would cost anywhere on the harness if it were put there by hand, as `placeSplice` routes its wires.
import { inWholeHarness, inWholeHarnessTask } from '../cache/whole-harness';
import { readingMarks } from '../harness/placements/parts-along-segment';
import { turnsBack } from '../harness/splices/splice-sides';
import type { Splice } from '../harness/splices/splices';
import type { Position } from '../harness/topology/positions';
import { isFree, type Wire } from '../harness/wires/wires';
import { present, sum } from '../lists';
import type { VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { blocking, forEachTask, flatMapTask, type Task } from '../task';
import { Room, type Rules } from './allowed-ranges';
import { Arrangement } from './arrangement';
import { berthAround } from './candidates';
import { surveySteps } from './input';
import { totalOf, type Saving } from './plan';
import type { Berth, Lane } from './unsplit-segments';
import { linkOf, type Link } from './wires';

export interface Trial extends Rules {
  splice: Splice | undefined;
  /** Wires that would join it with a free end. */
  joining: readonly Wire[];
  bodyMm: number;
}

export interface Shade extends Berth {
  /** From 0 for the least copper on the harness to 1 for the most. */
  level: number;
  /** Whether a centre there keeps the clearance and the exclusions. */
  isClear: boolean;
}

export interface CostMap {
  shades: Shade[];
  /** Against the file as it is. No saving where a wire cannot get there. */
  at(centre: Position): { saving: Saving | undefined; fault: string | undefined } | undefined;
}

const [STEP_MM, MOST_STEPS] = [40, 12];

/** A detour or a variant's routing keeps to its way as far as it can. */
function asByHand(now: Arrangement, link: Link): Link {
  const isChosen = link.courses.length > 1 || (now.lengthOf(link) ?? 0) > (now.lay(link)?.lengthMm ?? 0) + 1e-3;
  if (!isChosen && !link.obstacle) return link;
  const courses = link.courses.map((course, i) => ({
    ...course,
    key: `${link.wire.row}/${i} by hand`,
    weightOf: (lane: Lane) =>
      course.lanes.has(lane) ? 1e-3 : link.obstacle ? Infinity : Math.min(course.weightOf(lane), 1e6),
  }));
  return { ...link, courses };
}

function* build(workspace: Workspace, file: VecFile, trial: Trial): Task<CostMap> {
  const { splice, bodyMm } = trial;
  const survey = yield* surveySteps(workspace, file, present([splice?.part]));
  yield* readingMarks(file);
  const now = new Arrangement(survey);
  const [room, subject] = [new Room(now, trial), splice && survey.subjects.get(splice.part)];
  const joining = trial.joining.map((wire) => linkOf(workspace, survey.lanes, wire));
  const wires = [
    ...(subject?.ties ?? []).map((tie) => ({ ...tie, turns: turnsBack(splice!, tie.contact) })),
    ...joining.map((link) => ({ link, at: isFree(link.ends[1]) ? (1 as const) : (0 as const), turns: false })),
  ]
    .filter(({ link, at }) => now.choicesOf(link, 1 - at).length > 0)
    .map((each) => ({ ...each, link: asByHand(now, each.link), beforeMm: now.lengthOf(each.link) ?? 0 }));
  const lengthsAt = (berth: Berth): number[] =>
    wires.map(
      ({ link, at, turns }) =>
        now.lay(link, at, berth)!.lengthMm + (turns && berth.lane === subject?.home?.lane ? bodyMm : 0),
    );
  const berthAt = (lane: Lane, mm: number): Berth => {
    const fitted = Math.min(bodyMm, lane.lengthMm);
    return berthAround(lane, Math.min(Math.max(mm, fitted / 2), lane.lengthMm - fitted / 2), fitted);
  };

  // Each wire's first way is a search through the whole harness.
  yield* forEachTask(
    survey.lanes.all[0] ? wires : [],
    ({ link, at }) => now.lay(link, at, berthAt(survey.lanes.all[0]!, 0)),
    1,
  );
  const samples = yield* flatMapTask(wires.length > 0 ? survey.lanes.all : [], (lane) => {
    const copperAt = (mm: number): number =>
      sum(lengthsAt(berthAt(lane, mm)).map((each, i) => each * wires[i]!.link.weight));
    if (!lane.isMeasured || copperAt(lane.lengthMm / 2) === Infinity) return [];
    const clear = room.clearSpans(subject, lane, bodyMm);
    const count = Math.min(Math.ceil(lane.lengthMm / STEP_MM), MOST_STEPS);
    const steps = Array.from({ length: count + 1 }, (_, i) => (lane.lengthMm * i) / count);
    const stops = [...steps, ...clear.flat()].sort((a, b) => a - b);
    return stops.slice(1).map((toMm, i) => {
      const middle = (stops[i]! + toMm) / 2;
      const isClear = clear.some(([from, to]) => middle >= from && middle <= to);
      return { lane, fromMm: stops[i]!, toMm, isClear, copper: copperAt(middle) };
    });
  });
  const finite = samples.filter(({ copper }) => copper < Infinity);
  const [least, most] = [Math.min, Math.max].map((pick) =>
    finite.reduce((a, b) => pick(a, b.copper), finite[0]?.copper ?? 0),
  );
  // The root spreads the colours over the cheap end, where the choice is made.
  const shades = finite.map(({ lane, fromMm, toMm, isClear, copper }) => {
    return { lane, fromMm, toMm, isClear, copper, level: Math.sqrt((copper - least!) / (most! - least! || 1)) };
  });

  const at: CostMap['at'] = (centre) => {
    const point = survey.lanes.pointOf(centre);
    if (!point) return undefined;
    const berth = berthAt(point.lane, point.mm);
    const savings = lengthsAt(berth).map((mm, i) => {
      const savedMm = wires[i]!.beforeMm - mm;
      return { savedMm, savedGrams: wires[i]!.link.gramsPerMm && savedMm * wires[i]!.link.gramsPerMm };
    });
    const isKnown = savings.length > 0 && savings.every(({ savedMm }) => Number.isFinite(savedMm));
    return { saving: isKnown ? totalOf(savings) : undefined, fault: room.faultAt(subject, berth) };
  };
  return { shades, at: (centre) => inWholeHarness(() => at(centre)) };
}

export const costMapSteps = (workspace: Workspace, file: VecFile, trial: Trial): Task<CostMap> =>
  inWholeHarnessTask(build(workspace, file, trial));

export const costMapOf = blocking(costMapSteps);
