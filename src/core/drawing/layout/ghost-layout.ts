// Lays the other file of a comparison over the one that is drawn, so that removed elements show where they were.
import { splitPiecesOf } from '../../compare/places';
import { runLengthOf, type UnbranchedRun, type MatchedRuns } from '../../compare/runs';
import { slice, withoutRepeats, type Polyline } from '../../geometry/polyline';
import { add, mix, subtract, type Vector } from '../../geometry/vector';
import { endsOf, otherEnd, segmentsAt, type Segment, type Topology } from '../../harness/topology/topology';
import type { Task } from '../../task';
import { fileLayoutTask, hasFileLayout } from './file-layout';
import { flatLayoutTask, newLayoutMemory } from './flat-layout';
import type { Layout } from './layout';

export const ownLayoutTask = (topology: Topology): Task<Layout> =>
  hasFileLayout(topology) ? fileLayoutTask(topology) : flatLayoutTask(topology, 'schematic', newLayoutMemory());

/** The drawn line of a run between two distances along it. */
function lineAlong<P extends Vector>(
  shown: Layout<P>,
  { steps, distances }: UnbranchedRun,
  from: number,
  to: number,
): Polyline<P> {
  return withoutRepeats(
    steps.flatMap(({ segment, forward }, i) => {
      const [line, low, high] = [shown.lines.get(segment), distances[i]!, distances[i + 1]!];
      if (!line || high <= from || low >= to) return [];
      const [a, b] = [(Math.max(from, low) - low) / (high - low), (Math.min(to, high) - low) / (high - low)];
      return forward ? slice(line, a, b) : slice(line, 1 - a, 1 - b);
    }),
  );
}

/** The line on which the drawn harness has the same stretch as this segment of the other file. */
function sharedLine<P extends Vector>(runs: MatchedRuns, shown: Layout<P>, segment: Segment): Polyline<P> | undefined {
  const partner = runs.partnerOf(segment);

  const ends = endsOf(segment).map((node) => runs.partnerOf(node));
  const isSame =
    partner &&
    endsOf(partner).every((node) => ends.includes(node)) &&
    !ends.some((node) => runs.spliceNodes.has(node!));
  if (isSame && !splitPiecesOf(runs, segment))
    return endsOf(partner)[0] === ends[0] ? shown.lines.get(partner) : shown.lines.get(partner)?.toReversed();
  const { run, index } = runs.placeOf(segment) ?? {};
  if (!run?.partner || index === undefined) return undefined;
  const ratio = runLengthOf(run.partner) / runLengthOf(run);
  const line = lineAlong(shown, run.partner, run.distances[index]! * ratio, run.distances[index + 1]! * ratio);
  return line.length < 2 ? undefined : run.steps[index]!.forward ? line : line.toReversed();
}

/**
 * `own` is the other topology's layout by itself. Its branches keep their shape, and are attached to the drawn nodes.
 */
export function ghostLayout<P extends Vector>(runs: MatchedRuns, shown: Layout<P>, own: Layout<P>): Layout<P> {
  const layout: Layout<P> = { points: new Map(), lines: new Map(), makeshift: new Set() };
  const { points, lines } = layout;
  for (const node of own.points.keys()) {
    const point = shown.points.get(runs.partnerOf(node)!);
    if (point) points.set(node, point);
  }
  for (const segment of own.lines.keys()) {
    const line = sharedLine(runs, shown, segment);
    if (line) lines.set(segment, line);
    if (line) endsOf(segment).forEach((node, end) => node && points.set(node, line.at(-end)!));
  }
  for (const [node, point] of points)
    for (const next of segmentsAt(node).map((segment) => otherEnd(segment, node))) {
      const [from, to] = [own.points.get(node), next && own.points.get(next)];
      if (next && from && to && !points.has(next)) points.set(next, add(point, subtract(to, from)));
    }
  for (const [node, point] of own.points) if (!points.has(node)) points.set(node, point);
  for (const [segment, line] of own.lines) {
    if (lines.has(segment)) continue;
    const shiftAt = (i: 0 | 1): P => subtract(points.get(endsOf(segment)[i]!) ?? line.at(-i)!, line.at(-i)!);
    const [start, end] = [shiftAt(0), shiftAt(1)];
    lines.set(
      segment,
      line.map((point, i) => add(point, mix(start, end, i / (line.length - 1 || 1)))),
    );
  }
  return layout;
}
