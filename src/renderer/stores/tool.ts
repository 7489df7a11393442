// The pointing half of the splice and split tools, and of dragging a splice.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { bodyLengthOf } from '../../core/commands/place-splice';
import type { SegmentPosition } from '../../core/harness/positions';
import { movesOriented, wholeSegment } from '../../core/harness/splice-host';
import type { Splice } from '../../core/harness/splices';
import { extentOf } from '../../core/harness/topology';
import {
  isMeasurable,
  keepsFacing,
  locationOf,
  parseMeasure,
  snapped,
  spotAt,
  withMeasure,
  type Spot,
} from '../topology/spot';
import { useDocument } from './document';
import { useDrawing } from './drawing';
import { useMessages } from './messages';
import { useSelection } from './selection';
import { useSpliceForm } from './splice-form';

export const useTool = defineStore('tool', () => {
  const [document, drawing, selection, form] = [useDocument(), useDrawing(), useSelection(), useSpliceForm()];
  const tool = ref<'select' | 'splice' | 'split'>('select');
  const dragged = shallowRef<Splice>();
  const pointed = shallowRef<Spot>();
  /** The middle of the selected segment, for the keyboard while the pointer is on none. */
  const offered = shallowRef<Spot>();
  /** An offset that the user is typing; it overrides the pointer. */
  const typed = ref('');
  const fromEnd = ref(false);

  const bodyMm = computed(() => {
    if (dragged.value) return movesOriented(dragged.value) ? bodyLengthOf(dragged.value) : 0;
    return tool.value === 'splice' ? form.bodyMm : 0;
  });
  const spot = computed(() => {
    const base = pointed.value ?? offered.value;
    const at = base && { ...base, fromEnd: fromEnd.value };
    const measure = parseMeasure(typed.value);
    return at && measure !== undefined ? withMeasure(at, measure) : at;
  });

  function choose(next: typeof tool.value): void {
    tool.value = next;
    dragged.value = undefined;
    typed.value = '';
    fromEnd.value = false;
    pointed.value = undefined;
    const segment = next === 'select' ? undefined : selection.element?.as('TopologySegment');
    offered.value = segment && {
      host: wholeSegment(segment),
      offsetMm: Math.round(extentOf(segment) / 2),
      fromEnd: false,
    };
    selection.hover(undefined);
  }

  function startSplice(splice: Splice | undefined): void {
    form.start(splice);
    choose('splice');
  }

  function pointAt(position: SegmentPosition | undefined, mmPerPixel: number): void {
    if (typed.value) return;
    const at = position && spotAt(position, dragged.value ?? (tool.value === 'splice' ? form.existing : undefined));
    pointed.value = at && snapped({ ...at, fromEnd: fromEnd.value }, mmPerPixel, bodyMm.value);
  }

  /** A click, the drop of a drag, or Enter after typing. */
  function confirm(): void {
    const [at, splice, text] = [spot.value, dragged.value, typed.value];
    typed.value = '';
    if (text && parseMeasure(text) === undefined)
      return useMessages().fail('Nothing was placed', `"${text}" is not a length`);
    dragged.value = pointed.value = offered.value = undefined;
    if (!at) return;
    const { segment } = at.host[0]!;
    if (!isMeasurable(at))
      return useMessages().fail('Nothing can be placed there', `segment "${segment.name}" has no length`);
    const where = { at: locationOf(at), member: document.memberOf(segment) };
    if (splice) {
      const shape = { kind: splice.kind, oriented: movesOriented(splice), flipped: keepsFacing(splice, at) };
      document.run({ op: 'placeSplice', name: splice.part.id, ...shape, ...where });
    } else if (tool.value === 'split') document.run({ op: 'splitSegment', ...where });
    else form.setSpot(at);
  }

  /** A click beside the harness takes nothing. */
  function confirmPointed(): void {
    if (pointed.value || dragged.value) confirm();
  }

  // A spot names segments that the next change may remove.
  const history = () => document.current?.workspace.history;
  watch([history, () => history()?.checkpoint, () => drawing.topology], () => choose('select'), { flush: 'sync' });

  return { tool, dragged, typed, fromEnd, spot, bodyMm, choose, startSplice, pointAt, confirm, confirmPointed };
});
