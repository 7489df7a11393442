import * as z from 'zod';
import { sheetNodeOf } from '../harness/sheet';
import { segmentsAt, topologyOf } from '../harness/topology';
import { groupBy, unique } from '../lists';
import { defineCommand, member, name, point } from './command';
import { resolveNode, resolveSegment, scopeOf } from './resolve';
import { blockFor, drawNode, drawSegment, fitBoundingBox, moveOnSheet } from './topology/sheet';

export const arrange = defineCommand({
  schema: z.strictObject({
    op: z.literal('arrange'),
    nodes: z.array(z.strictObject({ node: name, point })),
    /** For segments that are not yet drawn. */
    bends: z.array(z.strictObject({ segment: name, points: z.array(point) })).default([]),
    member,
  }),
  label: 'Move on drawing',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const moves = new Map(command.nodes.map((each) => [resolveNode(scope, each.node), each.point]));
    const bends = new Map(command.bends.map((each) => [resolveSegment(scope, each.segment), each.points]));
    const fresh = [...moves.keys()].filter((node) => !sheetNodeOf(node));
    const segments = unique(fresh.flatMap(segmentsAt));
    moveOnSheet(tx, new Map([...moves].filter(([node]) => sheetNodeOf(node))));
    for (const [topology, nodes] of groupBy(fresh, topologyOf)) {
      const block = blockFor(tx, topology);
      for (const node of nodes) drawNode(tx, block, node, moves.get(node)!);
    }
    for (const segment of segments) drawSegment(tx, segment, bends.get(segment));
    for (const [node] of groupBy(moves.keys(), topologyOf).values()) fitBoundingBox(tx, node!);
  },
});
