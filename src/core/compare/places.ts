// Decides whether something has moved or follows another course, however its segments were split or joined.
import { routeOf } from '../harness/routes/routes';
import { inferredWalk, statedWalk } from '../harness/topology/spans';
import { endsOf, extentOf, type Node } from '../harness/topology/topology';
import { reverseWalk, segmentsOf, stretchesOf, walksThrough, type Walk } from '../harness/topology/walks';
import { minBy, present } from '../lists';
import type { Vec } from '../model/vec';
import { mm } from '../wording';
import { SAME_POSITION_MM } from './file-item';
import type { RawPosition } from './item';
import { runLengthOf, type UnbranchedRun, type MatchedRuns } from './runs';

export function positionText(position: RawPosition, decimals: number): string {
  if (position.node) return position.node.name;
  const { segment, offsetMm, isFromEnd } = position;
  const from = endsOf(segment)[isFromEnd ? 1 : 0];
  return `${segment.name}, ${mm(isFromEnd ? extentOf(segment) - offsetMm : offsetMm, decimals)} from ${from?.name ?? 'its start'}`;
}

/**
 * Describes a position by the nodes around it. For a splice or a node that has moved, its own name would say nothing.
 */
export function positionOnRunText(runs: MatchedRuns, position: RawPosition, decimals: number): string {
  const place = runs.placeOf(position.node ?? position.segment);
  if (!place) return positionText(position, decimals);
  const { run, index } = place;
  const isFixed = (node: Node): boolean => node !== position.node && !runs.spliceNodes.has(node);
  const from = Math.max(
    run.nodes.findLastIndex((node, i) => i <= index && isFixed(node)),
    0,
  );
  const to = run.nodes.find((node, i) => i > index && isFixed(node)) ?? run.nodes.at(-1)!;
  return `${mm(distanceOn(runs, run, position)! - run.distances[from]!, decimals)} from ${run.nodes[from]!.name} towards ${to.name}`;
}

/** The position's distance from the start of the run. Returns nothing if it is not on the run. */
function distanceOn(runs: MatchedRuns, run: UnbranchedRun, position: RawPosition): number | undefined {
  const place = runs.placeOf(position.node ?? position.segment);
  if (place?.run !== run)
    return position.node === run.nodes[0] ? 0 : position.node === run.nodes.at(-1) ? runLengthOf(run) : undefined;
  if (position.node) return run.distances[place.index];
  const { forward } = run.steps[place.index]!;
  return forward
    ? run.distances[place.index]! + position.offsetMm
    : run.distances[place.index + 1]! - position.offsetMm;
}

/**
 * The nodes, present in both files, from which the position is measured. That is the anchor node if both files have it,
 * or else the nearest such node on each side.
 */
function datumsOf(runs: MatchedRuns, run: UnbranchedRun, position: RawPosition): Node[] {
  const place = runs.placeOf(position.node ?? position.segment);
  if (place?.run !== run) return present([position.node]);
  const isShared = (node: Node): boolean => {
    const partner = runs.partnerOf(node);
    return !!partner && !runs.spliceNodes.has(node) && distanceOn(runs, run.partner!, { node: partner }) !== undefined;
  };
  const nearest = (from: number, by: number): Node | undefined => {
    for (let i = from; run.nodes[i]; i += by) if (isShared(run.nodes[i]!)) return run.nodes[i];
    return run.nodes.at(by < 0 ? 0 : -1);
  };
  const { index } = place;
  if (position.node) return present([nearest(index, -1), nearest(index, 1)]);
  const isBackwards = run.steps[index]!.forward !== !!position.isFromEnd;
  const anchor = run.nodes[isBackwards ? index : index + 1]!;
  const [back, ahead] = [nearest(index, -1), nearest(index + 1, 1)];
  return present(isShared(anchor) ? [anchor] : [back, ahead]);
}

function movedOnRun(runs: MatchedRuns, a: RawPosition, b: RawPosition): number | undefined {
  const run = runs.placeOf(a.node ?? a.segment)?.run ?? runs.placeOf(b.node ?? b.segment)?.run.partner;
  const partnerRun = run?.partner;
  const [x, y] = partnerRun ? [distanceOn(runs, run, a), distanceOn(runs, partnerRun, b)] : [];
  if (!partnerRun || x === undefined || y === undefined) return undefined;
  if (Math.abs(runLengthOf(run) - runLengthOf(partnerRun)) < SAME_POSITION_MM) return Math.abs(y - x);
  // The run's length has changed, so a position that keeps its distance from a datum node has not moved.
  const datums = [
    ...datumsOf(runs, run, a),
    ...present(datumsOf(runs, partnerRun, b).map((node) => runs.partnerOf(node))),
  ];
  const shifts = datums.map((node) =>
    Math.abs(
      y - distanceOn(runs, partnerRun, { node: runs.partnerOf(node)! })! - (x - distanceOn(runs, run, { node })!),
    ),
  );
  return minBy(shifts.filter(Number.isFinite), (shift) => shift);
}

const areOnOneNode = (runs: MatchedRuns, a: RawPosition, b: RawPosition): boolean =>
  !!b.node && runs.partnerOf(a.node) === b.node;

function movedOnSegment(runs: MatchedRuns, a: RawPosition, b: RawPosition): number | undefined {
  if (a.node || b.node) return areOnOneNode(runs, a, b) ? 0 : undefined;
  if (runs.partnerOf(a.segment) !== b.segment) return undefined;
  const [[start, end], [otherStart, otherEnd]] = [endsOf(a.segment), endsOf(b.segment)];
  const sharedEnds = (x?: Node, y?: Node): number =>
    Number(runs.partnerOf(start) === x) + Number(runs.partnerOf(end) === y);
  const isSwapped = sharedEnds(otherEnd, otherStart) > sharedEnds(otherStart, otherEnd);
  const [lengthA, lengthB] = [extentOf(a.segment), extentOf(b.segment)];
  const offset = isSwapped ? lengthB - b.offsetMm : b.offsetMm;
  const shift = (isFromEnd: boolean): number => Math.abs(offset - a.offsetMm - (isFromEnd ? lengthB - lengthA : 0));
  return Math.min(shift(!!a.isFromEnd), shift(!!b.isFromEnd !== isSwapped));
}

/** The distance moved along the harness, or 0 for the same position. Returns nothing for a move to another run. */
export function movedMm(runs: MatchedRuns, a: RawPosition, b: RawPosition): number | undefined {
  const [from, to] = [a, b].map((position) => runs.placeOf(position.node ?? position.segment)?.run);
  // Paired nodes can be on different runs, because a splice takes its nodes along to another branch.
  if (from?.partner && to?.partner && from.partner !== to) return undefined;
  const moved = movedOnRun(runs, a, b) ?? movedOnSegment(runs, a, b);
  return moved !== undefined && moved < SAME_POSITION_MM ? 0 : moved;
}

/** Whether two positions on one run are measured from opposite directions. */
export function countFromOppositeSides(runs: MatchedRuns, a: RawPosition, b: RawPosition): boolean {
  const [x, y] = [a, b].map((position) => {
    const place = position.segment && runs.placeOf(position.segment);
    return place?.run.partner && position.segment && place.run.steps[place.index]!.forward !== !!position.isFromEnd;
  });
  return x !== undefined && y !== undefined && x !== y;
}

/**
 * The runs that a walk passes, with their directions. They are named as in the older file, so that they can be
 * compared.
 */
function courseOf(runs: MatchedRuns, walk: Walk, isNewer: boolean): string {
  const passes = stretchesOf(walk).flatMap(({ segment, forward, fromMm, toMm }) => {
    if (Math.abs(toMm - fromMm) < SAME_POSITION_MM) return [];
    const place = runs.placeOf(segment);
    if (!place?.run.partner) return isNewer ? `s${runs.partnerOf(segment)?.row}` : `s${segment.row}`;
    const { run, index } = place;
    return `${(isNewer ? run.partner! : run).steps[0]!.segment.row}${run.steps[index]!.forward === forward ? '+' : '-'}`;
  });
  return passes.filter((pass, i) => pass !== passes[i - 1]).join();
}

/** The walk of a routing, a placement, a dimension or any other path. Returns nothing if it has a gap. */
function walkOf(owner: Vec<unknown>, path: Vec<unknown> | undefined): Walk | undefined {
  const [routing, span] = [owner.as('Routing'), owner.as('OnWayPlacement') ?? owner.as('Dimension')];
  if (routing) return routeOf(routing.ref('RoutedElement')?.as('WireElementReference'), routing);
  if (span) return path?.refIds('Segment').length ? statedWalk(span) : inferredWalk(span);
  return walksThrough(segmentsOf(path?.as('Path')) ?? [])[0];
}

/**
 * Whether two paths follow the same course, in either direction. Each side is given as the path's owner and the path.
 */
export function followSameCourse(runs: MatchedRuns, ...sides: [Vec<unknown>, Vec<unknown> | undefined][]): boolean {
  const [a, b] = sides.map(([owner, path]) => walkOf(owner, path));
  if (!a || !b) return false;
  // The ends of a placement or a dimension are locations, and are compared as such.
  const hasLocations = !!(sides[0]![0].as('OnWayPlacement') ?? sides[0]![0].as('Dimension'));
  const meet = (x: RawPosition, y: RawPosition): boolean =>
    hasLocations || areOnOneNode(runs, x, y) || movedMm(runs, x, y) === 0;
  return [b, reverseWalk(b)].some(
    (walk) => courseOf(runs, a, false) === courseOf(runs, walk, true) && meet(a.from, walk.from) && meet(a.to, walk.to),
  );
}

/** If the other file has this segment split, returns the pieces. */
export function splitPiecesOf(runs: MatchedRuns, segment: Vec<unknown>): UnbranchedRun['steps'] | undefined {
  const place = runs.placeOf(segment);
  const partnerRun = place?.run.partner;
  if (!partnerRun) return undefined;
  const partnerIndexOf = (end: 0 | 1): number => {
    const partner = runs.partnerOf(place.run.nodes[place.index + end]);
    const inner = partner && runs.placeOf(partner);
    if (inner?.run === partnerRun) return inner.index;
    return partner === partnerRun.nodes.at(-end) ? end * partnerRun.steps.length : NaN;
  };
  const [from, to] = [partnerIndexOf(0), partnerIndexOf(1)];
  return to - from > 1 ? partnerRun.steps.slice(from, to) : undefined;
}
