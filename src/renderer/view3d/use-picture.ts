// What the 3D view shows now, from the stores: its pieces, their colours, and what glows.
import { computed, shallowRef } from 'vue';
import { highlightOfAll, type Highlight } from '../../core/drawing/highlight';
import type { Vector3 } from '../../core/geometry/vector';
import { bundleOf } from '../../core/harness/bundles/bundles';
import { positionCountOf } from '../../core/harness/geometry/course-3d';
import { readSplice } from '../../core/harness/splices/splices';
import { present } from '../../core/lists';
import type { Vec } from '../../core/model/vec';
import { schemeOf, vertexColours, type Tints } from '../../core/preview/colouring';
import { spaceLayoutTask } from '../../core/preview/layout';
import { previewTask } from '../../core/preview/model';
import { openedPieces, openedWidthMm } from '../../core/preview/opened';
import { needsOverview, outlineTask, withOverview } from '../../core/preview/overview';
import { mergePieces, mergePiecesTask, type MeshPiece } from '../../core/preview/pieces';
import { forEachTask } from '../../core/task';
import { useShell } from '../app/shell';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import { useSliced } from '../document/slices';
import { readPalette } from '../drawing/palette';
import { useDrawing } from '../drawing/store';
import { usePacking } from '../features/bundles/use-packing';
import { useCompare } from '../features/compare/store';
import { changeGlows, changeTints, unchangedScheme } from './changes';
import type { Glow } from './glows';
import { usePreview } from './store';

const isOriented = (element: Vec<unknown>): boolean =>
  element.is('OccurrenceOrUsage') && !!readSplice(element)?.oriented;

/** When both views are shown, the drawing shows an edit first. */
const isBesideDrawing = (): boolean => usePreview().panes === 'both';

function* modelTask(...from: Parameters<typeof previewTask>) {
  const model = yield* previewTask(...from);
  const isOverview = needsOverview(model.pieces);
  const outline = isOverview ? yield* outlineTask(model.pieces) : model.pieces.flatMap(({ spine }) => spine);
  // This fills the cache that the notes read, so that they do not block the window.
  yield* forEachTask(model.tubes.keys(), positionCountOf);
  return { ...model, isOverview, outline };
}

/** The harness as it is, whatever is selected. */
export function useHarnessPicture() {
  const [document, drawing, preview, shell] = [useDocument(), useDrawing(), usePreview(), useShell()];
  const palette = computed(() => (void shell.isDark, readPalette()));
  const {
    result: model,
    isWorking,
    catchUp,
  } = useSliced(
    'space',
    () => document.workspace,
    () => {
      const [workspace, topology] = [document.current?.workspace, drawing.topology];
      return workspace && topology && modelTask(workspace, topology, drawing.memoriesOf(topology).trueLength);
    },
    isBesideDrawing,
  );
  const isHidden = (piece: MeshPiece): boolean => !!piece.protection && !preview.showsProtections;
  const pieces = computed(() => model.value?.pieces.filter((piece) => !isHidden(piece)) ?? []);
  const scheme = computed(() => schemeOf(pieces.value, preview.colouring, palette.value));
  return { palette, model, pieces, scheme, isWorking, catchUp };
}

export function usePicture() {
  const [document, preview, selection] = [useDocument(), usePreview(), useSelection()];
  const harness = useHarnessPicture();
  const { palette, model } = harness;
  const compare = useCompare();
  // During a comparison, the colours of the kinds would be mistaken for those of the changes.
  const scheme = computed(() =>
    compare.comparison && preview.colouring === 'kind' ? unchangedScheme(palette.value) : harness.scheme.value,
  );

  /** A computed value that keeps its last result while the model is out of date. */
  const withModel = <T>(find: () => T) => computed<T>((last) => (harness.isWorking.value && last ? last : find()));

  const opened = withModel(() => {
    const segment = selection.elements.length === 1 ? selection.element?.as('TopologySegment') : undefined;
    const bundleTube = segment && model.value?.tubes.get(segment);
    const bundle = bundleTube && bundleOf(document.workspace!, segment);
    return bundle?.diameters.length ? { bundleTube: bundleTube!, ...bundle } : undefined;
  });
  const { packing } = usePacking(() => opened.value?.diameters ?? []);
  /** The pieces that an overview draws in full. */
  const detailed = shallowRef<ReadonlySet<MeshPiece>>(new Set());
  const drawn = computed(() =>
    model.value?.isOverview ? withOverview(harness.pieces.value, detailed.value) : harness.pieces.value,
  );
  const pieces = computed(() => {
    if (!opened.value) return drawn.value;
    const { bundleTube, strands } = opened.value;
    const sized = strands.filter(({ diameterMm }) => diameterMm !== undefined);
    return [
      ...drawn.value.filter(({ segment }) => segment !== bundleTube.segment),
      ...openedPieces(document.workspace!, bundleTube, sized, packing.value.circles),
    ];
  });
  const merging = useSliced(
    'space',
    () => document.workspace,
    () => mergePiecesTask(pieces.value),
    isBesideDrawing,
  );
  const mesh = computed(() => merging.result.value ?? mergePieces([]));
  const isWorking = computed(() => harness.isWorking.value || merging.isWorking.value);

  const highlight = (elements: readonly Vec<unknown>[]): Highlight<Vector3> =>
    model.value ? highlightOfAll(model.value.scene, elements) : { lines: [], points: [], symbols: [], isRoute: false };
  const selected = computed(() => highlight(selection.elements));
  const { result: marks } = useSliced(
    'space',
    () => document.workspace,
    () => compare.changeMarksTask(model.value?.scene, spaceLayoutTask),
  );
  const changes = computed(() => marks.value ?? []);
  const tints = withModel((): Tints => {
    // The other colourings have a key of their own, in which a tint would read as a value. The halos remain.
    if (preview.colouring !== 'kind') return new Map();
    // A splice keeps the colours of its sides, and a wire its own.
    const lit = selection.elements.filter((each) => !each.is('WireElementReference') && !isOriented(each));
    const ends = selected.value.isRoute ? selected.value.symbols.filter(({ kind }) => kind !== 'orientedSplice') : [];
    const { accent, route } = palette.value;
    return new Map([
      ...changeTints(changes.value, palette.value),
      ...lit.map((each) => [each, accent] as const),
      ...ends.map(({ element }) => [element, route] as const),
    ]);
  });
  const colours = computed(() => vertexColours(mesh.value, scheme.value, tints.value));

  function glowsOf({ lines, points, symbols, isRoute }: Highlight<Vector3>, opacity: number, widthMm = 0): Glow[] {
    const { accent, route } = palette.value;
    const css = isRoute ? route : accent;
    return [
      isRoute
        ? { lines, dots: [], css, pixels: 4, opacity: Math.min(3 * opacity, 1), isInFront: true }
        : { lines, dots: [], css, pixels: 14, widthMm, opacity },
      { lines: [], dots: [...points, ...symbols.map(({ point }) => point)], css, pixels: 26, widthMm: 30, opacity },
    ];
  }
  const warnings = computed((): Glow[] => {
    const { makeshift, error } = palette.value;
    const lines = model.value?.scene.bundles.flatMap(({ isMakeshift, line }) => (isMakeshift ? [line] : [])) ?? [];
    const dots = preview.colouring === 'bend' ? (model.value?.tightBends.flat().map(({ point }) => point) ?? []) : [];
    return [
      { lines, dots: [], css: makeshift, pixels: 9, opacity: 0.3 },
      { lines: [], dots, css: error, pixels: 18, opacity: 0.45 },
    ];
  });
  const glows = computed(() => [
    ...warnings.value,
    ...changeGlows(changes.value, palette.value),
    ...glowsOf(highlight(present([selection.hovered === selection.element ? undefined : selection.hovered])), 0.2),
    // The selection's glow is as wide as an opened segment, so that black and white wires show in either theme.
    ...glowsOf(selected.value, 0.4, opened.value && openedWidthMm(opened.value.bundleTube)),
  ]);

  return { palette, model, isWorking, scheme, pieces, detailed, mesh, colours, selected, glows };
}

export type PreviewPicture = ReturnType<typeof usePicture>;
