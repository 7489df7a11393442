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
import { spaceLayoutSteps } from '../../core/preview/layout';
import { previewSteps } from '../../core/preview/model';
import { openedPieces, openedWidthMm } from '../../core/preview/opened';
import { needsOverview, outlineSteps, withOverview } from '../../core/preview/overview';
import { merged, mergedSteps, type Piece } from '../../core/preview/pieces';
import { forEachTask } from '../../core/task';
import { useShell } from '../app/shell';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import { useSliced } from '../document/slices';
import { useDrawing } from '../drawing/store';
import { usePacking } from '../features/bundles/use-packing';
import { useCompare } from '../features/compare/store';
import { changeGlows, changeTints, unchangedScheme } from './changes';
import type { Glow } from './glows';
import { readTheme } from './inks';
import { usePreview } from './store';

const isOriented = (element: Vec<unknown>): boolean =>
  element.is('OccurrenceOrUsage') && !!readSplice(element)?.oriented;

/** The drawing then shows an edit first. */
const isBesideDrawing = (): boolean => usePreview().panes === 'both';

function* modelSteps(...from: Parameters<typeof previewSteps>) {
  const model = yield* previewSteps(...from);
  const isOverview = needsOverview(model.pieces);
  const outline = isOverview ? yield* outlineSteps(model.pieces) : model.pieces.flatMap(({ spine }) => spine);
  // For the notes.
  yield* forEachTask(model.trunks.keys(), positionCountOf);
  return { ...model, isOverview, outline };
}

/** The harness as it is, whatever is selected. */
export function useHarnessPicture() {
  const [document, drawing, preview, shell] = [useDocument(), useDrawing(), usePreview(), useShell()];
  const theme = computed(() => readTheme(shell.isDark));
  const {
    result: model,
    isWorking,
    catchUp,
  } = useSliced(
    'space',
    () => document.workspace,
    () => {
      const [workspace, topology] = [document.current?.workspace, drawing.topology];
      return workspace && topology && modelSteps(workspace, topology, drawing.memoriesOf(topology).trueLength);
    },
    isBesideDrawing,
  );
  const isHidden = (piece: Piece): boolean => !!piece.protection && !preview.showsProtections;
  const pieces = computed(() => model.value?.pieces.filter((piece) => !isHidden(piece)) ?? []);
  const scheme = computed(() => schemeOf(pieces.value, preview.colouring, theme.value.inks));
  return { theme, model, pieces, scheme, isWorking, catchUp };
}

export function usePicture() {
  const [document, preview, selection] = [useDocument(), usePreview(), useSelection()];
  const harness = useHarnessPicture();
  const { theme, model } = harness;
  const compare = useCompare();
  // The colours of the kinds would be taken for those of the changes.
  const scheme = computed(() =>
    compare.comparison && preview.colouring === 'kind' ? unchangedScheme(theme.value.inks) : harness.scheme.value,
  );

  /** Stays as it is while the model is out of date. */
  const withModel = <T>(find: () => T) => computed<T>((last) => (harness.isWorking.value && last ? last : find()));

  const opened = withModel(() => {
    const segment = selection.elements.length === 1 ? selection.element?.as('TopologySegment') : undefined;
    const trunk = segment && model.value?.trunks.get(segment);
    const bundle = trunk && bundleOf(document.workspace!, segment);
    return bundle?.diameters.length ? { trunk: trunk!, ...bundle } : undefined;
  });
  const { packing } = usePacking(() => opened.value?.diameters ?? []);
  /** Of an overview: the pieces that are drawn in full. */
  const detailed = shallowRef<ReadonlySet<Piece>>(new Set());
  const drawn = computed(() =>
    model.value?.isOverview ? withOverview(harness.pieces.value, detailed.value) : harness.pieces.value,
  );
  const pieces = computed(() => {
    if (!opened.value) return drawn.value;
    const { trunk, strands } = opened.value;
    const sized = strands.filter(({ diameterMm }) => diameterMm !== undefined);
    return [
      ...drawn.value.filter(({ segment }) => segment !== trunk.segment),
      ...openedPieces(document.workspace!, trunk, sized, packing.value.circles),
    ];
  });
  const merging = useSliced(
    'space',
    () => document.workspace,
    () => mergedSteps(pieces.value),
    isBesideDrawing,
  );
  const mesh = computed(() => merging.result.value ?? merged([]));
  const isWorking = computed(() => harness.isWorking.value || merging.isWorking.value);

  const highlight = (elements: readonly Vec<unknown>[]): Highlight<Vector3> =>
    model.value ? highlightOfAll(model.value.scene, elements) : { lines: [], points: [], marks: [], isRoute: false };
  const selected = computed(() => highlight(selection.elements));
  const { result: marks } = useSliced(
    'space',
    () => document.workspace,
    () => compare.markSteps(model.value?.scene, spaceLayoutSteps),
  );
  const changes = computed(() => marks.value ?? []);
  const tints = withModel((): Tints => {
    // A splice keeps the colours of its sides, and a wire its own.
    const lit = selection.elements.filter((each) => !each.is('WireElementReference') && !isOriented(each));
    const ends = selected.value.isRoute ? selected.value.marks.filter(({ kind }) => kind !== 'orientedSplice') : [];
    const { accent, route } = theme.value.palette;
    return new Map([
      ...changeTints(changes.value, theme.value.palette),
      ...lit.map((each) => [each, accent] as const),
      ...ends.map(({ element }) => [element, route] as const),
    ]);
  });
  const colours = computed(() => vertexColours(mesh.value, scheme.value, tints.value));

  function glowsOf({ lines, points, marks, isRoute }: Highlight<Vector3>, opacity: number, widthMm = 0): Glow[] {
    const { accent, route } = theme.value.palette;
    const css = isRoute ? route : accent;
    return [
      isRoute
        ? { lines, dots: [], css, pixels: 4, opacity: Math.min(3 * opacity, 1), isInFront: true }
        : { lines, dots: [], css, pixels: 14, widthMm, opacity },
      { lines: [], dots: [...points, ...marks.map(({ point }) => point)], css, pixels: 26, widthMm: 30, opacity },
    ];
  }
  const warnings = computed((): Glow[] => {
    const { makeshift, tight } = theme.value.inks;
    const lines = model.value?.scene.bundles.flatMap(({ isMakeshift, line }) => (isMakeshift ? [line] : [])) ?? [];
    const dots = preview.colouring === 'bend' ? (model.value?.tightBends.map(({ point }) => point) ?? []) : [];
    return [
      { lines, dots: [], css: makeshift, pixels: 9, opacity: 0.3 },
      { lines: [], dots, css: tight, pixels: 18, opacity: 0.45 },
    ];
  });
  const glows = computed(() => [
    ...warnings.value,
    ...changeGlows(changes.value, theme.value.palette),
    ...glowsOf(highlight(present([selection.hovered === selection.element ? undefined : selection.hovered])), 0.2),
    // Black and white wires show against it in either theme.
    ...glowsOf(selected.value, 0.4, opened.value && openedWidthMm(opened.value.trunk)),
  ]);

  return { theme, model, isWorking, scheme, pieces, detailed, mesh, colours, selected, glows };
}

export type Picture = ReturnType<typeof usePicture>;
