// How long a wire is cut: its route, and the add-ons at both ends.
import { groupBy, present, sumIfKnown, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, tidy } from '../../model/units';
import type { Vec, VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { isTemplate, partOf } from '../parts/parts';
import { hasEmptyPath, isSpread, routedLengthMm, routeOf, type Route } from '../routes/routes';
import { segmentLengthMm } from '../topology/topology';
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
import type { Term } from './housing-add-ons';

export interface CutLength {
  routedMm: number | undefined;
  /** The terms at the first end and at the last. */
  ends: [Term[], Term[]];
  addOnMm: number | undefined;
  cutMm: number | undefined;
  /** Why `cutMm` is unknown. */
  obstacles: string[];
  /** Of several variant routings, the one that needs the longest wire. */
  routing?: Routing;
  route?: Route;
}

/** Sheaths and twists too. */
export const wireElementsOf = (file: VecFile): Wire[] =>
  file.all('WireElementReference').filter((wire) => partOf(wire) && !isTemplate(partOf(wire)!));

export const statedLengthOf = (wire: Wire, type: string): Vec<V.WireLength> | undefined =>
  wire.children('WireLength').find((each) => each.text('LengthType')?.toLowerCase() === type.toLowerCase());

export const statedMm = (wire: Wire, type: string): number | undefined =>
  lengthMm(statedLengthOf(wire, type)?.child('LengthValue'));

function summed(routedMm: number | undefined, ends: CutLength['ends'], noRoute: readonly string[]): CutLength {
  const addOnMm = totalOf(ends.flat());
  const total = sumIfKnown([routedMm, addOnMm]);
  const obstacles = unique(
    present([...(routedMm === undefined ? noRoute : []), ...ends.flat().map((term) => term.obstacle)]),
  );
  const isShort = total !== undefined && total <= 0;
  if (isShort) obstacles.push('its route and add-ons come to no length');
  return { routedMm, ends, addOnMm, cutMm: total === undefined || isShort ? undefined : tidy(total), obstacles };
}

/** One free end may be meant. With no contact at all, the file has not said where the wire goes. */
const NO_CONTACT: Term = { kind: 'missing', label: 'Free end', mm: undefined, obstacle: 'it is connected to nothing' };

function alongRouting(workspace: Workspace, wire: Wire, routing: Routing | undefined): CutLength {
  const route = routing && routeOf(wire, routing);
  const isEmpty = !!routing && hasEmptyPath(routing);
  // The route of a bridge within one connector knows less than a stated length does.
  const isBridge = isEmpty && !isSpread(wire) && !dmuLengthMm(wire);
  const routedMm = route ? walkLengthMm(route) : isBridge ? 0 : undefined;
  const [first, last] = outerEndsOf(wire);
  const ends: CutLength['ends'] = siblingsOf(wire).some(isContacted)
    ? [addOnsAt(workspace, first, route?.from), addOnsAt(workspace, last, route?.to)]
    : [[NO_CONTACT], [NO_CONTACT]];
  const noRoute = route
    ? 'a segment of its route has no length'
    : isEmpty
      ? 'its route is empty'
      : routing
        ? 'its route has a gap'
        : 'it is not routed';
  return { ...summed(routedMm, ends, [noRoute]), routing, route };
}

function ownCut(workspace: Workspace, wire: Wire): CutLength {
  const routings = chosenRoutingsOf(wire);
  const cuts = (routings.length > 0 ? routings : [undefined]).map((routing) => alongRouting(workspace, wire, routing));
  const open = cuts.filter(({ cutMm }) => cutMm === undefined);
  return open.length > 0 ? longest(open, (cut) => cut.routedMm)! : longest(cuts, (cut) => cut.cutMm)!;
}

const isContacted = (wire: Wire): boolean => !wireEndsOf(wire).every(isFree);
const isRoutedItself = (wire: Wire): boolean =>
  routingsOf(wire).some((routing) =>
    [wire, ...wire.refs('Connection')].some((each) => each === routing.ref('RoutedElement')),
  );

/** A sheath, a twist or a spare core: it has no length of its own, and is cut with its cable. */
export const isCarried = (wire: Wire): boolean =>
  siblingsOf(wire).length > 1 && (isWrapper(wire) || !(isContacted(wire) || isRoutedItself(wire)));

/** Cores lie side by side, so each end of the cable is as long as the core that reaches furthest there. */
function sideBySide(cores: readonly CutLength[]): CutLength | undefined {
  const passes = ({ route }: CutLength, segment: unknown): number =>
    route!.steps.findIndex((step) => step.segment === segment);
  const shared = cores[0]?.route!.steps.findLast(
    ({ segment }, i) => passes(cores[0]!, segment) === i && cores.every((core) => passes(core, segment) >= 0),
  );
  if (!shared) return undefined;
  const halves = cores.map((core) => {
    const { route, routedMm, ends } = core;
    const at = passes(core, shared.segment);
    const step = route!.steps[at]!;
    // Both are measured from the node at which the first core enters the shared segment.
    const isAlike = step.forward === shared.forward;
    const through = walkLengthMm({ ...route!, to: { node: exitOf(step)! }, steps: route!.steps.slice(0, at + 1) })!;
    const head = isAlike ? through - segmentLengthMm(shared.segment)! : through;
    const both = [
      { mm: head, terms: ends[0] },
      { mm: routedMm! - head, terms: ends[1] },
    ];
    return isAlike ? both : both.reverse();
  });
  const [first, last] = [0, 1].map((side) =>
    longest(
      halves.map((both) => both[side]!),
      ({ mm, terms }) => mm + totalOf(terms)!,
    )!,
  );
  return summed(tidy(first!.mm + last!.mm), [first!.terms, last!.terms], []);
}

/** The pieces of a core that was cut for a splice. */
function endToEnd(pieces: readonly CutLength[]): CutLength {
  if (pieces.length === 1) return pieces[0]!;
  const [first = [], ...rest] = pieces.flatMap(({ ends }) => ends);
  const routedMm = sumIfKnown(pieces.map((piece) => piece.routedMm));
  return summed(
    routedMm,
    [first, rest.flat()],
    pieces.flatMap(({ obstacles }) => obstacles),
  );
}

/** The overall length of the cable that the wire is part of. */
export function cableCutOf(workspace: Workspace, wire: Wire): CutLength {
  const used = siblingsOf(wire).filter((each) => isContacted(each) || isRoutedItself(each));
  if (used.length <= 1) return ownCut(workspace, used[0] ?? wire);
  const byElement = groupBy(used, (each) => each.ref('ReferencedWireElement') ?? each);
  const cores = [...byElement.values()].map((pieces) => endToEnd(pieces.map((piece) => ownCut(workspace, piece))));
  const open = cores.filter(({ cutMm }) => cutMm === undefined);
  const whole = open.length === 0 ? sideBySide(cores.filter(({ route }) => route)) : undefined;
  if (open.length === 0) return longest(present([whole, ...cores]), (core) => core.cutMm)!;
  const { ends } = longest(open, (core) => core.addOnMm)!;
  const { routedMm } = longest(cores, (core) => core.routedMm)!;
  return {
    ...summed(routedMm, ends, []),
    cutMm: undefined,
    obstacles: unique(open.flatMap(({ obstacles }) => obstacles)),
  };
}

export function cutLengthOf(workspace: Workspace, wire: Wire): CutLength {
  if (!isCarried(wire)) return ownCut(workspace, wire);
  const cable = cableCutOf(workspace, wire);
  const [first, last] = outerEndsOf(wire).map((end, side): Term[] => {
    // A sheath's length is the one to cut the cable to.
    const value = isWrapper(wire) ? undefined : end?.child('CutBackLength');
    const mm = lengthMm(value);
    const obstacle = mm === undefined ? 'a cut-back is no length' : undefined;
    return [
      ...cable.ends[side]!,
      ...(value && mm !== 0 ? [{ kind: 'cutBack', label: 'Cut back', mm: mm && -mm, obstacle } as const] : []),
    ];
  });
  const own = summed(cable.routedMm, [first!, last!], []);
  return cable.cutMm === undefined ? { ...own, cutMm: undefined, obstacles: cable.obstacles } : own;
}

/** What its DMU length should be: its longest routing, whatever is chosen. */
export const dmuTargetMm = (wire: Wire): number | undefined => inWholeHarness(() => longestRouteMm(wire));

/** A cable without a routing is as long as its longest core. */
function longestRouteMm(wire: Wire): number | undefined {
  if (!isCarried(wire) || routingsOf(wire).length > 0) return routedLengthMm(wire);
  const cores = groupBy(
    siblingsOf(wire).filter((each) => !isCarried(each)),
    (each) => each.ref('ReferencedWireElement') ?? each,
  );
  const lengths = [...cores.values()].map((pieces) => sumIfKnown(pieces.map(routedLengthMm)));
  return lengths.length === 0 || lengths.includes(undefined) ? undefined : tidy(Math.max(...present(lengths)));
}
