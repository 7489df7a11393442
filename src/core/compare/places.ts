// Whether something has moved, or takes another way, however the segments under it were split or joined.
import { routeOf } from '../harness/routes/routes';
import { inferredWalk, statedWalk } from '../harness/topology/spans';
import { endsOf, extentOf, type Node } from '../harness/topology/topology';
import { reverseWalk, segmentsOf, stretchesOf, walksThrough, type Walk } from '../harness/topology/walks';
import { minBy, present } from '../lists';
import type { Vec } from '../model/vec';
import { mm } from '../wording';
import { NEAR_MM } from './file-item';
import type { Spot } from './item';
import { lengthOf, type Run, type Runs } from './runs';

export function spotText(spot: Spot): string {
  if (spot.node) return spot.node.name;
  const { segment, offsetMm, isFromEnd } = spot;
  const from = endsOf(segment)[isFromEnd ? 1 : 0];
  return `${segment.name}, ${mm(isFromEnd ? extentOf(segment) - offsetMm : offsetMm, 3)} from ${from?.name ?? 'its start'}`;
}

/** For a splice, or a node that has itself moved: by the nodes around it, since its own name would say nothing. */
export function spotOnRunText(runs: Runs, spot: Spot): string {
  const { run, index } = runs.placeOf(spot.node ?? spot.segment) ?? {};
  if (!run) return spotText(spot);
  const isFixed = (node: Node): boolean => node !== spot.node && !runs.spliceNodes.has(node);
  const from = Math.max(
    run.nodes.findLastIndex((node, i) => i <= index! && isFixed(node)),
    0,
  );
  const to = run.nodes.find((node, i) => i > index! && isFixed(node)) ?? run.nodes.at(-1)!;
  return `${mm(distanceOn(runs, run, spot)! - run.distances[from]!, 3)} from ${run.nodes[from]!.name} towards ${to.name}`;
}

/** How far along the run the spot is, if it is on it. */
function distanceOn(runs: Runs, run: Run, spot: Spot): number | undefined {
  const place = runs.placeOf(spot.node ?? spot.segment);
  if (place?.run !== run)
    return spot.node === run.nodes[0] ? 0 : spot.node === run.nodes.at(-1) ? lengthOf(run) : undefined;
  if (spot.node) return run.distances[place.index];
  const { forward } = run.steps[place.index]!;
  return forward ? run.distances[place.index]! + spot.offsetMm : run.distances[place.index + 1]! - spot.offsetMm;
}

/** The nodes, known to both files, from which the spot is measured: towards its anchor, or on either side. */
function datumsOf(runs: Runs, run: Run, spot: Spot): Node[] {
  const place = runs.placeOf(spot.node ?? spot.segment);
  if (place?.run !== run) return present([spot.node]);
  const isShared = (node: Node): boolean => {
    const partner = runs.partnerOf(node);
    return !!partner && !runs.spliceNodes.has(node) && distanceOn(runs, run.twin!, { node: partner }) !== undefined;
  };
  const nearest = (from: number, by: number): Node | undefined => {
    for (let i = from; run.nodes[i]; i += by) if (isShared(run.nodes[i]!)) return run.nodes[i];
    return run.nodes.at(by < 0 ? 0 : -1);
  };
  const { index } = place;
  if (spot.node) return present([nearest(index, -1), nearest(index, 1)]);
  const isBackwards = run.steps[index]!.forward !== !!spot.isFromEnd;
  const anchor = run.nodes[isBackwards ? index : index + 1]!;
  const [back, ahead] = [nearest(index, -1), nearest(index + 1, 1)];
  return present(isShared(anchor) ? [anchor] : [back, ahead]);
}

function movedOnRun(runs: Runs, a: Spot, b: Spot): number | undefined {
  const run = runs.placeOf(a.node ?? a.segment)?.run ?? runs.placeOf(b.node ?? b.segment)?.run.twin;
  const twin = run?.twin;
  const [x, y] = twin ? [distanceOn(runs, run, a), distanceOn(runs, twin, b)] : [];
  if (!twin || x === undefined || y === undefined) return undefined;
  if (Math.abs(lengthOf(run) - lengthOf(twin)) < NEAR_MM) return Math.abs(y - x);
  // The run has another length, so what keeps its distance from its datum has not moved.
  const datums = [...datumsOf(runs, run, a), ...present(datumsOf(runs, twin, b).map((node) => runs.partnerOf(node)))];
  const shifts = datums.map((node) =>
    Math.abs(y - distanceOn(runs, twin, { node: runs.partnerOf(node)! })! - (x - distanceOn(runs, run, { node })!)),
  );
  return minBy(shifts.filter(Number.isFinite), (shift) => shift);
}

const areOnOneNode = (runs: Runs, a: Spot, b: Spot): boolean => !!b.node && runs.partnerOf(a.node) === b.node;

function movedOnSegment(runs: Runs, a: Spot, b: Spot): number | undefined {
  if (a.node || b.node) return areOnOneNode(runs, a, b) ? 0 : undefined;
  if (runs.partnerOf(a.segment) !== b.segment) return undefined;
  const [[start, end], [otherStart, otherEnd]] = [endsOf(a.segment), endsOf(b.segment)];
  const meeting = (x?: Node, y?: Node): number =>
    Number(runs.partnerOf(start) === x) + Number(runs.partnerOf(end) === y);
  const isSwapped = meeting(otherEnd, otherStart) > meeting(otherStart, otherEnd);
  const [lengthA, lengthB] = [extentOf(a.segment), extentOf(b.segment)];
  const offset = isSwapped ? lengthB - b.offsetMm : b.offsetMm;
  const shift = (isFromEnd: boolean): number => Math.abs(offset - a.offsetMm - (isFromEnd ? lengthB - lengthA : 0));
  return Math.min(shift(!!a.isFromEnd), shift(!!b.isFromEnd !== isSwapped));
}

/** In mm along the harness, and 0 for the same place. Undefined for a place on another run. */
export function movedMm(runs: Runs, a: Spot, b: Spot): number | undefined {
  const [from, to] = [a, b].map((spot) => runs.placeOf(spot.node ?? spot.segment)?.run);
  // A splice takes its nodes along to another branch.
  if (from?.twin && to?.twin && from.twin !== to) return undefined;
  const moved = movedOnRun(runs, a, b) ?? movedOnSegment(runs, a, b);
  return moved !== undefined && moved < NEAR_MM ? 0 : moved;
}

/** Whether two spots on one run are counted from opposite sides. */
export function countOtherWays(runs: Runs, a: Spot, b: Spot): boolean {
  const [x, y] = [a, b].map((spot) => {
    const place = spot.segment && runs.placeOf(spot.segment);
    return place?.run.twin && spot.segment && place.run.steps[place.index]!.forward !== !!spot.isFromEnd;
  });
  return x !== undefined && y !== undefined && x !== y;
}

/** The runs that it passes, each with its direction, as the older file knows them. */
function courseOf(runs: Runs, walk: Walk, isNewer: boolean): string {
  const passes = stretchesOf(walk).flatMap(({ segment, forward, fromMm, toMm }) => {
    if (Math.abs(toMm - fromMm) < NEAR_MM) return [];
    const place = runs.placeOf(segment);
    if (!place?.run.twin) return isNewer ? `s${runs.partnerOf(segment)?.row}` : `s${segment.row}`;
    const { run, index } = place;
    return `${(isNewer ? run.twin! : run).steps[0]!.segment.row}${run.steps[index]!.forward === forward ? '+' : '-'}`;
  });
  return passes.filter((pass, i) => pass !== passes[i - 1]).join();
}

/** The walk that a routing, a placement or a dimension takes, or any other path. Undefined if it has a gap. */
function walkOf(owner: Vec<unknown>, path: Vec<unknown> | undefined): Walk | undefined {
  const [routing, span] = [owner.as('Routing'), owner.as('OnWayPlacement') ?? owner.as('Dimension')];
  if (routing) return routeOf(routing.ref('RoutedElement')?.as('WireElementReference'), routing);
  if (span) return path?.refIds('Segment').length ? statedWalk(span) : inferredWalk(span);
  return walksThrough(segmentsOf(path?.as('Path')) ?? [])[0];
}

/** Each is an owner with its path. */
export function takeSameWay(runs: Runs, ...sides: [Vec<unknown>, Vec<unknown> | undefined][]): boolean {
  const [a, b] = sides.map(([owner, path]) => walkOf(owner, path));
  if (!a || !b) return false;
  // The ends of a placement or a dimension are locations, and are compared as such.
  const hasLocations = !!(sides[0]![0].as('OnWayPlacement') ?? sides[0]![0].as('Dimension'));
  const meet = (x: Spot, y: Spot): boolean => hasLocations || areOnOneNode(runs, x, y) || movedMm(runs, x, y) === 0;
  return [b, reverseWalk(b)].some(
    (way) => courseOf(runs, a, false) === courseOf(runs, way, true) && meet(a.from, way.from) && meet(a.to, way.to),
  );
}

/** The segments of the other file that together are this one, where it was split there. */
export function piecesOf(runs: Runs, segment: Vec<unknown>): Run['steps'] | undefined {
  const place = runs.placeOf(segment);
  const twin = place?.run.twin;
  if (!twin) return undefined;
  const [from, to] = [0, 1].map((end) => {
    const partner = runs.partnerOf(place.run.nodes[place.index + end]);
    const inner = partner && runs.placeOf(partner);
    if (inner?.run === twin) return inner.index;
    return partner === twin.nodes.at(-end) ? end * twin.steps.length : NaN;
  });
  return to! - from! > 1 ? twin.steps.slice(from, to) : undefined;
}
