import * as z from 'zod';
import { canonicalNode } from '../../harness/topology/matching-points';
import { defineCommand, location, member, name } from '../command';
import { resolveBranch, resolveNode, resolvePosition, resolveSegment, scopeAround, scopeOf } from '../resolve';
import { pasteBranch, readBranch } from './copied-branch';

export const copyBranch = defineCommand({
  schema: z.strictObject({
    op: z.literal('copyBranch'),
    segment: name,
    /** The end of the segment at which the branch begins. Without it, the smaller side is copied. */
    root: name.optional(),
    /** Where the copy is attached. Without it, that is the root. */
    to: location.optional(),
    /** The angle by which the copy is turned on the 2D drawing, anticlockwise. */
    degrees: z.number().optional(),
    member,
  }),
  label: 'Copy branch',
  run(tx, workspace, command) {
    const segment = resolveSegment(scopeOf(workspace, command.member), command.segment);
    const scope = scopeAround(scopeOf(workspace, command.member), segment);
    const branch = resolveBranch(
      segment,
      command.root === undefined ? undefined : canonicalNode(resolveNode(scope, command.root)),
    );
    const at = command.to ? resolvePosition(scope, command.to) : { node: branch.root };
    pasteBranch(tx, readBranch(branch), at, command.degrees);
  },
});
