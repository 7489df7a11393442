// The drawing's camera. d3-zoom turns drags, the wheel and pinches into its pan and zoom.
import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { boundsOf } from '../../core/geometry/bounds';
import type { Vector2 } from '../../core/geometry/vector';
import type { CanvasView } from './repainting';

const RIGHT_BUTTON = 2;

export class Board {
  private readonly gestures = zoom<HTMLElement, unknown>();
  private readonly surface: Selection<HTMLElement, unknown, null, undefined>;
  private readonly observer: ResizeObserver;
  private width = 0;
  private height = 0;
  private mayPan = true;

  constructor(
    private readonly container: HTMLElement,
    onViewChange: () => void,
  ) {
    this.gestures
      .filter((event: MouseEvent) => event.type === 'wheel' || (this.mayPan && event.button !== RIGHT_BUTTON))
      .extent(() => [
        [0, 0],
        [this.width, this.height],
      ])
      .on('zoom', onViewChange);
    this.surface = select(container).call(this.gestures).on('dblclick.zoom', null);
    this.observer = new ResizeObserver(() => (this.measure(), onViewChange()));
    this.observer.observe(container);
  }

  private measure(): void {
    this.width = this.container.clientWidth;
    this.height = this.container.clientHeight;
  }

  get view(): CanvasView {
    const { k, x, y } = zoomTransform(this.container);
    return { zoom: k, pan: [x, y], width: this.width, height: this.height };
  }

  /** Fills the view with the points, leaving `margin` pixels, but zooms no closer than `closest`. */
  frame(points: readonly Vector2[], margin: number, closest = Infinity): void {
    if (points.length === 0) return;
    this.measure();
    const { left, top, right, bottom } = boundsOf(points);
    const { width, height } = this;
    const fitting = Math.min(
      Math.max(width - 2 * margin, 50) / (right - left),
      Math.max(height - 2 * margin, 50) / (bottom - top),
    );
    const k = Math.min(fitting, closest, this.gestures.scaleExtent()[1]);
    const centred = zoomIdentity.translate((width - k * (left + right)) / 2, (height - k * (top + bottom)) / 2);
    this.gestures.transform(this.surface, centred.scale(k));
  }

  limitZoom(farthest: number, closest: number): void {
    this.gestures.scaleExtent([farthest, closest]);
  }

  zoomBy(factor: number): void {
    this.gestures.scaleBy(this.surface, factor);
  }

  panBy([x, y]: Vector2): void {
    const { zoom } = this.view;
    this.gestures.translateBy(this.surface, x / zoom, y / zoom);
  }

  allowPanning(isAllowed: boolean): void {
    this.mayPan = isAllowed;
  }

  dispose(): void {
    this.observer.disconnect();
    this.surface.on('.zoom', null);
  }
}
