// The calculated cut length: the route with its twist, the add-ons at both ends, and the user's percentage and rounding.
import { pairs, present, unique } from '../../lists';
import { roundOff } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import type { CutBasis, ProductionRules } from '../../results';
import { hasEmptyPath, hasSeparateEnds, routeOf, type Route } from '../routes/routes';
import { segmentLengthMm, type Segment } from '../topology/topology';
import { exitOf, walkLengthMm } from '../topology/walks';
import { chosenRoutingsOf } from '../variants/presence';
import {
  dmuLengthMm,
  isFree,
  outerEndsOf,
  routingsOf,
  siblingsOf,
  wireEndsOf,
  type Routing,
  type Wire,
} from '../wires/wires';
import { addOnsAt, longest, statedTotalOf, totalOf } from './add-ons';
import { gapMm, piecesByCore, spannedMm, stepsBetween } from './cut-cores';
import type { LengthTerm } from './housing-add-ons';
import { twistFactor, twistsOf, type Twist } from './twist';

/** From the best founded to the least. */
const BASES = ['calculated', 'rules', 'assumed'] as const satisfies CutBasis[];

export interface Calculation {
  routedMm: number | undefined;
  twists: Twist[];
  /** The terms at the first end and at the last. */
  ends: [LengthTerm[], LengthTerm[]];
  addOnMm: number | undefined;
  /** What the percentage and the rounding of the production rules add. */
  percentMm: number;
  roundingMm: number;
  calculatedMm: number | undefined;
  /** Whether the file gives every term, rules fill in the others, or some count as 0. */
  calculatedBasis: (typeof BASES)[number];
  /** The least that reaches, by the terms that the file itself states. */
  neededMm: number | undefined;
  /** The reasons why the length is unknown. */
  obstacles: string[];
  /** The routing that was used. Among several variant routings, it is the one that needs the longest wire. */
  routing?: Routing;
  route?: Route;
}

export const roundedUp = (mm: number, step: number | undefined): number =>
  step ? Math.ceil(roundOff(mm / step, 6)) * step : mm;

function calculate(
  { percent = 0, roundUpMm }: ProductionRules,
  { routedMm, twists, ends }: Pick<Calculation, 'routedMm' | 'twists' | 'ends'>,
  whyNoRoute: readonly string[] = [],
): Calculation {
  const terms = ends.flat();
  const addOnMm = totalOf(terms);
  const twistedMm = routedMm && routedMm * twistFactor(twists);
  const sumMm = twistedMm === undefined || addOnMm === undefined ? undefined : twistedMm + addOnMm;
  const obstacles = unique(
    present([...(routedMm === undefined ? whyNoRoute : []), ...terms.map((term) => term.obstacle)]),
  );
  if (sumMm !== undefined && sumMm <= 0) obstacles.push('its route and add-ons come to no length');
  const baseMm = Math.max(sumMm ?? 0, 0);
  const percentMm = (baseMm * percent) / 100;
  const totalMm = roundedUp(baseMm + percentMm, roundUpMm);
  const isAssumed = twists.some(({ factor }) => !factor) || terms.some(({ source }) => source === 'assumed');
  return {
    routedMm,
    twists,
    ends,
    addOnMm,
    percentMm: roundOff(percentMm),
    roundingMm: roundOff(totalMm - baseMm - percentMm),
    // A helix is irrational, and a file should not get its every digit.
    calculatedMm: roundOff(totalMm, twists.length > 0 ? 3 : undefined) || undefined,
    calculatedBasis: isAssumed ? 'assumed' : terms.some(({ source }) => source) ? 'rules' : 'calculated',
    neededMm: twistedMm === undefined ? undefined : roundOff(twistedMm + statedTotalOf(terms)),
    obstacles,
  };
}

/** A length that was chosen from several is no better founded than the worst of them. */
const chosenFrom = (chosen: Calculation, all: readonly Calculation[]): Calculation => ({
  ...chosen,
  calculatedBasis: BASES.findLast((basis) => all.some((each) => each.calculatedBasis === basis))!,
});

/** One free end may be intended. If both are free, the file has not said where the wire goes. */
const NO_CONTACT: LengthTerm = {
  kind: 'missing',
  label: 'Free end',
  mm: undefined,
  obstacle: 'it is connected to nothing',
};

function alongRouting(workspace: Workspace, wire: Wire, routing: Routing | undefined): Calculation {
  const route = routing && routeOf(wire, routing);
  const isEmpty = !!routing && hasEmptyPath(routing);
  // A bridge within one connector has an empty route of length 0, unless a stated DMU length says that it is longer.
  const isBridge = isEmpty && !hasSeparateEnds(wire) && !dmuLengthMm(wire);
  const routedMm = route ? walkLengthMm(route) : isBridge ? 0 : undefined;
  const [first, last] = outerEndsOf(wire);
  const ends: Calculation['ends'] = siblingsOf(wire).some(isContacted)
    ? [addOnsAt(workspace, first, route?.from), addOnsAt(workspace, last, route?.to)]
    : [[NO_CONTACT], [NO_CONTACT]];
  const whyNoRoute = route
    ? 'a segment of its route has no length'
    : isEmpty
      ? 'its route is empty'
      : routing
        ? 'its route has a gap'
        : 'it is not routed';
  return {
    ...calculate(workspace.rules, { routedMm, twists: twistsOf(workspace, wire), ends }, [whyNoRoute]),
    routing,
    route,
  };
}

export function calculateWire(workspace: Workspace, wire: Wire): Calculation {
  const routings = chosenRoutingsOf(wire);
  const cuts = (routings.length > 0 ? routings : [undefined]).map((routing) => alongRouting(workspace, wire, routing));
  const unknown = cuts.filter(({ calculatedMm }) => calculatedMm === undefined);
  return unknown.length > 0
    ? longest(unknown, (cut) => cut.routedMm)!
    : chosenFrom(
        longest(cuts, (cut) => cut.calculatedMm)!,
        cuts,
      );
}

const isContacted = (wire: Wire): boolean => !wireEndsOf(wire).every(isFree);
const isRoutedItself = (wire: Wire): boolean =>
  routingsOf(wire).some((routing) =>
    [wire, ...wire.refs('Connection')].some((each) => each === routing.ref('RoutedElement')),
  );

/** Whether the element has a contact or a routing of its own. */
export const isUsed = (wire: Wire): boolean => isContacted(wire) || isRoutedItself(wire);

type RoutedCore = Calculation & { route: Route };

const hasRoute = (cut: Calculation): cut is RoutedCore => !!cut.route;

interface CoreHalf {
  mm: number;
  terms: LengthTerm[];
}

/**
 * Cores lie side by side, so each end of the cable is as long as the core that reaches furthest there. Every core's
 * length must be known. Returns undefined if the cores share no segment.
 */
function sideBySide(rules: ProductionRules, cores: readonly RoutedCore[]): Calculation | undefined {
  const stepIndex = ({ route }: RoutedCore, segment: Segment): number =>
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
  return calculate(rules, {
    routedMm: roundOff(first.mm + last.mm),
    twists: firstCore!.twists,
    ends: [first.terms, last.terms],
  });
}

/** A splice's add-ons come out of the stretch of the core that its body replaces, as far as that reaches. */
function jointTerms(terms: LengthTerm[], bodyMm: number): LengthTerm[] {
  const total = totalOf(terms);
  if (total === undefined || bodyMm === 0) return terms;
  return total > bodyMm ? [{ ...longest(terms, (term) => term.mm)!, mm: roundOff(total - bodyMm) }] : [];
}

/** How much of the cable a core takes. One that was cut for a splice takes as much as it did in one piece. */
function calculateCore(workspace: Workspace, pieces: readonly Wire[]): Calculation {
  const cuts = pieces.map((piece) => calculateWire(workspace, piece));
  const [first, last] = [cuts[0]!, cuts.at(-1)!];
  if (first === last) return first;
  const inner = pairs(pieces).flatMap(([piece, next], i) =>
    jointTerms([...cuts[i]!.ends[1], ...cuts[i + 1]!.ends[0]], gapMm(piece, next)),
  );
  const whole = calculate(
    workspace.rules,
    {
      routedMm: spannedMm(pieces, (piece) => cuts[pieces.indexOf(piece)]!.routedMm),
      twists: first.twists,
      ends: [first.ends[0], [...inner, ...last.ends[1]]],
    },
    cuts.flatMap(({ obstacles }) => obstacles),
  );
  const joints = pairs(pieces).map(([piece, next]) => stepsBetween(piece, next));
  if (!cuts.every(hasRoute) || joints.includes(undefined)) return whole;
  const steps = cuts.flatMap(({ route }, i) => [...route.steps, ...(joints[i] ?? [])]);
  return { ...whole, route: { ...first.route!, to: last.route!.to, steps } };
}

/** The overall length of the cable that the wire is part of. */
export function calculateCable(workspace: Workspace, wire: Wire): Calculation {
  const used = siblingsOf(wire).filter(isUsed);
  if (used.length <= 1) return calculateWire(workspace, used[0] ?? wire);
  const cores = piecesByCore(used).map((pieces) => calculateCore(workspace, pieces));
  const unknown = cores.filter(({ calculatedMm }) => calculatedMm === undefined);
  if (unknown.length === 0) {
    const whole = sideBySide(workspace.rules, cores.filter(hasRoute));
    return chosenFrom(
      longest(present([whole, ...cores]), (core) => core.calculatedMm)!,
      cores,
    );
  }
  const { ends, twists } = longest(unknown, (core) => core.addOnMm)!;
  const { routedMm } = longest(cores, (core) => core.routedMm)!;
  return {
    ...calculate(workspace.rules, { routedMm, twists, ends }),
    neededMm: longest(cores, (core) => core.neededMm)!.neededMm,
    calculatedMm: undefined,
    obstacles: unique(unknown.flatMap(({ obstacles }) => obstacles)),
  };
}
