// A scene as shapes and subjects. They are zoomed but not panned, so that not even rounding changes in a pan.
import { memoByElement } from '../../cache';
import { along, type Polyline } from '../../geometry/polyline';
import { scale, type Vector2 } from '../../geometry/vector';
import { readSplice } from '../../harness/splices/splices';
import { endsOf } from '../../harness/topology/topology';
import { getOrCreate, groupBy } from '../../lists';
import type { Vec } from '../../model/vec';
import { besideHarness, type DimensionLine } from '../dimension-lines';
import { glyphOf, imageSize, lineWidth, sleeveWidth } from '../glyphs';
import type { Scene } from '../scene';
import type { Bundle, PartSymbol, Sizing, Sleeve } from '../scene-items';
import { cornersOf, legShapes, newShape, type Shape } from './shapes';
import { LineSubject, NodeSubject, readable, SymbolSubject, type SideOfSplice } from './subjects';
import { sizeOf, type Ruler } from './texts';

const bodyOf = memoByElement((element: Vec<unknown>) => {
  const part = element.as('OccurrenceOrUsage');
  return part && readSplice(part)?.body;
});

export class SceneShapes {
  private readonly sleevesOn: Map<Bundle, Sleeve[]>;
  private readonly symbolsOn: Map<unknown, PartSymbol[]>;
  private readonly symbols = new Map<PartSymbol, SymbolSubject>();
  private readonly bundles = new Map<Bundle, LineSubject>();
  private symbolsOnNodes: Map<unknown, PartSymbol[]> | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly sizing: Sizing,
  ) {
    this.sleevesOn = groupBy(scene.sleeves, (sleeve) => sleeve.bundle);
    this.symbolsOn = groupBy(scene.symbols, ({ location }) =>
      location?.as('SegmentLocation')?.ref('ReferencedSegment'),
    );
  }

  private zoomed(point: Vector2): Vector2 {
    return [point[0] * this.sizing.zoom, point[1] * this.sizing.zoom];
  }

  private zoomedLine(line: Polyline): Polyline {
    return line.map((point) => this.zoomed(point));
  }

  private radiusOf(bundle: Bundle): number {
    let width = lineWidth(bundle, this.sizing);
    for (const sleeve of this.sleevesOn.get(bundle) ?? []) width = Math.max(width, sleeveWidth(sleeve, this.sizing));
    return width / 2;
  }

  symbol(symbol: PartSymbol): SymbolSubject {
    return getOrCreate(this.symbols, symbol, () => {
      const { offset, shapes } = glyphOf(symbol, this.sizing);
      const x = symbol.point[0] * this.sizing.zoom + offset[0];
      const y = symbol.point[1] * this.sizing.zoom + offset[1];
      const half = imageSize(this.sizing) / 2;
      const outlines = symbol.image
        ? [cornersOf({ x, y, cos: 1, sin: 0, halfWidth: half, halfHeight: half })]
        : shapes.map(({ outline }) => outline.map((corner): Vector2 => [x + corner[0], y + corner[1]]));
      const own = outlines.map((outline) => newShape('symbol', symbol.element, outline));
      return new SymbolSubject(symbol, [x, y], own);
    });
  }

  bundle(bundle: Bundle): LineSubject {
    return getOrCreate(this.bundles, bundle, ({ segment }) => {
      const line = this.zoomedLine(bundle.line);
      const parts = this.symbolsOn.get(segment)?.map(({ element }) => element) ?? [];
      return new LineSubject(segment, segment, line, legShapes('bundle', segment, line, this.radiusOf(bundle)), parts);
    });
  }

  sleeve(sleeve: Sleeve): LineSubject {
    const { element, bundle } = sleeve;
    const line = this.zoomedLine(sleeve.line);
    const others = (this.sleevesOn.get(bundle) ?? [])
      .filter((other) => other.element !== element)
      .flatMap((other) => legShapes('bundle', other.element, this.zoomedLine(other.line), 0));
    const shapes = legShapes('bundle', element, line, this.radiusOf(bundle));
    const radius = sleeveWidth(sleeve, this.sizing) / 2;
    return new LineSubject(element, bundle.segment, line, shapes, [element], { radius, others });
  }

  nodeShape({ node, point }: Scene['nodes'][0]): Shape {
    return newShape('node', node, [this.zoomed(point)], 3.75 * this.sizing.size);
  }

  /** An oriented splice is listed under its body's two nodes, and any other symbol under its point. */
  private symbolsAt(key: unknown): PartSymbol[] {
    if (!this.symbolsOnNodes) {
      this.symbolsOnNodes = new Map();
      for (const symbol of this.scene.symbols) {
        const body = symbol.kind === 'orientedSplice' ? bodyOf(symbol.element) : undefined;
        for (const at of body ? endsOf(body) : [symbol.point])
          getOrCreate(this.symbolsOnNodes, at, () => []).push(symbol);
      }
    }
    return this.symbolsOnNodes.get(key) ?? [];
  }

  node(drawn: Scene['nodes'][0]): NodeSubject {
    const { node, point } = drawn;
    const sides = this.symbolsAt(node).map((symbol): SideOfSplice => {
      const { direction, point: centre } = symbol;
      const isRight = (point[0] - centre[0]) * direction[0] + (point[1] - centre[1]) * direction[1] > 0;
      return { splice: this.symbol(symbol), side: scale(direction, isRight ? 1 : -1) };
    });
    const symbols = [...this.symbolsAt(node), ...this.symbolsAt(point)].map((symbol) => this.symbol(symbol));
    return new NodeSubject(node, [this.nodeShape(drawn)], symbols, sides);
  }

  /** The line is wide, because a number close to it would be read as the dimension's. */
  dimension(dimension: DimensionLine, widthOf: Ruler): Shape[] {
    const line = this.zoomedLine(besideHarness(dimension, this.sizing));
    const { point, direction } = along(line, 0.5);
    const [cos, sin] = direction[0] || direction[1] ? readable(direction) : [1, 0];
    const { width, height } = sizeOf(dimension.text, 'dimension', widthOf);
    const [x, y] = [point[0] + 8 * sin, point[1] - 8 * cos];
    const text = cornersOf({ x, y, cos, sin, halfWidth: width / 2, halfHeight: height / 2 });
    return [...legShapes('line', dimension, line, 7), newShape('text', dimension, text)];
  }
}
