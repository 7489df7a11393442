// The cost map is made once for a drag; a move of the pointer only reads one point of it.
import { computed, watchEffect, type Ref } from 'vue';
import { costMapOf } from '../../core/commands/optimiser/cost-map';
import type { Viewport } from '../../core/drawing/labels';
import { positionInHost } from '../../core/harness/splice-host';
import { useDocument } from '../stores/document';
import { useDrawing } from '../stores/drawing';
import { useOptimiser } from '../stores/optimiser';
import { useSelection } from '../stores/selection';
import { useSpliceForm } from '../stores/splice-form';
import { useSpliceRules } from '../stores/splice-rules';
import { useTool } from '../stores/tool';
import type { Palette } from './palette';
import { SpliceOverlay } from './splice-overlay';

export function useSpliceOverlay(
  canvas: Ref<HTMLCanvasElement | undefined>,
  view: Ref<Viewport>,
  palette: Ref<Palette>,
) {
  const [document, drawing, selection, tool] = [useDocument(), useDrawing(), useSelection(), useTool()];
  const [form, rules, optimiser] = [useSpliceForm(), useSpliceRules(), useOptimiser()];

  const costs = computed(() => {
    if (!document.current || !drawing.topology || (!tool.dragged && tool.tool !== 'splice')) return undefined;
    const { clearanceMm, excluded } = rules;
    const wired = tool.dragged
      ? { splice: tool.dragged, joining: [] }
      : { splice: form.existing, joining: form.joining };
    return costMapOf(document.current.workspace, drawing.topology.file, {
      ...wired,
      bodyMm: tool.bodyMm,
      clearanceMm,
      excluded,
    });
  });
  const isUsed = computed(
    () => !!costs.value || optimiser.isShown || rules.selectedSegments.some((each) => rules.excluded.includes(each)),
  );

  watchEffect(
    () => {
      const { scene } = drawing;
      if (!canvas.value) return;
      if (!scene || !isUsed.value || !view.value.width) return void (canvas.value.width = 0);
      Object.assign(canvas.value, {
        width: view.value.width * devicePixelRatio,
        height: view.value.height * devicePixelRatio,
      });
      const context = canvas.value.getContext('2d')!;
      context.scale(devicePixelRatio, devicePixelRatio);
      context.font = `700 12px ${getComputedStyle(canvas.value).fontFamily}`;
      const overlay = new SpliceOverlay(context, scene.layout, view.value, palette.value);
      for (const segment of rules.excluded) overlay.exclusion(segment);
      if (costs.value) return costs.value.shades.forEach((shade) => overlay.shade(shade));
      const inHand = optimiser.reviews.filter(
        ({ subject, to }) => to && [selection.hovered, ...selection.elements].includes(subject.splice.part),
      );
      context.globalAlpha = inHand.length > 0 ? 0.3 : 1;
      for (const review of optimiser.accepted) overlay.proposal(review, false);
      context.globalAlpha = 1;
      for (const review of inHand) overlay.proposal(review, true);
    },
    { flush: 'post' },
  );

  return {
    isShaded: computed(() => !!costs.value?.shades.length),
    /** What the splice would save at the spot that the tool points at. */
    live: computed(() => {
      const { spot } = tool;
      return spot && Number.isFinite(spot.offsetMm)
        ? costs.value?.at(positionInHost(spot.host, spot.offsetMm))
        : undefined;
    }),
  };
}
