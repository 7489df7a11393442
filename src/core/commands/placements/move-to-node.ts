import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { strayOffsetOf } from '../../harness/placements/stray-offsets';
import { positionAt } from '../../harness/topology/positions';
import { locationsOf, statedWalk, type SpanElement } from '../../harness/topology/spans';
import { listedSegments, stretchesOf, type Walk } from '../../harness/topology/walks';
import { present } from '../../lists';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { resolveById } from '../resolve-by-id';
import { keepToleranceAsDimension, relocate } from '../topology/locations';
import { setPath } from '../topology/paths';
import { dimensionsAnchoredIn } from './dimensions';

/**
 * A location on a segment also told which path the span takes. Once it is on the node, the Path must tell that, without
 * the segments that the span only touches.
 */
function preservePath(tx: Transaction, span: SpanElement, before: Walk): void {
  const named = locationsOf(span).map((location) => location?.as('SegmentLocation')?.ref('ReferencedSegment'));
  const steps = stretchesOf(before).filter(({ segment, fromMm, toMm }) => fromMm !== toMm || named.includes(segment));
  const isImplied = !span.child('Path')?.ref('Segment') && (statedWalk(span)?.steps.length ?? 0) === steps.length;
  if (!isImplied) setPath(tx, span, listedSegments({ ...before, steps }));
}

export const moveToNode = defineCommand({
  schema: z.strictObject({ op: z.literal('moveToNode'), location: name, member }),
  label: 'Put location on its node',
  run(tx, workspace, command) {
    const location = resolveById(scopeOf(workspace, command.member), 'SegmentLocation', command.location);
    const node = strayOffsetOf(location)?.node ?? refuse(`location "${location.id}" is not on an end of its segment`);
    keepToleranceAsDimension(tx, location);
    const roles = location.parent!.as('OnPointPlacement')?.refs('PlacedElement') ?? [];
    const spans = present<SpanElement>([
      location.parent!.as('OnWayPlacement'),
      ...dimensionsAnchoredIn([location, ...roles]),
    ]);
    const walks = spans.map(statedWalk);
    relocate(tx, location, positionAt(node));
    spans.forEach((span, i) => walks[i] && preservePath(tx, span, walks[i]));
  },
});
