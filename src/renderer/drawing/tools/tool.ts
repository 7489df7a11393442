// Which tool is active, and where it points.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { movesOriented, wholeSegment } from '../../../core/harness/splices/splice-segments';
import { bodyLengthOf, type Splice } from '../../../core/harness/splices/splices';
import type { SegmentPosition } from '../../../core/harness/topology/positions';
import { extentOf } from '../../../core/harness/topology/topology';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSpliceForm } from '../../features/splices/splice-form';
import { parseMeasure, snapped, spotAt, withMeasure, type ToolSpot } from '../spot';
import { useDrawing } from '../store';
import { pickOfLocation, pickOfNode, pickOfSpot, type PickedPlace, type DraggedLocation } from './pick';

const PLACING_TOOLS = ['part', 'clips', 'protection', 'dimension', 'measure'] as const;
export type PlacingTool = (typeof PLACING_TOOLS)[number];
export type ToolName = 'select' | 'splice' | 'split' | 'draw' | 'wire' | 'mandatory' | PlacingTool;

export const useTool = defineStore('tool', () => {
  const [document, drawing, selection, form] = [useDocument(), useDrawing(), useSelection(), useSpliceForm()];
  const tool = ref<ToolName>('select');
  const draggedLocation = shallowRef<DraggedLocation>();
  /** The node or part's location that the pointer has snapped to. It wins over the segment under it. */
  const snap = shallowRef<PickedPlace>();
  /** Set while a part is dragged in from a list. */
  const isCarrying = ref(false);
  const dragged = shallowRef<Splice>();
  const pointed = shallowRef<ToolSpot>();
  /** The middle of the selected segment, which the keyboard works on while the pointer is on no segment. */
  const selectedSpot = shallowRef<ToolSpot>();
  /** An offset that the user is typing; it overrides the pointer. */
  const typed = ref('');
  const fromEnd = ref(false);

  const bodyMm = computed(() => {
    if (dragged.value) return movesOriented(dragged.value) ? bodyLengthOf(dragged.value) : 0;
    return tool.value === 'splice' ? form.bodyMm : 0;
  });
  const isPlacing = computed(() => (PLACING_TOOLS as readonly string[]).includes(tool.value));
  /** Set by the draw tool once a segment is begun: what is typed is then its length, not an offset. */
  const isTypingLength = ref(false);
  const spot = computed(() => {
    const base = pointed.value ?? selectedSpot.value;
    const at = base && { ...base, fromEnd: fromEnd.value };
    const measure = isTypingLength.value ? undefined : parseMeasure(typed.value);
    return at && measure !== undefined ? withMeasure(at, measure) : at;
  });

  const pick = computed(() =>
    snap.value && (!typed.value || isTypingLength.value || !spot.value)
      ? snap.value
      : spot.value && pickOfSpot(spot.value),
  );

  function pointAtSelection(): void {
    const element =
      tool.value === 'select' || tool.value === 'wire' || tool.value === 'mandatory' ? undefined : selection.element;
    const segment = element?.as('TopologySegment');
    selectedSpot.value = segment && {
      segments: wholeSegment(segment),
      offsetMm: Math.round(extentOf(segment) / 2),
      fromEnd: false,
    };
    const node = isPlacing.value || tool.value === 'draw' ? element?.as('TopologyNode') : undefined;
    const part = tool.value === 'dimension' || tool.value === 'measure' ? element?.as('OccurrenceOrUsage') : undefined;
    const [location] = part ? pointLocationsOf(part) : [];
    snap.value = node ? pickOfNode(node) : location && pickOfLocation({ part: part!, location });
  }

  function forget(): void {
    dragged.value = draggedLocation.value = pointed.value = selectedSpot.value = snap.value = undefined;
    typed.value = '';
    isCarrying.value = false;
  }

  function choose(next: ToolName): void {
    tool.value = next;
    forget();
    fromEnd.value = false;
    pointAtSelection();
    selection.hover(undefined);
  }

  function startSplice(splice: Splice | undefined): void {
    form.start(splice);
    choose('splice');
  }

  function pointAt(position: SegmentPosition | undefined, mmPerPixel: number, near?: PickedPlace): void {
    if (typed.value && !isTypingLength.value) return;
    snap.value = near;
    if (tool.value === 'draw') selectedSpot.value = undefined;
    const at = position && spotAt(position, dragged.value ?? (tool.value === 'splice' ? form.existing : undefined));
    pointed.value = at && snapped({ ...at, fromEnd: fromEnd.value }, mmPerPixel, bodyMm.value);
  }

  // A spot names segments that the next change may remove.
  const history = () => document.current?.workspace.history;
  watch([history, () => history()?.checkpoint, () => drawing.topology], () => choose('select'), { flush: 'sync' });

  watch(() => selection.reveals, pointAtSelection);

  return {
    tool,
    isPlacing,
    isTypingLength,
    isCarrying,
    draggedLocation,
    pick,
    dragged,
    typed,
    fromEnd,
    spot,
    bodyMm,
    choose,
    startSplice,
    pointAt,
    isOnHarness: computed(() => !!(pointed.value ?? snap.value)),
    forget,
  };
});
