// The path along the harness that a command means by `from`, `to` and `via`.
import * as z from 'zod';
import { refuse } from '../../errors';
import { walkBetweenMovedEnds } from '../../harness/topology/path-measures';
import { elementAt, samePosition, type Position } from '../../harness/topology/positions';
import { shortestWalk } from '../../harness/topology/router';
import { coveredSteps, extentOfWalk, walkBetween, type Walk } from '../../harness/topology/walks';
import { pairs } from '../../lists';
import { name } from '../command';
import { resolveSegment, scopeAround, type Scope } from '../resolve';

/** Either segments that the path must pass, or the whole path in order. */
export const via = z.array(name).optional();

/** When a placed part is moved, `old` is the path that it had before. */
export function resolvePath(
  scope: Scope,
  from: Position,
  to: Position,
  names: readonly string[] | undefined,
  old?: Walk,
): Walk {
  const [a, b] = [elementAt(from), elementAt(to)];
  const mandatory = names?.map((each) => resolveSegment(scopeAround(scope, a), each));
  if (samePosition(from, to) && !mandatory?.length) refuse('"from" and "to" are the same place');
  const exact = mandatory && walkBetween(mandatory, from, to);
  const walk =
    (exact && extentOfWalk(exact) > 0 ? { ...exact, listedBackwards: false } : undefined) ??
    (a.file === b.file
      ? mandatory
        ? shortestWalk(from, [to], { mandatory })
        : walkBetweenMovedEnds(old, from, to)
      : undefined) ??
    refuse(`no path leads from "${a.name}" to "${b.name}"`);
  const turn = pairs(walk.steps).find(([one, next]) => one.segment === next.segment);
  if (turn) refuse(`the way would have to turn back on segment "${turn[0].segment.name}"`);
  // `via` may name a segment that the path only touches, which is left out.
  return { ...walk, steps: coveredSteps(walk) };
}
