// All that the optimiser knows of a file. It holds until the next edit.
import { nodesToClear } from '../commands/splices/splice-nodes';
import { lostWithStub, stubOf } from '../commands/splices/stubs';
import type { Part } from '../harness/parts/parts';
import { rangeOf } from '../harness/splices/reception-ranges';
import { movesOriented, offsetInHost } from '../harness/splices/splice-host';
import {
  bodyLengthOf,
  contactingOf,
  leftAndRight,
  readSplice,
  splicePartsOf,
  type Contact,
  type Splice,
} from '../harness/splices/splices';
import { positionOf } from '../harness/topology/positions';
import { endsOf } from '../harness/topology/topology';
import { endsAtContactPoint, routingsOf, type Routing, type Wire, type WireEnd } from '../harness/wires/wires';
import { present, pushTo, repeatsIn, sumIfKnown } from '../lists';
import type { Range } from '../model/units';
import type { Vec, VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { blocking, flatMapTask, type Task } from '../task';
import { Lanes, type Berth, type Lane } from './unsplit-segments';
import { linkOf, Reaches, type Both, type Link } from './wires';

/** A wire end in a splice. */
export interface Tie {
  link: Link;
  /** Which of the link's ends it is. */
  at: 0 | 1;
  contact: Contact;
}

/** A splice, as the optimiser sees it. */
export interface Subject {
  splice: Splice;
  home: Berth | undefined;
  /** The body that it has once it is moved; 0 for none. */
  bodyMm: number;
  ties: Tie[];
  /** The ends that are in it together: one set for each predefined variant. */
  loads: WireEnd[][];
  /** Of its left and right reception. */
  ranges: Both<Range | undefined>;
  /** The stub that goes when it leaves, and the protections that go with that. */
  stub?: { lane: Lane; protections: Vec<unknown>[] };
  /** Why it cannot be moved at all. */
  obstacle: string | undefined;
}

export interface Survey {
  workspace: Workspace;
  file: VecFile;
  lanes: Lanes;
  reaches: Reaches;
  subjects: Map<Part, Subject>;
  /** The splices that each link ends in. */
  holders: Map<Link, Subject[]>;
}

/** Whether the left and the right reception take these wires. A side with a wire of unknown area is not judged. */
export function isInRange({ ranges, loads }: Subject, receptions: readonly Tie[][]): boolean {
  return ranges.every((range, i) =>
    loads.every((ends) => {
      const own = receptions[i]!.filter(({ contact }) => ends.includes(contact.end));
      const area = sumIfKnown(own.map(({ link }) => link.areaMm2));
      return !range || area === undefined || (area >= range.min - 1e-9 && area <= range.max + 1e-9);
    }),
  );
}

/** A routing that other wires share stays behind when one of them is re-routed. */
const ownRoutings = (wire: Wire): Routing[] =>
  routingsOf(wire).filter((routing) => {
    const routed = routing.ref('RoutedElement');
    return routed === wire || routed?.usedBy('WireElementReference', 'Connection').length === 1;
  });

function homeOf(lanes: Lanes, { centre, locations }: Splice): Berth | undefined {
  const point = centre && lanes.pointOf(centre);
  if (!point) return undefined;
  const offsets = present(present(locations.map(positionOf)).map((each) => offsetInHost(point.lane.pieces, each)));
  return { lane: point.lane, fromMm: Math.min(point.mm, ...offsets), toMm: Math.max(point.mm, ...offsets) };
}

function obstacleOf(splice: Splice, home: Berth | undefined, ties: readonly Tie[]): string | undefined {
  if (ties.length === 0) return 'it has no wires';
  if (splice.placement && !home) return 'its place cannot be read';
  if (splice.receptions.length > 2) return 'it has more than two receptions';
  const bound = ties.find(({ link }) => link.obstacle)?.link;
  if (bound) return `wire "${bound.name}" ${bound.obstacle}`;
  const [loop] = repeatsIn(ties, ({ link }) => link);
  return loop && `wire "${loop[0]!.link.name}" has both ends in it`;
}

function vanishingStub(lanes: Lanes, splice: Splice, ties: readonly Tie[]): Subject['stub'] {
  const stub = ties.length > 0 ? stubOf(splice) : undefined;
  const [lane, protections] = stub ? [lanes.of(stub.segment), lostWithStub(stub, splice)] : [];
  if (lane?.pieces.length !== 1 || !protections) return undefined;
  const rootMm = endsOf(stub!.segment)[0] === stub!.tip ? lane.lengthMm : 0;
  const far = ties.flatMap(({ link, at }) => link.courses.flatMap(({ points }) => points[1 - at]!));
  return far.some((point) => point.lane === lane && point.mm !== rootMm) ? undefined : { lane, protections };
}

function subjectOf(workspace: Workspace, lanes: Lanes, splice: Splice, ties: Tie[]): Subject {
  const [home, stub] = [homeOf(lanes, splice), vanishingStub(lanes, splice, ties)];
  const stated = splice.role.ref('TerminalSpecification')?.children('WireReception') ?? [];
  // A reception that has to be added is made like the first.
  const [left, right] = leftAndRight(stated).map((each) => rangeOf(workspace, splice, each ?? stated[0]));
  const bodyMm = movesOriented(splice) ? bodyLengthOf(splice) : 0;
  const loads =
    contactingOf(splice) === 'perVariant'
      ? splice.contactPoints.map(endsAtContactPoint)
      : [splice.contacts.map(({ end }) => end)];
  // A stub leads only to the splice, so a wire need not pass it once the splice has gone.
  for (const course of stub ? ties.flatMap(({ link }) => link.courses) : []) {
    course.mandatory = course.mandatory.filter((lane) => lane !== stub!.lane);
    course.through = course.through.filter((lane) => lane !== stub!.lane || !lane.isMeasured);
  }
  const ranges = bodyMm ? ([left, right] as const) : ([undefined, undefined] as const);
  return { splice, home, bodyMm, ties, loads, ranges, stub, obstacle: obstacleOf(splice, home, ties) };
}

/** Call it on the whole harness, whatever modules are chosen. With `only`, all other splices are mere obstacles. */
export function* surveySteps(workspace: Workspace, file: VecFile, only?: readonly Part[]): Task<Survey> {
  const splices = yield* flatMapTask(splicePartsOf(file), (part) => readSplice(part) ?? []);
  const isWanted = ({ part }: Splice): boolean => only?.includes(part) ?? true;
  const passing = yield* flatMapTask(splices.filter(isWanted), (splice) =>
    nodesToClear(
      splice,
      splice.contacts.flatMap(({ wire }) => ownRoutings(wire)),
    ),
  );
  const lanes = new Lanes(file, new Set(passing));
  yield;
  const links = new Map<Wire, Link>();
  const survey: Survey = {
    workspace,
    file,
    lanes,
    reaches: new Reaches(lanes),
    subjects: new Map(),
    holders: new Map(),
  };
  for (const splice of splices) {
    const ties = (isWanted(splice) ? splice.contacts : []).map((contact): Tie => {
      const link = links.get(contact.wire) ?? linkOf(workspace, lanes, contact.wire);
      links.set(contact.wire, link);
      return { link, contact, at: link.ends[0] === contact.end ? 0 : 1 };
    });
    const subject = subjectOf(workspace, lanes, splice, ties);
    survey.subjects.set(splice.part, subject);
    for (const { link } of ties) pushTo(survey.holders, link, subject);
    yield;
  }
  return survey;
}

export const surveyOf = blocking(surveySteps);
