// Splits, joins and splices cut a stretch of the harness into other segments. The new segments take over its line.
import { along, slice, withoutRepeats, type Polyline } from '../../geometry/polyline';
import { distance, mix, nearestBetween, type Vector2 } from '../../geometry/vector';
import type { Node } from '../../harness/topology/topology';
import { groupBy, minBy, sum } from '../../lists';
import { farEnd, lineThrough, linksByNode, type Link, type LinksByNode, type PartialArrangement } from './arrangement';

/** The pieces of a curve may add up to slightly more or less than the whole. */
const TOLERANCE_MM = 0.01;
/** Bounds the search from one node, since a mesh of new segments has very many runs. */
const MAX_STEPS = 1000;

/** Links in a row, between two nodes that exist both before and after the edit. */
interface Run {
  to: Node;
  steps: { link: Link; forward: boolean }[];
  lengthMm: number;
}

function runsFrom(from: Node, links: LinksByNode, surviving: ReadonlySet<Node>): Run[] {
  const runs: Run[] = [];
  const steps: Run['steps'] = [];
  const passed = new Set<Node>();
  let budget = MAX_STEPS;
  function goOn(node: Node): void {
    for (const link of links.get(node) ?? []) {
      const to = farEnd(link, node);
      if (link === steps.at(-1)?.link || passed.has(to) || budget-- <= 0) continue;
      steps.push({ link, forward: link.start === node });
      if (surviving.has(to))
        runs.push({ to, steps: [...steps], lengthMm: sum(steps.map(({ link }) => link.lengthMm)) });
      else {
        passed.add(to);
        goOn(to);
        passed.delete(to);
      }
      steps.pop();
    }
  }
  goOn(from);
  return runs;
}

/** The points at which the line turns. */
function bendsIn(line: Polyline): Vector2[] {
  const kept = [line[0]!];
  for (let i = 1; i < line.length - 1; i++) {
    const [a, point, b] = [kept.at(-1)!, line[i]!, line[i + 1]!];
    if (distance(point, mix(a, b, nearestBetween(a, b, point))) > 1e-6) kept.push(point);
  }
  return kept.slice(1);
}

/** The part of a run's line between two distances along it. */
function lineBetween(run: Run, lines: ReadonlyMap<Link, Polyline>, fromMm: number, toMm: number): Polyline {
  const points: Vector2[] = [];
  let low = 0;
  for (const [i, { link, forward }] of run.steps.entries()) {
    const [line, high] = [lines.get(link)!, low + link.lengthMm];
    const share = (mm: number): number => (forward ? mm - low : high - mm) / link.lengthMm;
    if (high >= fromMm && low <= toMm) points.push(...slice(line, share(fromMm), share(toMm)));
    else if (points.length === 0 && i === run.steps.length - 1) points.push(along(line, share(high)).point);
    low = high;
  }
  return withoutRepeats(points);
}

const isAsLong = (a: Run, b: Run): boolean =>
  Math.abs(a.lengthMm - b.lengthMm) <= (a.steps.length + b.steps.length > 2 ? TOLERANCE_MM : 0);

/**
 * Gives lines to those `added` links that replace `removed` ones, and points to the nodes between them. Returns the
 * links whose line stands for another length than theirs, with that length.
 */
export function inheritLines(
  { points, lines }: PartialArrangement,
  removed: ReadonlyMap<Link, Polyline>,
  added: readonly Link[],
  surviving: ReadonlySet<Node>,
): Map<Link, number> {
  const [before, after] = [linksByNode([...removed.keys()]), linksByNode(added)];
  const candidates = [...after.keys()]
    .filter((node) => surviving.has(node) && before.has(node))
    .flatMap((node) => {
      const old = groupBy(runsFrom(node, before, surviving), (run) => run.to);
      return runsFrom(node, after, surviving).map((run) => ({ run, old: old.get(run.to) ?? [] }));
    });
  const taken = new Set<Link>();
  const resized = new Map<Link, number>();

  function inherit(run: Run, old: Run): void {
    for (const { link } of old.steps) taken.add(link);
    const ratio = old.lengthMm / run.lengthMm;
    let fromMm = 0;
    for (const { link, forward } of run.steps) {
      const toMm = fromMm + link.lengthMm * ratio;
      const line = lineBetween(old, removed, fromMm, toMm);
      const exit = forward ? link.end : link.start;
      if (!points.has(exit)) points.set(exit, line.at(-1)!);
      lines.set(link, lineThrough(points, link, bendsIn(forward ? line : line.toReversed())));
      if (!isAsLong(run, old)) resized.set(link, link.lengthMm * ratio);
      fromMm = toMm;
    }
  }

  const shared = (a: Run, b: Run): number =>
    a.steps.filter(({ link }) => b.steps.some((step) => step.link.segment === link.segment)).length;
  for (const needsSameLength of [true, false]) {
    for (const { run, old } of candidates) {
      if (run.steps.some(({ link }) => lines.has(link))) continue;
      const fitting = old.filter(
        (each) => !each.steps.some(({ link }) => taken.has(link)) && (!needsSameLength || isAsLong(run, each)),
      );
      // A ring can be walked both ways, and the way that starts like the new run is the right one.
      const startsAlike = ({ steps: [first] }: Run): boolean =>
        first!.link.segment === run.steps[0]!.link.segment && first!.forward === run.steps[0]!.forward;
      const best = minBy(fitting, (each) => -shared(run, each) - (startsAlike(each) ? 0.5 : 0));
      if (best) inherit(run, best);
    }
  }
  return resized;
}
