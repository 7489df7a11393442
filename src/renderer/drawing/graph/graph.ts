// The topology in cytoscape: one node for each TopologyNode and one edge for each TopologySegment, under its XML id.
import cytoscape, {
  type CollectionReturnValue,
  type ElementDefinition,
  type NodeSingular,
  type SingularElementArgument,
} from 'cytoscape';
import type { Scene } from '../../../core/drawing/scene';
import type { Bundle, Sizing } from '../../../core/drawing/scene-items';
import { isSamePoint, type Vector2 } from '../../../core/geometry/vector';
import { statedEndsOf, type Node, type Segment } from '../../../core/harness/topology/topology';
import { present } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import { edgeData, nodeData, type ElementData } from './element-data';

export type GraphElement = Node | Segment;

/** The part of a scene that the graph is to hold. The nodes at the bundles' ends need not be listed. */
export type GraphContent = Pick<Scene, 'bundles' | 'nodes'>;

interface Wanted {
  data: ElementData;
  point?: Vector2;
  ends?: [Node, Node];
}

/** A faulty file may repeat an id or leave it out, and cytoscape needs one of its own for each element. */
const idOf = (element: Vec<unknown>): string =>
  element.file.byId(element.id) === element ? element.id : `${element.id} ${element.row}`;

export const pointOf = (node: NodeSingular): Vector2 => [node.position().x, node.position().y];

function isSameData(old: ElementData, now: ElementData): boolean {
  for (const key in now) if (old[key] !== now[key]) return false;
  return true;
}

class CytoscapeGraph {
  /** Cytoscape's own element, which the drawing adopts. It outlives the drawing, as starting cytoscape takes a while. */
  readonly container = document.createElement('div');
  readonly cy: cytoscape.Core;
  private readonly held = new Map<Vec<unknown>, { cyElement: CollectionReturnValue; ends?: [Node, Node] }>();
  private readonly byCyId = new Map<string, GraphElement>();

  constructor() {
    Object.assign(this.container.style, { position: 'absolute', inset: '0' });
    this.container.className = 'board';
    this.cy = cytoscape({ container: this.container, layout: { name: 'preset' }, style: [] });
  }

  /** The nodes and segments that the graph draws now. */
  get elements(): ReadonlySet<Vec<unknown>> {
    return new Set([...this.held].flatMap(([element, { cyElement }]) => (cyElement.data('isRing') ? [] : [element])));
  }

  cyElementsOf(elements: readonly Vec<unknown>[]): CollectionReturnValue {
    const found = this.cy.collection();
    for (const held of present(elements.map((element) => this.held.get(element)))) found.merge(held.cyElement);
    return found;
  }

  /** Takes an event's target, which is cytoscape itself where the pointer is on no node or edge. */
  elementOf(target: SingularElementArgument | cytoscape.Core): GraphElement | undefined {
    return 'isNode' in target ? this.byCyId.get(target.id()) : undefined;
  }

  /**
   * Adds, changes and removes only the elements that differ from `content`. It adds at most `mostNew` edges, and
   * returns whether that was all.
   */
  patch(scene: Scene, content: GraphContent, sizing: Sizing, mostNew: number): boolean {
    const missing = content.bundles.filter(({ segment }) => !this.held.has(segment));
    const deferred = new Set(missing.slice(mostNew));
    const bundles = content.bundles.filter((bundle) => !deferred.has(bundle));
    const wanted = wantedElements(scene, bundles, deferred.size > 0 ? [] : content.nodes, sizing);
    this.cy.batch(() => {
      this.removeStale(wanted);
      this.update(wanted);
      this.addMissing(wanted);
    });
    return deferred.size === 0;
  }

  clear(): void {
    this.removeStale(new Map());
  }

  /** An edge cannot change its ends in place, so such an edge is stale too. */
  private removeStale(wanted: Map<Vec<unknown>, Wanted>): void {
    const stale = [...this.held].filter(([element, { ends }]) => {
      const now = wanted.get(element);
      return !now || now.ends?.[0] !== ends?.[0] || now.ends?.[1] !== ends?.[1];
    });
    if (stale.length === 0) return;
    this.cyElementsOf(stale.map(([element]) => element)).remove();
    for (const [element, { cyElement }] of stale) {
      this.held.delete(element);
      this.byCyId.delete(cyElement.id());
    }
  }

  private update(wanted: Map<Vec<unknown>, Wanted>): void {
    for (const [element, { cyElement }] of this.held) {
      const { data, point } = wanted.get(element)!;
      if (!isSameData(cyElement.data() as ElementData, data)) cyElement.data(data);
      if (point && !isSamePoint(pointOf(cyElement), point)) cyElement.position({ x: point[0], y: point[1] });
    }
  }

  private addMissing(wanted: Map<GraphElement, Wanted>): void {
    const ids = new Map<GraphElement, string>();
    const cyIdOf = (node: Node): string => ids.get(node) ?? this.held.get(node)!.cyElement.id();
    const definitions: ElementDefinition[] = [];
    for (const [element, { data, point, ends }] of wanted) {
      if (this.held.has(element)) continue;
      const id = this.byCyId.has(idOf(element)) ? `${element.id} ${element.row}` : idOf(element);
      ids.set(element, id);
      this.byCyId.set(id, element);
      definitions.push(
        ends
          ? { group: 'edges', data: { ...data, id, source: cyIdOf(ends[0]), target: cyIdOf(ends[1]) } }
          : { group: 'nodes', data: { ...data, id }, position: { x: point![0], y: point![1] } },
      );
    }
    if (definitions.length > 0) this.cy.add(definitions);
    for (const [element, id] of ids)
      this.held.set(element, { cyElement: this.cy.getElementById(id), ends: wanted.get(element)!.ends });
  }
}

/** Nodes come before their edges. A segment that lacks a node cannot be an edge. */
function wantedElements(scene: Scene, bundles: Bundle[], nodes: Scene['nodes'], sizing: Sizing) {
  const degrees = new Map(scene.nodes.map(({ node, degree }) => [node, degree]));
  const wanted = new Map<GraphElement, Wanted>();
  function want(node: Node, point: Vector2): void {
    if (!wanted.has(node)) wanted.set(node, { data: nodeData(degrees.get(node) ?? 1, sizing), point });
  }
  for (const { node, point } of nodes) want(node, point);
  for (const bundle of bundles) {
    const [start, end] = statedEndsOf(bundle.segment);
    const [from, to] = [start && scene.layout.points.get(start), end && scene.layout.points.get(end)];
    if (!start || !end || !from || !to) continue;
    want(start, from);
    want(end, to);
    wanted.set(bundle.segment, {
      data: edgeData(bundle, from, to, sizing),
      ends: [start, end],
    });
  }
  return wanted;
}

let graph: CytoscapeGraph | undefined;

/** The window's one graph. The application asks for it while the start screen shows, so that it is ready for a file. */
export const cytoscapeGraph = (): CytoscapeGraph => (graph ??= new CytoscapeGraph());
