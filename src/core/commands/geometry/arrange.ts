import * as z from 'zod';
import { sheetGeometryOf, sheetNodeOf } from '../../harness/geometry/sheet';
import { matchedNodes } from '../../harness/topology/matching-points';
import { segmentsAt, topologyOf } from '../../harness/topology/topology';
import { groupBy, unique } from '../../lists';
import { forEachTask, flatMapTask } from '../../task';
import { defineLongCommand, length, member, name, point } from '../command';
import { resolveNode, resolveSegment, scopeOf } from '../resolve';
import { writeBends } from './bends';
import { blockFor, drawNode, drawSegment, fitBoundingBox, moveOnSheetTask } from './sheet';

export const arrange = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('arrange'),
    nodes: z.array(z.strictObject({ node: name, point })),
    /** The bends of segments that have no 2D geometry yet. */
    bends: z.array(z.strictObject({ segment: name, points: z.array(point), radiusMm: length.optional() })).default([]),
    /** Whether the segments at the nodes lose the shape that they have, and take `bends` too. */
    reshape: z.boolean().default(false),
    member,
  }),
  label: 'Move on drawing',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const moves = new Map(
      yield* flatMapTask(command.nodes, (each) =>
        matchedNodes(resolveNode(scope, each.node)).map((node) => [node, each.point] as const),
      ),
    );
    const bends = new Map(command.bends.map((each) => [resolveSegment(scope, each.segment), each]));
    yield* forEachTask(moves.keys(), sheetNodeOf);
    const fresh = [...moves.keys()].filter((node) => !sheetNodeOf(node));
    const segments = unique((command.reshape ? [...moves.keys()] : fresh).flatMap(segmentsAt));
    yield* moveOnSheetTask(tx, new Map([...moves].filter(([node]) => sheetNodeOf(node))));
    for (const [topology, nodes] of groupBy(fresh, topologyOf)) {
      const block = blockFor(tx, topology);
      yield* forEachTask(nodes, (node) => drawNode(tx, block, node, moves.get(node)!), 4);
    }
    yield* forEachTask(segments, (segment) => {
      if (sheetGeometryOf(segment) && !command.reshape) return;
      drawSegment(tx, segment);
      if (sheetGeometryOf(segment)) writeBends(tx, segment, bends.get(segment) ?? { points: [] });
    });
    yield;
    for (const [node] of groupBy(moves.keys(), topologyOf).values()) fitBoundingBox(tx, node!);
  },
});
