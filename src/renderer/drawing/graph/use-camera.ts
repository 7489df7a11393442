// Cytoscape owns the pan and the zoom. This tells the canvases where it looks, and moves it on request.
import type { EventObject } from 'cytoscape';
import { computed, onBeforeUnmount, onMounted, shallowRef, watch, type Ref } from 'vue';
import { sizingOf } from '../../../core/drawing/glyphs';
import { highlightOfAll } from '../../../core/drawing/highlight';
import { inView, MOST_LABELLED } from '../../../core/drawing/in-view';
import { toScreen, type Viewport } from '../../../core/drawing/labels';
import { withMovedNodes } from '../../../core/drawing/moved-nodes';
import type { Scene } from '../../../core/drawing/scene';
import type { Sizing } from '../../../core/drawing/scene-items';
import { boundsOf } from '../../../core/geometry/bounds';
import { polylineLength } from '../../../core/geometry/polyline';
import { clamp, distance, type Vector2 } from '../../../core/geometry/vector';
import { type Node } from '../../../core/harness/topology/topology';
import { sum } from '../../../core/lists';
import { useSelection } from '../../document/selection';
import { afterPaint } from '../../document/slices';
import type { CanvasView } from '../canvases/repainting';
import { useDrawing } from '../store';
import { cytoscapeGraph } from './graph';
import { useGraphEvents } from './use-events';

const MARGIN = 64;
/**
 * Widths are in the layout's units, so zooming restyles nothing. But far in, a bundle would hide its short neighbours,
 * and far out it would vanish. So the widths are worked out anew when they are off by more than the first factor and
 * the wheel has rested, or at once when they are off by more than the second.
 */
const [OFF_AT_REST, OFF_AT_MOST] = [1.2, 2.5];
const REST_MS = 150;

/** Whether `now` is another picture altogether, which the old view would not suit. */
function isLaidOutAnew(before: Scene, now: Scene, hasOtherMode: boolean): boolean {
  const { points } = now.layout;
  const unmoved = [...points].filter(([node, point]) => {
    const old = before.layout.points.get(node);
    return old && distance(old, point) < now.typicalLength / 1000;
  }).length;
  // The first drag of a node stores the automatic layout. That changes the mode, but the user's place must stay.
  if (hasOtherMode) return unmoved <= points.size / 2;
  // An edit leaves at least half of the old nodes in place. A drag of all of them leaves the drawn lengths.
  const old = [...points.keys()].filter((node) => before.layout.points.has(node)).length;
  return unmoved < old / 4 && Math.abs(drawnLength(now) / drawnLength(before) - 1) > 1e-6;
}

const drawnLength = ({ layout }: Scene): number => sum([...layout.lines.values()].map(polylineLength));

/** The graph's element is put into `holder`, and fills it. */
export function useCamera(holder: Ref<HTMLElement | undefined>) {
  const [drawing, selection] = [useDrawing(), useSelection()];
  const { cy, container } = cytoscapeGraph();
  const camera = shallowRef<CanvasView>({ zoom: 1, pan: [0, 0], width: 0, height: 0 });
  /** The zoom and size for which the graph's widths were last worked out. */
  const sizing = shallowRef<Sizing>({ zoom: 1, size: 1 });
  const zoom = computed(() => camera.value.zoom);
  const size = computed(() => (sizing.value.size * zoom.value) / sizing.value.zoom);
  const view = computed((): Viewport => ({ ...camera.value, size: size.value }));
  /** Set while cytoscape drags nodes. */
  const nodeDrag = shallowRef<{ nodes: ReadonlySet<Node>; by: Vector2 }>();
  /** The scene as it is displayed, and the part of that near the view. */
  const scene = computed(() => {
    const drag = nodeDrag.value;
    return drawing.scene && drag ? withMovedNodes(drawing.scene, drag.nodes, drag.by) : drawing.scene;
  });
  const shown = computed(() => scene.value && inView(scene.value, view.value));

  function resizeIfOffBy(factor: number): void {
    const wanted = drawing.scene && sizingOf(drawing.scene, zoom.value);
    if (wanted && Math.abs(Math.log(wanted.size / size.value)) > Math.log(factor)) sizing.value = wanted;
  }

  /** The size of the view that the harness was fitted into, for as long as the camera has not moved since. */
  let fittedInto: Vector2 | undefined;
  let rest: ReturnType<typeof setTimeout> | undefined;
  function readCamera(): void {
    const { x, y } = cy.pan();
    camera.value = { zoom: cy.zoom(), pan: [x, y], width: cy.width(), height: cy.height() };
    resizeIfOffBy(OFF_AT_MOST);
    clearTimeout(rest);
    rest = setTimeout(() => resizeIfOffBy(OFF_AT_REST), REST_MS);
  }

  const zoomFor = (pixelsPerSegment: number): number => pixelsPerSegment / drawing.scene!.typicalLength;
  const limitZoom = (farthest: number): void => void cy.minZoom(1e-50).maxZoom(zoomFor(20_000)).minZoom(farthest);

  /** Fills the view with the points, leaving `margin` pixels, but zooms no closer than `closest`. */
  function frame(points: readonly Vector2[], margin: number, closest: number): void {
    if (points.length === 0) return;
    const { left, top, right, bottom } = boundsOf(points);
    const [width, height] = [cy.width(), cy.height()];
    const fitting = Math.min(
      Math.max(width - 2 * margin, 50) / (right - left),
      Math.max(height - 2 * margin, 50) / (bottom - top),
    );
    const level = Math.min(fitting, closest, cy.maxZoom());
    if (level < cy.minZoom()) cy.minZoom(level);
    const pan = { x: (width - level * (left + right)) / 2, y: (height - level * (top + bottom)) / 2 };
    cy.viewport({ zoom: level, pan });
    resizeIfOffBy(OFF_AT_REST);
  }

  function zoomTo(level: number, [x, y]: Vector2): void {
    cy.zoom({ level: clamp(level, cy.minZoom(), cy.maxZoom()), renderedPosition: { x, y } });
  }

  function allPoints(): Vector2[] {
    const { points, lines } = drawing.scene!.layout;
    return [...points.values(), ...[...lines.values()].flat()];
  }

  function fit(): void {
    if (!drawing.scene || !holder.value) return;
    limitZoom(1e-50);
    frame(allPoints(), MARGIN, zoomFor(900));
    limitZoom(cy.zoom() / 4);
    readCamera();
    resizeIfOffBy(1.02);
    // An empty drawing has nothing to keep in view, and its first node must stay where it was clicked.
    fittedInto = drawing.scene.layout.points.size > 0 ? [cy.width(), cy.height()] : undefined;
  }

  function isVisible(point: Vector2): boolean {
    const [{ width, height }, [x, y]] = [view.value, toScreen(view.value, point)];
    return x > 20 && x < width - 20 && y > 20 && y < height - 20;
  }

  function bringIntoView(points: readonly Vector2[]): void {
    if (!points.every(isVisible)) frame(points, MARGIN, zoom.value);
  }

  function selectedPoints(): Vector2[] {
    const { lines, points, symbols } = highlightOfAll(drawing.scene!, selection.elements);
    return [...lines.flat(), ...points, ...symbols.map((symbol) => symbol.point)];
  }
  const zoomToSelection = (): void => frame(selectedPoints(), 1.5 * MARGIN, zoomFor(220));

  function revealSelection(): void {
    if (!shown.value) return;
    // In the overview of a vehicle, what was sought would be too small to see.
    if (shown.value.bundles.length > MOST_LABELLED) zoomToSelection();
    else bringIntoView(selectedPoints());
  }

  /**
   * A harness that was in view as a whole stays so when its pane changes size. A notice that comes with an edit takes
   * only some of the margin, and must not move the drawing under the pointer.
   */
  const observer = new ResizeObserver(() => {
    if (container.clientWidth === camera.value.width && container.clientHeight === camera.value.height) return;
    cy.resize();
    if (fittedInto && distance(fittedInto, [cy.width(), cy.height()]) > MARGIN) fit();
    else readCamera();
  });

  // Cytoscape zooms by only 3% for a notch of a mouse's wheel, so its step is replaced by one of about 15%.
  let zoomBeforeWheel = 1;
  const noteZoom = (): void => void (zoomBeforeWheel = cy.zoom());
  function correctWheelStep({ originalEvent, renderedPosition }: EventObject): void {
    const { deltaY, deltaMode, ctrlKey } = originalEvent as WheelEvent;
    // A pinch on a touchpad arrives as small wheel events with Ctrl.
    const octaves = -deltaY * (deltaMode === 0 ? 0.002 : 0.05) * (ctrlKey ? 10 : 1);
    zoomTo(zoomBeforeWheel * 2 ** clamp(octaves, -1, 1), [renderedPosition.x, renderedPosition.y]);
  }

  useGraphEvents({
    viewport() {
      fittedInto = undefined;
      readCamera();
    },
    scrollzoom: correctWheelStep,
  });
  onMounted(() => {
    holder.value!.append(container);
    holder.value!.addEventListener('wheel', noteZoom, { capture: true, passive: true });
    observer.observe(container);
    cy.resize();
    fit();
  });
  onBeforeUnmount(() => {
    clearTimeout(rest);
    observer.disconnect();
    container.remove();
  });

  const after = { flush: 'post' } as const;
  watch(
    () => drawing.drawn,
    (now, before) => {
      if (now?.topology !== before?.topology) fit();
      else if (now && before && isLaidOutAnew(before.scene, now.scene, now.mode !== before.mode)) fit();
      else resizeIfOffBy(OFF_AT_REST);
    },
    after,
  );
  watch(
    () => selection.reveals,
    (_now, _before, onCleanup) => {
      // On a vehicle, the inspector and the new view each take long enough to need a frame of their own.
      if (drawing.scene && drawing.scene.bundles.length > MOST_LABELLED) onCleanup(afterPaint(revealSelection));
      else revealSelection();
    },
    after,
  );
  watch(
    () => drawing.cameraMove,
    (request) => {
      if (request?.move === 'fit') fit();
      else if (request?.move === 'zoomToSelection') zoomToSelection();
      else if (request?.move === 'fitIfHidden') {
        limitZoom(zoomFor(2));
        if (!selectedPoints().every(isVisible)) frame(allPoints(), 2 * MARGIN, zoom.value);
      } else zoomTo(zoom.value * (request?.move === 'zoomIn' ? 1.5 : 1 / 1.5), [cy.width() / 2, cy.height() / 2]);
    },
  );

  return { view, sizing, nodeDrag, scene, shown, bringIntoView, panBy: ([x, y]: Vector2) => void cy.panBy({ x, y }) };
}

export type DrawingCamera = ReturnType<typeof useCamera>;
