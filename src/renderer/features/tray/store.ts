// The connectors and splices that have wires but no place yet. Placing one hands the user the next.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { kindOf, type Part } from '../../../core/harness/parts/parts';
import { unplacedParts } from '../../../core/harness/placements/placeable-parts';
import { lacksRoute } from '../../../core/harness/routes/route-plans';
import { readSplice } from '../../../core/harness/splices/splices';
import { wireEndsIn, wiresOf } from '../../../core/harness/wires/wires';
import { compareNames } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { useDrawTool } from '../../drawing/tools/draw';
import { usePlacing } from '../../drawing/tools/shared/placing';
import { useTool } from '../../drawing/tools/shared/store';
import { startSplice } from '../../drawing/tools/splice';
import { usePartChoice } from '../parts/part-choice';
import { useSpliceForm } from '../splices/splice-form';

export const isSplice = (part: Part): boolean => kindOf(part) === 'splice';

/** Splices come last, because the best place for one shows only once the far ends of its wires are placed. */
const inPlacingOrder = (a: Part, b: Part): number =>
  Number(isSplice(a)) - Number(isSplice(b)) || compareNames(a.name, b.name);

export const useTray = defineStore('tray', () => {
  const [document, drawing, tool, pen] = [useDocument(), useDrawing(), useTool(), useDrawTool()];
  const isOpen = ref(false);
  const isBlank = (): boolean => !!drawing.topology && !drawing.topology.child('TopologyNode');

  const waiting = computed(() => {
    const file = isOpen.value && document.current && drawing.topology?.file;
    const parts = file ? unplacedParts(file) : [];
    return parts.filter((part) => wireEndsIn(part).length > 0).sort(inPlacingOrder);
  });
  const wireCounts = computed(() => {
    const wires = isOpen.value && document.current && drawing.topology ? wiresOf(drawing.topology.file) : [];
    return { all: wires.length, routed: wires.filter((wire) => !lacksRoute(wire)).length };
  });

  /** The part that the user chose while there was nothing to place it on. */
  const wanted = shallowRef<Part>();
  /** The part that the active tool would place. */
  const inHand = computed(() => {
    if (tool.tool === 'draw') {
      const connectors = waiting.value.filter((part) => !isSplice(part));
      return connectors.find((part) => part === wanted.value) ?? connectors[0];
    }
    const part =
      tool.tool === 'splice' ? useSpliceForm().existing?.part : tool.isPlacing && usePartChoice().subject.part;
    return waiting.value.find((each) => each === part);
  });

  const placed = shallowRef<{ part: Part; checkpoint: unknown }>();
  /** The part that the last edit has placed. The drawing lights its wires. */
  const justPlaced = computed(() =>
    placed.value?.checkpoint === document.current?.workspace.history.checkpoint ? placed.value?.part : undefined,
  );

  /** Starts the tool that places the part. Where there is nothing to place it on, that is the draw tool. */
  function take(part: Part | undefined): void {
    if (!part) tool.choose('select');
    else if (isBlank()) tool.choose('draw');
    else if (isSplice(part)) startSplice(readSplice(part));
    else usePlacing().start('part', { part });
  }

  function notePlaced(part: Part): void {
    placed.value = { part, checkpoint: document.workspace!.history.checkpoint };
  }

  /** While a branch is being drawn, a connector goes to its end. */
  function choose(part: Part): void {
    wanted.value = part;
    if (!pen.start || isSplice(part)) return take(part);
    pen.placeAtStart(part, () => {
      notePlaced(part);
      if (waiting.value.every(isSplice)) take(waiting.value[0]);
    });
  }

  watch([inHand, waiting], ([, now], [part, before]) => {
    const isPlaced = isOpen.value && part?.exists && !now.includes(part) && now.length === before.length - 1;
    if (!isPlaced || tool.tool !== 'select' || justPlaced.value) return;
    notePlaced(part);
    // The parts that the user has passed over come round again at the end.
    take(now[before.indexOf(part)] ?? now[0]);
  });

  // A harness that was saved before it was drawn opens with its tray.
  watch(
    () => document.workspace?.history,
    () => {
      placed.value = wanted.value = undefined;
      isOpen.value = isBlank();
      isOpen.value = waiting.value.length > 0;
    },
    { immediate: true },
  );

  function open(): void {
    isOpen.value = true;
    take(waiting.value[0]);
  }

  return { isOpen, waiting, wireCounts, inHand, justPlaced, open, choose };
});
