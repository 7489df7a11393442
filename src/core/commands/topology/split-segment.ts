import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, location, member, name } from '../command';
import { numberedName } from '../naming';
import { resolvePosition, scopeOf } from '../resolve';
import { checkSplittable, split } from './split';

export const splitSegment = defineCommand({
  schema: z.strictObject({ op: z.literal('splitSegment'), at: location, name: name.optional(), member }),
  label: 'Split segment',
  run(tx, workspace, command) {
    const at = resolvePosition(scopeOf(workspace, command.member), command.at);
    if (at.node) refuse(`there is a node at that spot already: "${at.node.name}"`);
    const { file } = at.segment;
    if (file.all('TopologyNode').some((node) => node.name === command.name))
      refuse(`a node "${command.name}" exists already`);
    checkSplittable(at.segment);
    split(tx, at, { node: command.name ?? numberedName(file, 'TopologyNode', 'N'), tail: at.segment.name });
  },
});
