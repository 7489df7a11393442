// A VEC Path only lists segments. A walk also knows its direction in each, and where it starts and stops.
import { minBy, present, sum } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { offsetOn, type Position } from './positions';
import { endsOf, extentOf, segmentLengthMm, type Node, type Segment } from './topology';

export interface WalkStep {
  segment: Segment;
  /** True if the step runs from the segment's start node to its end node. */
  forward: boolean;
}

export interface Walk {
  from: Position;
  to: Position;
  steps: readonly WalkStep[];
  /** Whether the Path that the walk was read from lists the segments in the opposite order. */
  listedBackwards?: boolean;
}

/** The part of a step that is covered, as offsets from the segment's start node. */
export interface Stretch extends WalkStep {
  fromMm: number;
  toMm: number;
}

export const entryOf = ({ segment, forward }: WalkStep): Node | undefined => endsOf(segment)[forward ? 0 : 1];
export const exitOf = ({ segment, forward }: WalkStep): Node | undefined => endsOf(segment)[forward ? 1 : 0];
export const stepFrom = (node: Node, segment: Segment): WalkStep => ({ segment, forward: endsOf(segment)[0] === node });

export function reverseWalk({ from, to, steps, listedBackwards }: Walk): Walk {
  const back = steps.map(({ segment, forward }) => ({ segment, forward: !forward })).reverse();
  return { from: to, to: from, steps: back, listedBackwards: !listedBackwards };
}

/** Returns undefined if the path names something that is not a segment. */
export function segmentsOf(path: Vec<V.Path> | undefined): Segment[] | undefined {
  const segments = ofClass(path?.refs('Segment') ?? [], 'TopologySegment');
  return segments.length === (path?.refIds('Segment').length ?? 0) ? segments : undefined;
}

/** Every walk through the segments from node to node, those in listed order first. There is none if they have a gap. */
export function walksThrough(segments: readonly Segment[]): Walk[] {
  const listed = [true, false].flatMap((forward): Walk[] => {
    const from = segments[0] && entryOf({ segment: segments[0], forward });
    if (!from) return [];
    let at: Node | undefined = from;
    const steps: WalkStep[] = [];
    for (const segment of segments) {
      const ends = endsOf(segment);
      if (!at || !ends.includes(at)) return [];
      const step: WalkStep = { segment, forward: ends[0] === at };
      steps.push(step);
      at = ends[step.forward ? 1 : 0];
    }
    return at ? [{ from: { node: from }, to: { node: at }, steps }] : [];
  });
  return [...listed, ...listed.map(reverseWalk)];
}

function stretchAt({ from, to, steps }: Walk, i: number): Stretch {
  const { segment, forward } = steps[i]!;
  const extent = extentOf(segment);
  const entry = forward ? 0 : extent;
  const exit = forward ? extent : 0;
  const fromMm = i === 0 ? (offsetOn(segment, from, !forward) ?? entry) : entry;
  const toMm = i === steps.length - 1 ? (offsetOn(segment, to, forward) ?? exit) : exit;
  return { segment, forward, fromMm, toMm };
}

export function stretchesOf(walk: Walk): Stretch[] {
  return walk.steps.map((_, i) => stretchAt(walk, i));
}

/** The walk's steps, without those whose segments it only touches. */
export const coveredSteps = (walk: Walk): Stretch[] => stretchesOf(walk).filter(({ fromMm, toMm }) => fromMm !== toMm);

const signedLengthMm = ({ forward, fromMm, toMm }: Stretch): number => (forward ? toMm - fromMm : fromMm - toMm);

/** The walk's length by `extentOf`. It is negative for a single step that points away from the walk's end. */
export function extentOfWalk(walk: Walk): number {
  return sum(stretchesOf(walk).map(signedLengthMm));
}

export function walkLengthMm(walk: Walk): number | undefined {
  const { steps } = walk;
  const lengths = present(steps.map(({ segment }) => segmentLengthMm(segment)));
  if (lengths.length < steps.length) return undefined;
  // A segment of zero length has a tiny extent, so that it can be drawn and passed. That extent must not count here.
  const covered = lengths.map((length, i) =>
    length <= 0 ? 0 : i > 0 && i < steps.length - 1 ? length : signedLengthMm(stretchAt(walk, i)),
  );
  return roundOff(sum(covered));
}

/** The walk through all the segments, between two positions that lie on the outermost ones. */
export function walkBetween(segments: readonly Segment[], from: Position, to: Position): Walk | undefined {
  const fitting = walksThrough(segments).filter(
    ({ steps }) => offsetOn(steps[0]!.segment, from) !== undefined && offsetOn(steps.at(-1)!.segment, to) !== undefined,
  );
  return minBy(
    fitting.map((walk) => ({ ...walk, from, to })),
    (walk) => -roundOff(extentOfWalk(walk), 6),
  );
}

/** The part of a walk that a VEC Path can store. */
export type PathSteps = Pick<Walk, 'steps' | 'listedBackwards'>;

export function listedSegments({ steps, listedBackwards }: PathSteps): Segment[] {
  const segments = steps.map((step) => step.segment);
  return listedBackwards ? segments.reverse() : segments;
}

/** Returns undefined for a path of one segment, whose order says nothing. */
export function isListedBackwards(path: PathSteps | undefined): boolean | undefined {
  return path && path.steps.length > 1 ? !!path.listedBackwards : undefined;
}
