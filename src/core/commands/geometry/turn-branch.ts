import * as z from 'zod';
import { refuse } from '../../errors';
import { add, dot, perpendicular, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { sheetPointOf } from '../../harness/geometry/sheet';
import { canonicalNode } from '../../harness/topology/matching-points';
import { otherEnd, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { minBy, present } from '../../lists';
import { forEachTask } from '../../task';
import { defineLongCommand, member, name } from '../command';
import { resolveBranch, resolveNode, resolveSegment, scopeAround, scopeOf } from '../resolve';
import { fitBoundingBox, moveOnSheetTask } from './sheet';

/** The direction of the straightest line through the root, or else that of the branch's own first segment. */
function mirrorAxis(root: Node, first: Segment): Vector2 {
  const towards = (segment: Segment): Vector2 | undefined => {
    const far = otherEnd(segment, root);
    const point = far && sheetPointOf(far);
    return point && unit(subtract(point, sheetPointOf(root)!));
  };
  const others = present(
    segmentsAt(root)
      .filter((each) => each !== first)
      .map(towards),
  );
  const straightness = (a: Vector2): number => Math.min(...others.map((b) => dot(a, b)));
  return minBy(others, straightness) ?? towards(first)!;
}

export const turnBranch = defineLongCommand({
  schema: z
    .strictObject({
      op: z.literal('turnBranch'),
      segment: name,
      /** The end of the segment that stays. Without it, the smaller side turns. */
      root: name.optional(),
      /** The angle to turn by, anticlockwise. */
      degrees: z.number().optional(),
      mirror: z.boolean().optional(),
      member,
    })
    .refine(({ degrees, mirror }) => (degrees === undefined) === !!mirror, 'give "degrees" or "mirror"'),
  label: 'Turn branch',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const segment = resolveSegment(scope, command.segment);
    const given =
      command.root === undefined ? undefined : canonicalNode(resolveNode(scopeAround(scope, segment), command.root));
    yield* forEachTask(segment.file.all('TopologyNode'), segmentsAt);
    const { root, nodes } = resolveBranch(segment, given);
    const missing = [root, ...nodes].find((node) => !sheetPointOf(node));
    if (missing) refuse(`node "${missing.name}" has no 2D position in the file; "arrange" gives it one`);

    const pivot = sheetPointOf(root)!;
    const axis = mirrorAxis(root, segment);
    const angle = ((command.degrees ?? 0) * Math.PI) / 180;
    const map = (point: Vector2): Vector2 => {
      const arm = subtract(point, pivot);
      const turned = add(scale(arm, Math.cos(angle)), scale(perpendicular(arm), Math.sin(angle)));
      return add(pivot, command.mirror ? subtract(scale(axis, 2 * dot(arm, axis)), arm) : turned);
    };
    yield* moveOnSheetTask(tx, new Map(nodes.map((node) => [node, map(sheetPointOf(node)!)])), map);
    yield;
    fitBoundingBox(tx, root);
  },
});
