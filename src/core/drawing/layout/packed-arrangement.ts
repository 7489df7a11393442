// An arrangement as plain numbers, for keeping it outside the file.
import * as z from 'zod';
import { memoize } from '../../cache';
import { fingerprintOf } from '../../fingerprint';
import type { Vector2 } from '../../geometry/vector';
import { batchesOf } from '../../lists';
import { lineThrough, type Arrangement, type TopologyGraph } from './arrangement';

const MAX_COORDINATE = 1e12;
const coordinates = z
  .instanceof(Float64Array)
  .refine((values) => values.length % 2 === 0 && values.every((value) => Math.abs(value) < MAX_COORDINATE));

export const packedArrangement = z.object({
  /** The x and y of each node, in the order of the file. */
  points: coordinates,
  /** The bends of each segment that has any, with its place among the segments. */
  bends: z.array(z.tuple([z.int().nonnegative(), coordinates])),
});
export type PackedArrangement = z.output<typeof packedArrangement>;

/** Equal for two graphs that a packed arrangement fits alike. */
export const fingerprintOfGraph = memoize(({ nodes, links }: TopologyGraph): string => {
  const numbers = new Map(nodes.map((node, i) => [node, i]));
  const rows = links.flatMap(({ start, end, lengthMm }) => [numbers.get(start)!, numbers.get(end)!, lengthMm]);
  const shape = Float64Array.from(rows, (value) => Math.round(value * 1000));
  const ids = new TextEncoder().encode(nodes.map((node) => node.id).join(' '));
  return fingerprintOf([ids, new Uint8Array(shape.buffer)]);
});

const packPoints = (points: readonly Vector2[]) => new Float64Array(points.flat());
const unpackPoints = (values: Float64Array): Vector2[] => [...batchesOf([...values], 2)].map(([x, y]) => [x!, y!]);

export const packArrangement = memoize(({ points, lines }: Arrangement): PackedArrangement => ({
  points: packPoints(points),
  bends: lines.flatMap((line, i): PackedArrangement['bends'] =>
    line.length > 2 ? [[i, packPoints(line.slice(1, -1))]] : [],
  ),
}));

/** Returns nothing if the numbers do not fit the graph. */
export function unpackArrangement(packed: PackedArrangement, graph: TopologyGraph): Arrangement | undefined {
  const points = unpackPoints(packed.points);
  if (points.length !== graph.nodes.length) return undefined;
  const byNode = new Map(graph.nodes.map((node, i) => [node, points[i]!]));
  const bends = new Map(packed.bends.map(([i, values]) => [i, unpackPoints(values)]));
  return { graph, points, lines: graph.links.map((link, i) => lineThrough(byNode, link, bends.get(i))) };
}
