import * as z from 'zod';
import { refuse } from '../../errors';
import { walksThrough } from '../../harness/topology/walks';
import { defineCommand, member, name } from '../command';
import { resolveSegment, scopeAround, scopeOf } from '../resolve';
import { resolveById } from '../resolve-by-id';
import { setPath, type PathOwner } from '../topology/paths';

export const mendPath = defineCommand({
  schema: z.strictObject({ op: z.literal('mendPath'), element: name, segments: z.array(name).min(1), member }),
  label: 'Mend path',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const element = resolveById(scope, 'ConfigurableElement', command.element);
    const owner: PathOwner =
      element.as('Routing') ??
      element.as('OnWayPlacement') ??
      element.as('Dimension') ??
      refuse(`"${command.element}" is no routing, dimension or placement along a way`);
    const segments = command.segments.map((each) => resolveSegment(scopeAround(scope, owner), each));
    if (walksThrough(segments).length === 0) refuse('the segments do not follow on from each other');
    const dropped = owner
      .child('Path')
      ?.refs('Segment')
      .find((segment) => !segments.includes(segment));
    if (dropped) refuse(`the path would lose segment "${dropped.name}"; it can only be put in order and completed`);
    setPath(tx, owner, segments);
  },
});
