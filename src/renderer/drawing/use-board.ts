// Keeps the board and its labels in step with the stores, at most once a frame.
import { computed, onBeforeUnmount, onMounted, shallowReactive, shallowRef, watch, type Ref } from 'vue';
import { sizingOf } from '../../core/drawing/glyphs';
import { highlightOf, highlightOfAll } from '../../core/drawing/highlight';
import { inView, MOST_LABELLED } from '../../core/drawing/in-view';
import { toScreen, type Viewport } from '../../core/drawing/labels';
import { ownLayoutTask } from '../../core/drawing/layout/ghost-layout';
import { poseOf } from '../../core/drawing/layout/layout';
import type { Scene } from '../../core/drawing/scene';
import type { PartSymbol } from '../../core/drawing/scene-items';
import { polylineLength } from '../../core/geometry/polyline';
import { distance, scale, type Vector2 } from '../../core/geometry/vector';
import { positionInChain } from '../../core/harness/splices/splice-segments';
import { extentOf } from '../../core/harness/topology/topology';
import type { Member } from '../../core/package/member';
import { useShell } from '../app/shell';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import { useSliced } from '../document/slices';
import { useCompare } from '../features/compare/store';
import { useSpliceForm } from '../features/splices/splice-form';
import { Board } from './board';
import { Painter } from './elements';
import { paintLabels } from './overlay';
import { paintItems } from './paint-items';
import { readPalette } from './palette';
import { keepsFacing, type ToolSpot } from './spot';
import { useDrawing } from './store';
import { thumbnailOf } from './symbol-images';
import { paintPreview, previewSymbol } from './tools/preview';
import { useTool } from './tools/tool';

const MARGIN = 64;

/** The symbol that the tool would leave at the spot. */
function ghostAt(scene: Scene, spot: ToolSpot | undefined): PartSymbol | undefined {
  const [tool, form] = [useTool(), useSpliceForm()];
  const position = spot && Number.isFinite(spot.offsetMm) ? positionInChain(spot.segments, spot.offsetMm) : undefined;
  const pose = position && poseOf(scene.layout, position);
  const bundle = pose && scene.bundles.find((each) => each.segment === position.segment);
  if (!bundle) return undefined;
  const { line, routes, segment } = bundle;
  const splice = tool.dragged ?? form.existing;
  const isEnd = tool.dragged ? tool.dragged.kind === 'end' : form.shape === 'end';
  const kind = tool.tool === 'split' ? 'other' : tool.bodyMm ? 'orientedSplice' : isEnd ? 'endSplice' : 'inlineSplice';
  const direction = scale(pose.direction, keepsFacing(splice, spot!) ? -1 : 1);
  const length = (tool.bodyMm * polylineLength(line)) / extentOf(segment);
  return { key: '', element: segment, kind, point: pose.point, direction, routes, length };
}

function isMostlyInPlace(before: Scene, now: Scene): boolean {
  const unmoved = [...now.layout.points].filter(([node, point]) => {
    const old = before.layout.points.get(node);
    return old && distance(old, point) < now.typicalLength / 1000;
  });
  return unmoved.length > now.layout.points.size / 2;
}

type Canvas = Ref<HTMLCanvasElement | undefined>;

export function useBoard(container: Ref<HTMLElement | undefined>, figures: Canvas, labels: Canvas) {
  const [drawing, selection, shell, tool, form] = [
    useDrawing(),
    useSelection(),
    useShell(),
    useTool(),
    useSpliceForm(),
  ];
  const board = shallowRef<Board>();
  const camera = shallowRef<Board['view']>({ zoom: 1, pan: [0, 0], width: 0, height: 0 });
  const zoom = computed(() => camera.value.zoom);
  const view = computed((): Viewport => ({ ...camera.value, ...sizingOf(drawing.scene!, zoom.value) }));
  const shown = computed(() => drawing.scene && inView(drawing.scene, view.value));
  const palette = computed(() => (void shell.isDark, readPalette()));

  const thumbnails = shallowReactive(new Map<Member, CanvasImageSource | undefined>());
  function thumbnail(member: Member): CanvasImageSource | undefined {
    if (!thumbnails.has(member)) void thumbnailOf(member).then((image) => thumbnails.set(member, image));
    return thumbnails.get(member);
  }

  const painted = (paint: (painter: Painter, scene: Scene) => void) =>
    computed(() => {
      if (!drawing.scene) return [];
      const painter = new Painter(sizingOf(drawing.scene, zoom.value), palette.value, thumbnail);
      paint(painter, drawing.scene);
      return painter.items;
    });
  const selected = computed(() => drawing.scene && highlightOfAll(drawing.scene, selection.elements));
  const ghost = computed(() => {
    if (!drawing.scene || tool.tool === 'wire' || tool.tool === 'mandatory') return undefined;
    const isSplicing = tool.dragged || tool.tool === 'splice' || tool.tool === 'split';
    return isSplicing ? ghostAt(drawing.scene, tool.spot) : previewSymbol(drawing.scene, tool.pick?.position);
  });
  const harness = painted((painter) => painter.scene(shown.value!));
  const [compare, document] = [useCompare(), useDocument()];
  const { result: marks } = useSliced(
    'list',
    () => document.workspace,
    () => compare.changeMarksTask(drawing.scene, ownLayoutTask),
  );
  const changeMarks = computed(() => marks.value ?? []);
  const changes = painted((painter) => painter.changes(changeMarks.value));
  const marking = painted((painter, scene) => {
    if (['select', 'mandatory', 'wire'].includes(tool.tool)) painter.highlight('selected', selected.value!, 0.35);
    if (selection.hovered !== selection.element)
      painter.highlight('hovered', highlightOf(scene, selection.hovered), 0.18);
    const chosen = tool.tool === 'splice' ? ghostAt(scene, form.spot) : undefined;
    if (chosen) painter.highlight('chosen', { lines: [], points: [], symbols: [chosen], isRoute: false }, 0.35);
    if (chosen) painter.symbol('chosen', chosen);
    paintPreview(painter, scene);
    if (ghost.value) painter.symbol('ghost', ghost.value, 0.6);
  });

  const allPoints = (): Vector2[] => [
    ...drawing.scene!.layout.points.values(),
    ...[...drawing.scene!.layout.lines.values()].flat(),
  ];
  const zoomFor = (pixelsPerSegment: number): number => pixelsPerSegment / drawing.scene!.typicalLength;
  /** The camera as `fit` left it. */
  let fitted: Board['view'] | undefined;

  /** A harness that was in view as a whole stays so when its pane changes size. */
  function readCamera(): void {
    const now = board.value!.view;
    const isFitted = now.zoom === fitted?.zoom && now.pan.join() === fitted.pan.join();
    if (isFitted && (now.width !== fitted!.width || now.height !== fitted!.height)) fit();
    else camera.value = now;
  }

  function fit(): void {
    if (!drawing.scene || !board.value) return;
    board.value.limitZoom(1e-50, zoomFor(20_000));
    board.value.frame(allPoints(), MARGIN, zoomFor(900));
    board.value.limitZoom(board.value.view.zoom / 4, zoomFor(20_000));
    camera.value = fitted = board.value.view;
  }

  function isVisible(point: Vector2): boolean {
    const [{ width, height }, [x, y]] = [view.value, toScreen(view.value, point)];
    return x > 20 && x < width - 20 && y > 20 && y < height - 20;
  }

  function showSelection(isZooming: boolean): void {
    if (!selected.value) return;
    const { lines, points, symbols } = selected.value;
    const lit = [...lines.flat(), ...points, ...symbols.map((symbol) => symbol.point)];
    // In the overview of a vehicle, what was sought would be too small to see.
    if (isZooming || shown.value!.bundles.length > MOST_LABELLED) board.value!.frame(lit, 1.5 * MARGIN, zoomFor(220));
    else if (!lit.every(isVisible)) board.value!.frame(lit, MARGIN, zoom.value);
  }

  let frame = 0;
  onMounted(() => {
    board.value = new Board(
      container.value!,
      () => (frame ||= requestAnimationFrame(() => ((frame = 0), readCamera()))),
    );
    fit();
  });
  onBeforeUnmount(() => {
    cancelAnimationFrame(frame);
    board.value?.dispose();
  });

  const after = { flush: 'post' } as const;
  watch(
    () => drawing.drawn,
    (now, before) => {
      if (now?.topology !== before?.topology) fit();
      // The first drag of a node stores the automatic layout. That changes the mode, but the user's place must stay.
      else if (now && before && now.mode !== before.mode && !isMostlyInPlace(before.scene, now.scene)) fit();
    },
    after,
  );
  watch(
    () => selection.reveals,
    () => showSelection(false),
    after,
  );
  watch(
    () => drawing.cameraMove,
    (request) => {
      if (request?.move === 'fit') fit();
      else if (request?.move === 'fitIfHidden') {
        board.value!.limitZoom(zoomFor(2), zoomFor(20_000));
        if (!selected.value?.points.every(isVisible)) board.value!.frame(allPoints(), 2 * MARGIN, zoom.value);
      } else if (request?.move === 'zoomToSelection') showSelection(true);
      else board.value!.zoomBy(request?.move === 'zoomIn' ? 1.5 : 1 / 1.5);
    },
  );
  watch(
    [harness, changes, marking, camera],
    () => {
      const items = [...harness.value, ...changes.value, ...marking.value];
      // A canvas has no elements, so this is how a test of the window finds what is where.
      if (figures.value) paintItems(Object.assign(figures.value, { items, camera: camera.value }), items, camera.value);
    },
    after,
  );
  watch(
    () => compare.ghostToReveal,
    (element) => {
      const points = changeMarks.value.flatMap(({ ghosts }) => ghosts.get(element?.ghost) ?? []);
      if (!points.every(isVisible)) board.value!.frame(points, MARGIN, zoom.value);
    },
    after,
  );
  watch(
    [shown, palette, () => selection.elements],
    () =>
      shown.value &&
      camera.value.width &&
      paintLabels(labels.value!, shown.value, view.value, palette.value, selection.elements, drawing.scene!),
    after,
  );

  return { board, view, shown, ghost, palette };
}
