// Keeps the graph in step with the scene, the theme and the selection.
import { computed, onBeforeUnmount, shallowRef, watch, type Ref } from 'vue';
import type { Scene } from '../../../core/drawing/scene';
import type { Bundle, Sizing } from '../../../core/drawing/scene-items';
import { boundsOf } from '../../../core/geometry/bounds';
import type { Vector2 } from '../../../core/geometry/vector';
import { present } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import { useSelection } from '../../document/selection';
import { afterPaint } from '../../document/slices';
import type { Palette } from '../palette';
import { useActiveTool } from '../tools';
import { cytoscapeGraph, type GraphContent } from './graph';
import { stylesheetFor } from './style';
import { type DrawingCamera } from './use-camera';

/** A harness of up to this many segments is held as a whole. Of a larger one, the graph holds what is near the view. */
const MOST_IN_WHOLE = 600;
/** With more segments than this near the view, the graph holds only those under the pointer, so that they can be hit. */
const MOST_NEAR_VIEW = 400;
const [POINTER_REACH_PX, MOST_UNDER_POINTER] = [12, 80];
/**
 * How many edges are added to the graph in one frame. A main harness is added at once. A vehicle's frames are already
 * slow, so it gets fewer, and the lower canvas paints the other edges meanwhile.
 */
const mostNewEdges = ({ bundles }: Scene): number => (bundles.length <= MOST_IN_WHOLE ? 200 : 40);

function underPointer(shown: Scene, pointer: Vector2 | undefined, zoom: number): Bundle[] {
  if (!pointer) return [];
  const [[x, y], reach] = [pointer, POINTER_REACH_PX / zoom];
  const near = shown.bundles.flatMap((bundle) => {
    const { left, top, right, bottom } = boundsOf(bundle.line);
    const gap = Math.max(left - x, x - right, top - y, y - bottom);
    return gap <= reach ? { bundle, gap } : [];
  });
  const nearest = near.sort((a, b) => a.gap - b.gap).slice(0, MOST_UNDER_POINTER);
  return nearest.map(({ bundle }) => bundle);
}

export function useGraph({ scene, shown, sizing, nodeDrag }: DrawingCamera, palette: Ref<Palette>) {
  const [selection, active] = [useSelection(), useActiveTool()];
  const graph = cytoscapeGraph();
  const { cy } = graph;
  /** In the layout's units. */
  const pointer = shallowRef<Vector2>();
  const held = shallowRef(graph.elements);

  const content = computed((): GraphContent | undefined => {
    if (!scene.value || scene.value.bundles.length <= MOST_IN_WHOLE) return scene.value;
    const near = shown.value!;
    if (near.bundles.length <= MOST_NEAR_VIEW) return near;
    // Cytoscape must keep the nodes that it is dragging.
    const dragged = scene.value.nodes.filter(({ node }) => nodeDrag.value?.nodes.has(node));
    return { bundles: underPointer(near, pointer.value, cy.zoom()), nodes: dragged };
  });

  function showSelection(): void {
    const [wanted, isHaloHidden] = [graph.cyElementsOf(selection.elements), !active.preview.showsSelection];
    cy.batch(() => {
      cy.$(':selected').difference(wanted).unselect().removeData('isHaloHidden');
      wanted.filter((each) => !!each.data('isHaloHidden') !== isHaloHidden).data({ isHaloHidden });
      wanted.select();
    });
  }

  let dropNextPatch: (() => void) | undefined;
  let patched: [GraphContent | undefined, Sizing] | undefined;
  function patch(): void {
    dropNextPatch?.();
    patched = [content.value, sizing.value];
    if (!content.value) graph.clear();
    else if (!graph.patch(scene.value!, content.value, sizing.value, mostNewEdges(scene.value!)))
      dropNextPatch = afterPaint(patch);
    held.value = graph.elements;
    showSelection();
  }
  const patchIfStale = (): void => void ((patched?.[0] !== content.value || patched?.[1] !== sizing.value) && patch());

  const after = { flush: 'post' } as const;
  watch(palette, () => cy.style(stylesheetFor(palette.value)), { immediate: true });
  watch([content, sizing], patchIfStale, after);
  watch([() => selection.elements, () => active.preview.showsSelection], showSelection, after);
  watch(
    [() => selection.hovered, held],
    () => {
      const hovered = graph.cyElementsOf(present([selection.hovered]));
      cy.$('.hovered').difference(hovered).removeClass('hovered');
      hovered.addClass('hovered');
    },
    after,
  );
  onBeforeUnmount(() => {
    dropNextPatch?.();
    graph.clear();
  });

  return {
    held,
    showSelection,
    /** To be called before cytoscape looks for what is under the pointer. */
    holdAround(point: Vector2 | undefined): void {
      pointer.value = point;
      patchIfStale();
    },
    /** Takes over what the user has selected in the graph. With `isAdding`, all else that is selected stays so. */
    adoptSelection(isAdding: boolean, more: readonly Vec<unknown>[] = []): void {
      const inGraph = new Set<Vec<unknown>>(present(cy.$(':selected').map((each) => graph.elementOf(each))));
      const staying = selection.elements.filter((each) => inGraph.has(each) || (isAdding && !held.value.has(each)));
      selection.selectAll([...new Set([...staying, ...inGraph, ...more])]);
    },
  };
}

export type GraphSync = ReturnType<typeof useGraph>;
