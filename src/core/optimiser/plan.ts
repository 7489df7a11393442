// What the optimiser would do, and what that saves. Nothing is written here.
import { RECEPTIONS } from '../commands/splices/master-data';
import type { Part } from '../harness/parts/parts';
import { readingMarks } from '../harness/placements/parts-along-segment';
import { leftAndRight } from '../harness/splices/splices';
import { present, sum, sumIfKnown } from '../lists';
import { tidy } from '../model/units';
import { blocking, mapTask, type Task } from '../task';
import { listed, mm, mm2 } from '../wording';
import { Room, type Rules } from './allowed-ranges';
import { Arrangement } from './arrangement';
import { offersFor } from './candidates';
import type { Subject, Survey } from './input';
import { Search } from './search';
import { centreOf, sameBerth, type Berth, type Lane } from './unsplit-segments';
import { ASSUMED_AREA_MM2, type Link } from './wires';

export interface Request extends Rules {
  /** All where none are named. */
  splices?: readonly Part[];
  locked: readonly Part[];
}

/** Negative for a loss. Undefined where a wire's old length, or for the mass its area, is unknown. */
export interface Saving {
  savedMm: number | undefined;
  savedGrams: number | undefined;
}

export interface Proposal extends Saving {
  subject: Subject;
  /** Undefined for a splice that stays. */
  to: Berth | undefined;
  /** Left, then right. One without a name for a splice that has no sides. */
  sides: { name: string | undefined; wires: string[]; areaMm2: number | undefined }[];
  /** The rule that its present spot breaks. */
  fault: string | undefined;
  /** Sentences: why it stays, or what else its move brings. */
  notes: string[];
}

export interface Plan {
  arrangement: Arrangement;
  proposals: Proposal[];
}

export function berthText(berth: Berth | undefined): string {
  if (!berth) return 'not placed';
  const { lane, mm: atMm } = centreOf(berth);
  const [node, gapMm] = atMm <= lane.lengthMm / 2 ? [lane.start, atMm] : [lane.end, lane.lengthMm - atMm];
  return gapMm < 1e-6 ? `on ${node.name}` : `${mm(gapMm, 1)} from ${node.name} in ${lane.segment.name}`;
}

export function totalOf(savings: readonly Saving[]): Saving {
  const total = (key: keyof Saving) => sumIfKnown(savings.map((each) => each[key]));
  return { savedMm: total('savedMm'), savedGrams: total('savedGrams') };
}

/** A wire between two splices that both move counts half for each. */
function savingOf(before: Arrangement, after: Arrangement, link: Link): Saving {
  const [old, next] = [before.lengthOf(link), after.lengthOf(link)];
  if (next === undefined) return { savedMm: 0, savedGrams: 0 };
  if (old === undefined || old === Infinity) return { savedMm: undefined, savedGrams: undefined };
  const savedMm = tidy((old - next) / after.survey.holders.get(link)!.filter((each) => after.hasMoved(each)).length, 6);
  return { savedMm, savedGrams: savedMm && link.gramsPerMm && savedMm * link.gramsPerMm };
}

function sidesOf(after: Arrangement, subject: Subject): Proposal['sides'] {
  const names = leftAndRight(subject.splice.receptions).map((each, i) => each?.name ?? RECEPTIONS.inline[i]);
  return (subject.bodyMm ? after.facingOf(subject)!.receptions : [subject.ties]).map((ties, i) => ({
    name: subject.bodyMm ? names[i] : undefined,
    wires: ties.map(({ link }) => link.name),
    areaMm2: sumIfKnown(ties.map(({ link }) => link.areaMm2)),
  }));
}

function notesOnMove(before: Arrangement, after: Arrangement, subject: Subject): string[] {
  const { ties, stub, home } = subject;
  const to = after.berthOf(subject)!;
  const quoted = (names: string[]): string => listed(names.map((name) => `"${name}"`));
  const onWires = (test: (link: Link) => boolean, words: string): string | undefined => {
    const names = ties.filter(({ link }) => test(link)).map(({ link }) => link.name);
    return names.length > 0 ? `${words}: ${quoted(names)}.` : undefined;
  };
  const isLaid = (link: Link): boolean => after.lengthOf(link) !== undefined;
  const partners = after.partnersOf(subject).filter((each) => after.hasMoved(each));
  const overshot = after.overshotBy(subject).map(({ splice }) => splice.name);
  const isOneSided = sidesOf(after, subject).some(({ wires }) => wires.length === 0);
  const lost = stub && to.lane !== stub.lane ? stub.protections.map(({ name }) => name) : undefined;
  return present([
    sameBerth(to, home) ? 'Only its wires or sides change.' : undefined,
    isOneSided ? 'All its wires leave on one side, so an end splice would do.' : undefined,
    partners[0] && `It is wired to ${quoted(partners.map(({ splice }) => splice.name))}, and shares the saving.`,
    overshot[0] && `Its wire runs past ${quoted(overshot)}, whose sides stay, and turns back.`,
    lost &&
      `Its stub of ${mm(stub!.lane.lengthMm, 1)} goes${lost[0] ? `, and ${quoted(lost)} is no longer placed` : ''}.`,
    onWires((link) => (before.lengthOf(link) ?? 0) > (before.lay(link)?.lengthMm ?? 0) + 1e-3, 'Gives up a detour'),
    onWires((link) => isLaid(link) && !link.areaMm2, `No cross-section, so counted as ${mm2(ASSUMED_AREA_MM2)}`),
    onWires(
      (link) => !!home && isLaid(link) && link.courses.some(({ lengthMm }) => lengthMm === undefined),
      'No route so far, so compared with the shortest',
    ),
    onWires((link) => !isLaid(link), 'Not counted, because the far end is not placed'),
  ]);
}

/** Where the ranges would hold if there were no clearance to keep. */
function laneInRange(after: Arrangement, subject: Subject, rules: Rules): Lane | undefined {
  for (const { berth } of offersFor(after, new Room(after, { ...rules, clearanceMm: 0 }), subject, {})) {
    after.put(subject, berth);
    const fits = after.fitsRanges(subject);
    after.put(subject, subject.home);
    if (fits) return berth.lane;
  }
  return undefined;
}

function whyItStays(
  after: Arrangement,
  room: Room,
  rules: Rules,
  subject: Subject,
  isLocked: boolean,
  fault: string | undefined,
): string {
  const isAdrift = subject.ties.every(({ link, at }) => after.choicesOf(link, 1 - at).length === 0);
  const reason = isLocked
    ? 'it is locked'
    : (subject.obstacle ?? (isAdrift && 'none of its wires leads to a known place'));
  if (reason) return `It stays, because ${reason}.`;
  if (!fault) return 'No allowed spot needs less copper.';
  const [offer] = offersFor(after, room, subject, {});
  const lack = offer
    ? 'no free spot keeps the wires of each side within the range of its reception'
    : 'no spot that its wires reach keeps the clearance, is not excluded and is in all its variants';
  const tight = offer && laneInRange(after, subject, rules);
  const hint = tight ? ` With less clearance it would fit in "${tight.segment.name}".` : '';
  return `${subject.home ? `It ${fault}, but stays` : 'It cannot be placed'}: ${lack}.${hint}`;
}

/** Call it on the whole harness, whatever modules are chosen. */
export function* planSteps(survey: Survey, request: Request): Task<Plan> {
  const [before, after] = [new Arrangement(survey), new Arrangement(survey)];
  const [named, locked] = [request.splices && new Set(request.splices), new Set(request.locked)];
  const asked = [...survey.subjects.values()].filter(({ splice }) => named?.has(splice.part) ?? true);
  const [roomBefore, room] = [new Room(before, request), new Room(after, request)];
  yield* readingMarks(survey.file);
  yield* room.exploring();
  yield* new Search(
    after,
    room,
    asked.filter(({ splice, obstacle }) => !obstacle && !locked.has(splice.part)),
  ).steps();

  const proposalFor = (subject: Subject): Proposal => {
    if (!after.hasMoved(subject)) {
      const fault = room.faultAtHome(subject);
      const notes = [whyItStays(after, room, request, subject, locked.has(subject.splice.part), fault)];
      return { subject, to: undefined, sides: [], fault, notes, savedMm: 0, savedGrams: 0 };
    }
    const fault = roomBefore.faultAtHome(subject);
    const savings = subject.ties.map(({ link }) => savingOf(before, after, link));
    const isWorse = sum(savings.map(({ savedMm = 0 }, i) => savedMm * subject.ties[i]!.link.weight)) < 0;
    const cause =
      fault && (isWorse ? `It needs more copper, but has to move: it ${fault}.` : `At present it ${fault}.`);
    const notes = present([
      subject.home ? cause : `Its first place is ${berthText(after.berthOf(subject))}.`,
      ...notesOnMove(before, after, subject),
    ]);
    return { subject, to: after.berthOf(subject), sides: sidesOf(after, subject), fault, notes, ...totalOf(savings) };
  };
  return { arrangement: after, proposals: yield* mapTask(asked, proposalFor, 1) };
}

export const planOf = blocking(planSteps);
