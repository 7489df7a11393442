// How long a wire is cut: its route, and the add-ons at both ends.
import { pairs, present, sumIfKnown, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import type { Vec, VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { isTemplate, partOf } from '../parts/parts';
import { hasEmptyPath, hasSeparateEnds, routedLengthMm, routeOf, type Route } from '../routes/routes';
import { segmentLengthMm, type Segment } from '../topology/topology';
import { exitOf, walkLengthMm } from '../topology/walks';
import { chosenRoutingsOf, inWholeHarness } from '../variants/presence';
import {
  dmuLengthMm,
  isFree,
  isWrapper,
  outerEndsOf,
  routingsOf,
  siblingsOf,
  wireEndsOf,
  type Routing,
  type Wire,
} from '../wires/wires';
import { addOnsAt, longest, totalOf } from './add-ons';
import { gapMm, piecesByCore, spannedMm, stepsBetween } from './cut-cores';
import type { LengthTerm } from './housing-add-ons';

export interface CutLength {
  routedMm: number | undefined;
  /** The terms at the first end and at the last. */
  ends: [LengthTerm[], LengthTerm[]];
  addOnMm: number | undefined;
  cutMm: number | undefined;
  /** The reasons why `cutMm` is unknown. */
  obstacles: string[];
  /** The routing that was used. Among several variant routings, it is the one that needs the longest wire. */
  routing?: Routing;
  route?: Route;
}

/** All wire elements of the harness. Unlike `wiresOf`, this includes sheaths and twists. */
export const wireElementsOf = (file: VecFile): Wire[] =>
  file.all('WireElementReference').filter((wire) => {
    const part = partOf(wire);
    return part && !isTemplate(part);
  });

export const statedLengthOf = (wire: Wire, type: string): Vec<V.WireLength> | undefined =>
  wire.children('WireLength').find((each) => each.text('LengthType')?.toLowerCase() === type.toLowerCase());

export const statedWireLengthMm = (wire: Wire, type: string): number | undefined =>
  lengthMm(statedLengthOf(wire, type)?.child('LengthValue'));

function cutLengthFrom(
  routedMm: number | undefined,
  ends: CutLength['ends'],
  whyNoRoute: readonly string[],
): CutLength {
  const addOnMm = totalOf(ends.flat());
  const total = sumIfKnown([routedMm, addOnMm]);
  const obstacles = unique(
    present([...(routedMm === undefined ? whyNoRoute : []), ...ends.flat().map((term) => term.obstacle)]),
  );
  const hasNoLength = total !== undefined && total <= 0;
  if (hasNoLength) obstacles.push('its route and add-ons come to no length');
  return {
    routedMm,
    ends,
    addOnMm,
    cutMm: total === undefined || hasNoLength ? undefined : roundOff(total),
    obstacles,
  };
}

/** One free end may be intended. If both are free, the file has not said where the wire goes. */
const NO_CONTACT: LengthTerm = {
  kind: 'missing',
  label: 'Free end',
  mm: undefined,
  obstacle: 'it is connected to nothing',
};

function alongRouting(workspace: Workspace, wire: Wire, routing: Routing | undefined): CutLength {
  const route = routing && routeOf(wire, routing);
  const isEmpty = !!routing && hasEmptyPath(routing);
  // A bridge within one connector has an empty route of length 0, unless a stated DMU length says that it is longer.
  const isBridge = isEmpty && !hasSeparateEnds(wire) && !dmuLengthMm(wire);
  const routedMm = route ? walkLengthMm(route) : isBridge ? 0 : undefined;
  const [first, last] = outerEndsOf(wire);
  const ends: CutLength['ends'] = siblingsOf(wire).some(isContacted)
    ? [addOnsAt(workspace, first, route?.from), addOnsAt(workspace, last, route?.to)]
    : [[NO_CONTACT], [NO_CONTACT]];
  const whyNoRoute = route
    ? 'a segment of its route has no length'
    : isEmpty
      ? 'its route is empty'
      : routing
        ? 'its route has a gap'
        : 'it is not routed';
  return { ...cutLengthFrom(routedMm, ends, [whyNoRoute]), routing, route };
}

function ownCut(workspace: Workspace, wire: Wire): CutLength {
  const routings = chosenRoutingsOf(wire);
  const cuts = (routings.length > 0 ? routings : [undefined]).map((routing) => alongRouting(workspace, wire, routing));
  const unknown = cuts.filter(({ cutMm }) => cutMm === undefined);
  return unknown.length > 0 ? longest(unknown, (cut) => cut.routedMm)! : longest(cuts, (cut) => cut.cutMm)!;
}

const isContacted = (wire: Wire): boolean => !wireEndsOf(wire).every(isFree);
const isRoutedItself = (wire: Wire): boolean =>
  routingsOf(wire).some((routing) =>
    [wire, ...wire.refs('Connection')].some((each) => each === routing.ref('RoutedElement')),
  );

/** Whether the element is a sheath, a twist or a spare core, which has no length of its own. */
export const isCutWithCable = (wire: Wire): boolean =>
  siblingsOf(wire).length > 1 && (isWrapper(wire) || !(isContacted(wire) || isRoutedItself(wire)));

type RoutedCut = CutLength & { route: Route };

const hasRoute = (cut: CutLength): cut is RoutedCut => !!cut.route;

interface CoreHalf {
  mm: number;
  terms: LengthTerm[];
}

/**
 * Cores lie side by side, so each end of the cable is as long as the core that reaches furthest there. Every core's
 * length must be known. Returns undefined if the cores share no segment.
 */
function sideBySide(cores: readonly RoutedCut[]): CutLength | undefined {
  const stepIndex = ({ route }: RoutedCut, segment: Segment): number =>
    route.steps.findIndex((step) => step.segment === segment);
  const [firstCore] = cores;
  const shared = firstCore?.route.steps.findLast(
    ({ segment }, i) => stepIndex(firstCore, segment) === i && cores.every((core) => stepIndex(core, segment) >= 0),
  );
  if (!shared) return undefined;
  // Every core is divided at the node at which the first core enters the shared segment.
  const halves = cores.map((core): [CoreHalf, CoreHalf] => {
    const { route, routedMm, ends } = core;
    const at = stepIndex(core, shared.segment);
    const step = route.steps[at]!;
    const isSameDirection = step.forward === shared.forward;
    const throughMm = walkLengthMm({ ...route, to: { node: exitOf(step)! }, steps: route.steps.slice(0, at + 1) })!;
    const headMm = isSameDirection ? throughMm - segmentLengthMm(shared.segment)! : throughMm;
    const head = { mm: headMm, terms: ends[0] };
    const tail = { mm: routedMm! - headMm, terms: ends[1] };
    return isSameDirection ? [head, tail] : [tail, head];
  });
  const longestAt = (side: 0 | 1): CoreHalf =>
    longest(
      halves.map((both) => both[side]),
      ({ mm, terms }) => mm + totalOf(terms)!,
    )!;
  const [first, last] = [longestAt(0), longestAt(1)];
  return cutLengthFrom(roundOff(first.mm + last.mm), [first.terms, last.terms], []);
}

/** A splice's add-ons come out of the stretch of the core that its body replaces, as far as that reaches. */
function jointTerms(terms: LengthTerm[], bodyMm: number): LengthTerm[] {
  const total = totalOf(terms);
  if (total === undefined || bodyMm === 0) return terms;
  return total > bodyMm ? [{ ...longest(terms, (term) => term.mm)!, mm: roundOff(total - bodyMm) }] : [];
}

/** How much of the cable a core takes. One that was cut for a splice takes as much as it did in one piece. */
function coreCut(workspace: Workspace, pieces: readonly Wire[]): CutLength {
  const cuts = pieces.map((piece) => ownCut(workspace, piece));
  const [first, last] = [cuts[0]!, cuts.at(-1)!];
  if (first === last) return first;
  const inner = pairs(pieces).flatMap(([piece, next], i) =>
    jointTerms([...cuts[i]!.ends[1], ...cuts[i + 1]!.ends[0]], gapMm(piece, next)),
  );
  const whole = cutLengthFrom(
    spannedMm(pieces, (piece) => cuts[pieces.indexOf(piece)]!.routedMm),
    [first.ends[0], [...inner, ...last.ends[1]]],
    cuts.flatMap(({ obstacles }) => obstacles),
  );
  const joints = pairs(pieces).map(([piece, next]) => stepsBetween(piece, next));
  if (!cuts.every(hasRoute) || joints.includes(undefined)) return whole;
  const steps = cuts.flatMap(({ route }, i) => [...route.steps, ...(joints[i] ?? [])]);
  return { ...whole, route: { ...first.route!, to: last.route!.to, steps } };
}

/** The overall length of the cable that the wire is part of. */
export function cableCutOf(workspace: Workspace, wire: Wire): CutLength {
  const used = siblingsOf(wire).filter((each) => isContacted(each) || isRoutedItself(each));
  if (used.length <= 1) return ownCut(workspace, used[0] ?? wire);
  const cores = piecesByCore(used).map((pieces) => coreCut(workspace, pieces));
  const unknown = cores.filter(({ cutMm }) => cutMm === undefined);
  if (unknown.length === 0) {
    const whole = sideBySide(cores.filter(hasRoute));
    return longest(present([whole, ...cores]), (core) => core.cutMm)!;
  }
  const { ends } = longest(unknown, (core) => core.addOnMm)!;
  const { routedMm } = longest(cores, (core) => core.routedMm)!;
  return {
    ...cutLengthFrom(routedMm, ends, []),
    cutMm: undefined,
    obstacles: unique(unknown.flatMap(({ obstacles }) => obstacles)),
  };
}

export function cutLengthOf(workspace: Workspace, wire: Wire): CutLength {
  if (!isCutWithCable(wire)) return ownCut(workspace, wire);
  const cable = cableCutOf(workspace, wire);
  const outerEnds = outerEndsOf(wire);
  const termsAt = (side: 0 | 1): LengthTerm[] => {
    // A sheath has the length that the whole cable is cut to, so its cut-back does not count.
    const value = isWrapper(wire) ? undefined : outerEnds[side]?.child('CutBackLength');
    const mm = lengthMm(value);
    const obstacle = mm === undefined ? 'a cut-back is no length' : undefined;
    return [
      ...cable.ends[side],
      ...(value && mm !== 0 ? [{ kind: 'cutBack', label: 'Cut back', mm: mm && -mm, obstacle } as const] : []),
    ];
  };
  const own = cutLengthFrom(cable.routedMm, [termsAt(0), termsAt(1)], []);
  return cable.cutMm === undefined ? { ...own, cutMm: undefined, obstacles: cable.obstacles } : own;
}

/** What the wire's DMU length should be: the length of its longest routing, whatever is chosen. */
export const dmuTargetMm = (wire: Wire): number | undefined => inWholeHarness(() => longestRouteMm(wire));

/** A cable without a routing is as long as its longest core. */
function longestRouteMm(wire: Wire): number | undefined {
  if (!isCutWithCable(wire) || routingsOf(wire).length > 0) return routedLengthMm(wire);
  const cores = piecesByCore(siblingsOf(wire).filter((each) => !isCutWithCable(each)));
  const lengths = cores.map((pieces) => spannedMm(pieces, routedLengthMm));
  return lengths.length === 0 || lengths.includes(undefined) ? undefined : roundOff(Math.max(...present(lengths)));
}
