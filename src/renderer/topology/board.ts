// The drawing's camera. Cytoscape turns drags, the wheel and pinches into its pan and zoom.
import cytoscape, { type Core } from 'cytoscape';
import { boundsOf } from '../../core/geometry/bounds';
import type { Vector } from '../../core/geometry/vector';
import type { Camera } from './paint-items';

export class Board {
  private readonly cy: Core;

  constructor(container: HTMLElement, onViewChange: () => void) {
    this.cy = cytoscape({
      container,
      style: [{ selector: 'core', style: { 'active-bg-opacity': 0 } }] as cytoscape.StylesheetJson,
      boxSelectionEnabled: false,
    });
    this.cy.on('viewport resize', onViewChange);
  }

  get view(): Camera {
    const { x, y } = this.cy.pan();
    return { zoom: this.cy.zoom(), pan: [x, y], width: this.cy.width(), height: this.cy.height() };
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
