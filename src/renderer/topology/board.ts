// The cytoscape canvas: it pans and zooms, and shows the items that it is given.
import cytoscape, { type Core } from 'cytoscape';
import { boundsOf } from '../../core/geometry/bounds';
import type { Vector } from '../../core/geometry/vector';
import { STYLE, type Item } from './elements';

export class Board {
  private readonly cy: Core;
  private shown = new Map<string, Item>();

  constructor(container: HTMLElement, onViewChange: () => void) {
    this.cy = cytoscape({
      container,
      style: STYLE,
      boxSelectionEnabled: false,
      autoungrabify: true,
      autounselectify: true,
    });
    this.cy.on('viewport resize', onViewChange);
  }

  get view(): { zoom: number; pan: Vector; width: number; height: number } {
    const { x, y } = this.cy.pan();
    return { zoom: this.cy.zoom(), pan: [x, y], width: this.cy.width(), height: this.cy.height() };
  }

  /** Touches only what differs from the last call. */
  show(items: readonly Item[]): void {
    const { cy, shown } = this;
    const next = new Map(items.map((item) => [item.id, item]));
    cy.batch(() => {
      const gone = [...shown.keys()].filter((id) => !next.has(id));
      gone.reduce((all, id) => all.merge(cy.getElementById(id)), cy.collection()).remove();
      const added: cytoscape.ElementDefinition[] = [];
      for (const { id, kind, point, data } of items) {
        const old = shown.get(id);
        const position = point && { x: point[0]!, y: point[1]! };
        if (!old) added.push({ data: { ...data, id }, position, classes: kind });
        if (old && Object.keys(data).some((key) => data[key] !== old.data[key])) cy.getElementById(id).data(data);
        if (old && position && point.some((value, i) => value !== old.point![i]))
          cy.getElementById(id).position(position);
      }
      if (added.length > 0) cy.add(added);
    });
    this.shown = next;
  }

  /** Fills the view with the points, leaving `margin` pixels, but zooms no closer than `closest`. */
  frame(points: readonly Vector[], margin: number, closest = Infinity): void {
    if (points.length === 0) return;
    this.cy.resize();
    const { left, top, right, bottom } = boundsOf(points);
    const { width, height } = this.view;
    const fitting = Math.min(
      Math.max(width - 2 * margin, 50) / (right - left),
      Math.max(height - 2 * margin, 50) / (bottom - top),
    );
    const zoom = Math.min(fitting, closest, this.cy.maxZoom());
    this.cy.viewport({
      zoom,
      pan: { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 },
    });
  }

  limitZoom(farthest: number, closest: number): void {
    this.cy.minZoom(1e-50).maxZoom(closest).minZoom(farthest);
  }

  zoomBy(factor: number): void {
    const { width, height, zoom } = this.view;
    this.cy.zoom({ level: zoom * factor, renderedPosition: { x: width / 2, y: height / 2 } });
  }

  panBy([x, y]: Vector): void {
    this.cy.panBy({ x: x!, y: y! });
  }

  allowPanning(isAllowed: boolean): void {
    this.cy.userPanningEnabled(isAllowed);
  }

  dispose(): void {
    this.cy.destroy();
  }
}
