import * as z from 'zod';
import { sheetNodeOf } from '../../harness/geometry/sheet';
import { segmentsAt, topologyOf } from '../../harness/topology/topology';
import { groupBy, unique } from '../../lists';
import { forEachTask, mapTask } from '../../task';
import { defineLongCommand, member, name, point } from '../command';
import { resolveNode, resolveSegment, scopeOf } from '../resolve';
import { blockFor, drawNode, drawSegment, fitBoundingBox, moveOnSheetTask } from './sheet';

export const arrange = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('arrange'),
    nodes: z.array(z.strictObject({ node: name, point })),
    /** The bends of segments that have no 2D geometry yet. */
    bends: z.array(z.strictObject({ segment: name, points: z.array(point) })).default([]),
    member,
  }),
  label: 'Move on drawing',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const moves = new Map(
      yield* mapTask(command.nodes, (each) => [resolveNode(scope, each.node), each.point] as const),
    );
    const bends = new Map(command.bends.map((each) => [resolveSegment(scope, each.segment), each.points]));
    yield* forEachTask(moves.keys(), sheetNodeOf);
    const fresh = [...moves.keys()].filter((node) => !sheetNodeOf(node));
    const segments = unique(fresh.flatMap(segmentsAt));
    yield* moveOnSheetTask(tx, new Map([...moves].filter(([node]) => sheetNodeOf(node))));
    for (const [topology, nodes] of groupBy(fresh, topologyOf)) {
      const block = blockFor(tx, topology);
      yield* forEachTask(nodes, (node) => drawNode(tx, block, node, moves.get(node)!), 4);
    }
    yield* forEachTask(segments, (segment) => drawSegment(tx, segment, bends.get(segment)));
    yield;
    for (const [node] of groupBy(moves.keys(), topologyOf).values()) fitBoundingBox(tx, node!);
  },
});
