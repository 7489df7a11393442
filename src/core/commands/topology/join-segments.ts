import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, member, name } from '../command';
import { resolveNode, scopeOf } from '../resolve';
import { survivorAt } from '../splices/splice-nodes';
import { join, obstacleToJoin } from './join';

export const joinSegments = defineCommand({
  schema: z.strictObject({ op: z.literal('joinSegments'), node: name, member }),
  label: 'Join segments',
  run(tx, workspace, command) {
    const node = resolveNode(scopeOf(workspace, command.member), command.node);
    const obstacle = obstacleToJoin(node);
    if (obstacle) refuse(`the segments at node "${node.name}" cannot be joined, because ${obstacle}`);
    join(tx, node, survivorAt(node));
  },
});
