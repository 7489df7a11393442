// The cost map is made once for a drag; a move of the pointer only reads one point of it.
import { computed, watchEffect, type Ref } from 'vue';
import { readCostMapTask } from '../../../core/commands/splices/optimiser-input';
import type { Viewport } from '../../../core/drawing/labels';
import { positionInChain } from '../../../core/harness/splices/splice-segments';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { useSpliceRules } from '../../features/optimiser/splice-rules';
import { useOptimiser } from '../../features/optimiser/store';
import { useSpliceForm } from '../../features/splices/splice-form';
import type { Palette } from '../palette';
import { useDrawing } from '../store';
import { useActiveTool } from '../tools';
import { useTool } from '../tools/shared/store';
import { blankContext, dropCanvas } from './repainting';
import { SpliceOverlay } from './splice-overlay';

export function useSpliceOverlay(
  canvas: Ref<HTMLCanvasElement | undefined>,
  view: Ref<Viewport>,
  palette: Ref<Palette>,
) {
  const [document, drawing, selection, tool] = [useDocument(), useDrawing(), useSelection(), useTool()];
  const [form, rules, optimiser] = [useSpliceForm(), useSpliceRules(), useOptimiser()];
  const active = useActiveTool();

  const { result, isWorking } = useSliced(
    'drawing',
    () => document.workspace,
    () => {
      const inHand = document.current && active.tool.spliceInHand?.();
      if (!inHand || !drawing.topology) return undefined;
      const { clearanceMm, excluded, limits } = rules;
      return readCostMapTask(document.current.workspace, drawing.topology.file, {
        ...inHand,
        ...limits,
        clearanceMm,
        excluded,
      });
    },
  );
  // While a cost map is being made, the last one may belong to another splice.
  const costs = computed(() => (isWorking.value ? undefined : result.value));
  const isUsed = computed(
    () => !!costs.value || optimiser.isShown || rules.selectedSegments.some((each) => rules.excluded.includes(each)),
  );

  watchEffect(
    () => {
      const { scene } = drawing;
      if (!canvas.value) return;
      if (!scene || !isUsed.value || !view.value.width) return dropCanvas(canvas.value);
      const context = blankContext(canvas.value, view.value);
      context.font = `700 12px ${getComputedStyle(canvas.value).fontFamily}`;
      const overlay = new SpliceOverlay(context, scene.layout, view.value, palette.value);
      for (const segment of rules.excluded) overlay.exclusion(segment);
      if (costs.value) {
        overlay.shades(costs.value.shades);
        if (!tool.drag && form.spot) overlay.spare(form.spot);
        return;
      }
      const inFocus = optimiser.reviews.filter(
        ({ splice, to }) => to && [selection.hovered, ...selection.elements].includes(splice.inFile.part),
      );
      context.globalAlpha = inFocus.length > 0 ? 0.3 : 1;
      for (const review of optimiser.accepted) overlay.proposal(review, false);
      context.globalAlpha = 1;
      for (const review of inFocus) overlay.proposal(review, true);
    },
    { flush: 'post' },
  );

  return {
    isShaded: computed(() => !!costs.value?.shades.length),
    /** What the splice would save at the spot that the tool points at. */
    live: computed(() => {
      const { spot } = tool;
      return spot && Number.isFinite(spot.offsetMm)
        ? costs.value?.at(positionInChain(spot.segments, spot.offsetMm))
        : undefined;
    }),
  };
}
