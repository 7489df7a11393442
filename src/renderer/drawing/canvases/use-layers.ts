// Paints what a graph cannot express. Sleeves and halos lie on the canvas below cytoscape's; symbols, routes and handles
// on the one above; and labels on a third, so that hovering does not place them again.
import { computed, shallowReactive, watch, type Ref } from 'vue';
import { highlightOfAll } from '../../../core/drawing/highlight';
import { ownLayoutTask } from '../../../core/drawing/layout/ghost-layout';
import { linesOfWalk } from '../../../core/drawing/layout/layout';
import type { Scene } from '../../../core/drawing/scene';
import { present } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import type { Member } from '../../../core/package/member';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { useCompare } from '../../features/compare/store';
import type { DrawingCamera } from '../graph/use-camera';
import type { Palette } from '../palette';
import { useDrawing } from '../store';
import { thumbnailOf } from '../symbol-images';
import { useActiveTool } from '../tools';
import { isHandleShown } from '../tools/select';
import { paintLabels } from './labels';
import { paintItems } from './paint-items';
import { isBelowGraph, Painter } from './painter';

type Canvases = Record<'below' | 'above' | 'labels', Ref<HTMLCanvasElement | undefined>>;

/** `inGraph` holds the nodes and segments that cytoscape draws. */
export function useLayers(
  { below, above, labels }: Canvases,
  { view, scene, shown, bringIntoView }: DrawingCamera,
  inGraph: Ref<ReadonlySet<Vec<unknown>>>,
  palette: Ref<Palette>,
): void {
  const [compare, document, drawing] = [useCompare(), useDocument(), useDrawing()];
  const [selection, active] = [useSelection(), useActiveTool()];
  // Two numbers, so that a pan does not make the items anew.
  const [zoom, size] = [computed(() => view.value.zoom), computed(() => view.value.size)];

  const thumbnails = shallowReactive(new Map<Member, CanvasImageSource | undefined>());
  function thumbnail(member: Member): CanvasImageSource | undefined {
    if (!thumbnails.has(member)) void thumbnailOf(member).then((image) => thumbnails.set(member, image));
    return thumbnails.get(member);
  }

  const painted = (paint: (painter: Painter, whole: Scene) => void) =>
    computed(() => {
      if (!scene.value) return [];
      const painter = new Painter({ zoom: zoom.value, size: size.value }, palette.value, thumbnail);
      paint(painter, scene.value);
      return painter.items;
    });
  const litOutsideGraph = (elements: () => readonly Vec<unknown>[]) =>
    computed(() => {
      const outside = elements().filter((each) => !inGraph.value.has(each));
      return scene.value && outside.length > 0 ? highlightOfAll(scene.value, outside) : undefined;
    });

  const parts = painted((painter) => painter.parts(shown.value!));
  const overview = painted((painter) =>
    painter.overview(shown.value!.bundles.filter(({ segment }) => !inGraph.value.has(segment))),
  );
  const { result: changeMarks } = useSliced(
    'list',
    () => document.workspace,
    () => compare.changeMarksTask(drawing.scene, ownLayoutTask),
  );
  const changes = painted((painter) => painter.changes(changeMarks.value ?? []));
  const selected = litOutsideGraph(() => selection.elements);
  const hovered = litOutsideGraph(() => present([selection.hovered]).filter((each) => each !== selection.element));
  const marking = painted((painter, { layout }) => {
    const { showsSelection, measured, litLines = [], litSymbols = [], taken, ghost, handles } = active.preview;
    if (showsSelection && selected.value) painter.highlight('selected', selected.value, 0.35);
    if (hovered.value) painter.highlight('hovered', hovered.value, 0.18);
    const lines = [...(measured ? linesOfWalk(layout, measured) : []), ...litLines];
    painter.highlight('tool', { lines, points: [], symbols: litSymbols, isRoute: false }, 0.35);
    taken?.forEach((symbol, i) => painter.symbol(`taken${i}`, symbol, 0.85));
    if (ghost) painter.symbol('ghost', ghost, 0.6);
    handles
      ?.filter((handle) => isHandleShown(handle, { zoom: zoom.value, size: size.value }))
      .forEach(({ point, addsBendIn }, i) => painter.handle(`handle${i}`, point, !!addsBendIn));
  });

  const after = { flush: 'post' } as const;
  watch(
    [parts, overview, changes, marking, view],
    () => {
      if (!below.value || !above.value || !view.value.width) return;
      const items = [...overview.value, ...parts.value, ...changes.value, ...marking.value];
      paintItems(below.value, items.filter(isBelowGraph), view.value);
      paintItems(
        above.value,
        items.filter((item) => !isBelowGraph(item)),
        view.value,
      );
    },
    after,
  );
  watch(
    [shown, palette, () => selection.elements],
    () => {
      if (!shown.value || !labels.value || !view.value.width) return;
      paintLabels(labels.value, shown.value, view.value, palette.value, selection.elements, scene.value!);
    },
    after,
  );
  watch(
    () => compare.ghostToReveal,
    (element) => bringIntoView(changeMarks.value?.flatMap(({ ghosts }) => ghosts.get(element?.ghost) ?? []) ?? []),
    after,
  );
}
