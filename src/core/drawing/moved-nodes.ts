// A scene as it looks while some of its nodes are being dragged. It is only a preview: the edit makes the true one.
import { fromChordCoordinates, chordCoordinates } from '../geometry/chord';
import { nearestOn, type Polyline } from '../geometry/polyline';
import { isSamePoint, SAME_POINT, add, distance, subtract, unit, type Vector2 } from '../geometry/vector';
import { endsOf, type Node } from '../harness/topology/topology';
import type { Scene } from './scene';
import type { Bundle } from './scene-items';

type Transform = (point: Vector2) => Vector2;

/** Like a bend in cytoscape, a point keeps its share of the line between the ends, and its distance beside that line. */
function following(line: Polyline, startShift: Vector2, endShift: Vector2): Transform {
  const [start, end] = [line[0]!, line.at(-1)!];
  if (isSamePoint(start, end)) return (point) => add(point, startShift);
  const [newStart, newEnd] = [add(start, startShift), add(end, endShift)];
  return (point) => fromChordCoordinates(newStart, newEnd, chordCoordinates(start, end, point));
}

/** Dimension lines are left out where they would lag behind. */
export function withMovedNodes(scene: Scene, nodes: ReadonlySet<Node>, by: Vector2): Scene {
  const shiftOf = (node: Node | undefined): Vector2 => (node && nodes.has(node) ? by : [0, 0]);
  const moved = new Map<Bundle, { bundle: Bundle; transform: Transform }>();
  const layout = { ...scene.layout, points: new Map(scene.layout.points), lines: new Map(scene.layout.lines) };
  for (const [node, point] of scene.layout.points) if (nodes.has(node)) layout.points.set(node, add(point, by));
  for (const old of scene.bundles) {
    const [start, end] = endsOf(old.segment);
    if (![start, end].some((node) => node && nodes.has(node))) continue;
    const transform = following(old.line, shiftOf(start), shiftOf(end));
    const bundle = { ...old, line: old.line.map(transform) };
    moved.set(old, { bundle, transform });
    layout.lines.set(old.segment, bundle.line);
  }

  const onMoved = [...moved];
  const transformAt = (point: Vector2): Transform | undefined =>
    onMoved.find(([{ line }]) => isNearLine(line, point))?.[1].transform;
  return {
    ...scene,
    layout,
    bundles: scene.bundles.map((bundle) => moved.get(bundle)?.bundle ?? bundle),
    nodes: scene.nodes.map((each) => (nodes.has(each.node) ? { ...each, point: add(each.point, by) } : each)),
    sleeves: scene.sleeves.map((sleeve) => {
      const own = moved.get(sleeve.bundle);
      return own ? { ...sleeve, bundle: own.bundle, line: sleeve.line.map(own.transform) } : sleeve;
    }),
    symbols: scene.symbols.map((symbol) => {
      const transform = transformAt(symbol.point);
      if (!transform) return symbol;
      const point = transform(symbol.point);
      return { ...symbol, point, direction: unit(subtract(transform(add(symbol.point, symbol.direction)), point)) };
    }),
    dimensions: scene.dimensions.filter(({ line }) => !line.some(transformAt)),
  };
}

/** The first test is quick, and rules out most points of a large harness. */
const isNearLine = (line: Polyline, point: Vector2): boolean =>
  (line.length > 2 || distance(line[0]!, point) <= distance(line[0]!, line[1]!) + SAME_POINT) &&
  nearestOn(line, point).distance < SAME_POINT;
