// Which tool is active, and the place on the harness that it points at.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useDocument } from '../../../document/document';
import { useSelection } from '../../../document/selection';
import { useDrawing } from '../../store';
import type { Tool } from '../tool';
import { pickOfSpot, type PickedPlace } from './pick';
import { parseMeasure, withMeasure, type ToolSpot } from './spot';

const PLACING_TOOLS = ['part', 'clips', 'protection', 'dimension', 'measure'] as const;
export type PlacingTool = (typeof PLACING_TOOLS)[number];
export type ToolName = 'select' | 'splice' | 'split' | 'paste' | 'draw' | 'wire' | 'mandatory' | PlacingTool;

export const useTool = defineStore('tool', () => {
  const [document, drawing, selection] = [useDocument(), useDrawing(), useSelection()];
  const tool = ref<ToolName>('select');
  /** Rises each time that a tool is chosen, even if it was active already. */
  const starts = ref(0);
  /** The tool that stands in for the chosen one while something is dragged in the drawing. */
  const drag = shallowRef<Tool>();
  /** Set while a part is dragged in from a list. */
  const isCarrying = ref(false);

  const pointed = shallowRef<ToolSpot>();
  /** The node or part's location that the pointer has snapped to. It wins over the segment under it. */
  const snap = shallowRef<PickedPlace>();
  /** The middle of the selected segment, which the keyboard works on while the pointer is on no segment. */
  const selectedSpot = shallowRef<ToolSpot>();
  /** An offset that the user is typing; it overrides the pointer. */
  const typed = ref('');
  /** Set while what is typed is the length of a new segment, and not an offset. */
  const isTypingLength = ref(false);
  const fromEnd = ref(false);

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

  function forget(): void {
    drag.value = pointed.value = selectedSpot.value = snap.value = undefined;
    typed.value = '';
    isCarrying.value = false;
  }

  function choose(next: ToolName): void {
    tool.value = next;
    forget();
    fromEnd.value = false;
    starts.value++;
    selection.hover(undefined);
  }

  // A spot names segments that the next change may remove.
  const history = () => document.current?.workspace.history;
  watch([history, () => history()?.checkpoint, () => drawing.topology], () => choose('select'), { flush: 'sync' });

  return {
    tool,
    starts,
    isPlacing: computed(() => (PLACING_TOOLS as readonly string[]).includes(tool.value)),
    drag,
    isCarrying,
    pointed,
    snap,
    selectedSpot,
    typed,
    isTypingLength,
    fromEnd,
    spot,
    pick,
    choose,
    forget,
  };
});
