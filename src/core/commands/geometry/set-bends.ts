import * as z from 'zod';
import { refuse } from '../../errors';
import { sheetGeometryOf, sheetNodeOf } from '../../harness/geometry/sheet';
import { statedEndsOf } from '../../harness/topology/topology';
import { present } from '../../lists';
import { defineCommand, member, name, point } from '../command';
import { resolveSegment, scopeOf } from '../resolve';
import { writeBends } from './bends';
import { drawSegment, fitBoundingBox } from './sheet';

export const setBends = defineCommand({
  schema: z.strictObject({
    op: z.literal('setBends'),
    segment: name,
    /** All bends, from the segment's start node to its end node. */
    points: z.array(point),
    member,
  }),
  label: 'Set bends',
  run(tx, workspace, { points, ...command }) {
    const segment = resolveSegment(scopeOf(workspace, command.member), command.segment);
    const ends = present(statedEndsOf(segment));
    if (!sheetGeometryOf(segment)) {
      if (points.length === 0) return;
      const missing = ends.find((node) => !sheetNodeOf(node));
      if (missing) refuse(`node "${missing.name}" has no 2D position in the file; "arrange" gives it one`);
      drawSegment(tx, segment);
      if (!sheetGeometryOf(segment))
        refuse(`segment "${segment.name}" cannot be bent: its ends are not drawn in the same building block`);
    }
    if (writeBends(tx, segment, { points }) > 0)
      tx.notify(`An arc in the drawing of segment "${segment.name}" was replaced by straight lines.`);
    if (ends[0]) fitBoundingBox(tx, ends[0]);
  },
});
