// Which tool is in hand, and where it points.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { bodyLengthOf } from '../../../core/commands/splices/place-splice';
import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { hostLength, movesOriented, wholeSegment } from '../../../core/harness/splices/splice-host';
import type { Splice } from '../../../core/harness/splices/splices';
import type { SegmentPosition } from '../../../core/harness/topology/positions';
import { extentOf } from '../../../core/harness/topology/topology';
import { mm } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSpliceForm } from '../../features/splices/splice-form';
import {
  isMeasurable,
  keepsFacing,
  locationOf,
  parseMeasure,
  whyNoMeasure,
  snapped,
  spotAt,
  withMeasure,
  type Spot,
} from '../spot';
import { useDrawing } from '../store';
import { useDrawTool } from './draw-tool';
import { pickOfLocation, pickOfNode, pickOfSpot, slideCommand, type Pick, type Slide } from './pick';
import { usePlacing } from './placing';

export const PLACING_TOOLS = ['part', 'clips', 'protection', 'dimension', 'measure'] as const;
export type PlacingTool = (typeof PLACING_TOOLS)[number];
export type ToolName = 'select' | 'splice' | 'split' | 'draw' | 'wire' | 'mandatory' | PlacingTool;

export const useTool = defineStore('tool', () => {
  const [document, drawing, selection, form] = [useDocument(), useDrawing(), useSelection(), useSpliceForm()];
  const tool = ref<ToolName>('select');
  const slid = shallowRef<Slide>();
  /** A node or a part's location wins over the segment under it. */
  const snap = shallowRef<Pick>();
  /** Set while a part is dragged in from a list. */
  const isCarrying = ref(false);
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
  const isPlacing = computed(() => (PLACING_TOOLS as readonly string[]).includes(tool.value));
  const isTypingLength = computed((): boolean => tool.value === 'draw' && !!useDrawTool().start);
  const spot = computed(() => {
    const base = pointed.value ?? offered.value;
    const at = base && { ...base, fromEnd: fromEnd.value };
    const measure = isTypingLength.value ? undefined : parseMeasure(typed.value);
    return at && measure !== undefined ? withMeasure(at, measure) : at;
  });

  const pick = computed(() =>
    snap.value && (!typed.value || isTypingLength.value || !spot.value)
      ? snap.value
      : spot.value && pickOfSpot(spot.value),
  );

  function offerSelection(): void {
    const element =
      tool.value === 'select' || tool.value === 'wire' || tool.value === 'mandatory' ? undefined : selection.element;
    const segment = element?.as('TopologySegment');
    offered.value = segment && {
      host: wholeSegment(segment),
      offsetMm: Math.round(extentOf(segment) / 2),
      fromEnd: false,
    };
    const node = isPlacing.value || tool.value === 'draw' ? element?.as('TopologyNode') : undefined;
    const part = tool.value === 'dimension' || tool.value === 'measure' ? element?.as('OccurrenceOrUsage') : undefined;
    const [location] = part ? pointLocationsOf(part) : [];
    snap.value = node ? pickOfNode(node) : location && pickOfLocation({ part: part!, location });
  }

  function forget(): void {
    dragged.value = slid.value = pointed.value = offered.value = snap.value = undefined;
    typed.value = '';
    isCarrying.value = false;
  }

  function choose(next: ToolName): void {
    tool.value = next;
    forget();
    fromEnd.value = false;
    offerSelection();
    selection.hover(undefined);
  }

  function startSplice(splice: Splice | undefined): void {
    form.start(splice);
    choose('splice');
  }

  function pointAt(position: SegmentPosition | undefined, mmPerPixel: number, near?: Pick): void {
    if (typed.value && !isTypingLength.value) return;
    snap.value = near;
    if (tool.value === 'draw') offered.value = undefined;
    const at = position && spotAt(position, dragged.value ?? (tool.value === 'splice' ? form.existing : undefined));
    pointed.value = at && snapped({ ...at, fromEnd: fromEnd.value }, mmPerPixel, bodyMm.value);
  }

  function refuseUnmeasured({ host }: Spot): void {
    useMessages().fail('Nothing can be placed there', `segment "${host[0]!.segment.name}" has no length`);
  }

  /** A click, the drop of a drag, or Enter after typing. */
  function confirm(): void {
    const [at, picked, splice, slide, text] = [spot.value, pick.value, dragged.value, slid.value, typed.value];
    const [isLength, typedMm] = [isTypingLength.value, parseMeasure(text)];
    const isOff = at && typedMm !== undefined && !isLength && typedMm > hostLength(at.host);
    forget();
    if (text && typedMm === undefined) return useMessages().fail('Nothing was placed', whyNoMeasure(text));
    if (slide || isPlacing.value || tool.value === 'draw') {
      if (isOff) return useMessages().fail('Nothing was placed', `the segment is only ${mm(hostLength(at.host))} long`);
      if (at && !picked?.position.node && !isMeasurable(at)) return refuseUnmeasured(at);
      if (tool.value === 'draw') useDrawTool().confirm(picked, isLength ? typedMm : undefined);
      else if (picked && slide)
        document.runAll('Move part', [slideCommand(slide, picked, document.memberOf(slide.part))]);
      else if (picked) usePlacing().add(picked);
      return;
    }
    if (!at) return;
    const { segment } = at.host[0]!;
    if (!isMeasurable(at)) return refuseUnmeasured(at);
    const where = { at: locationOf(at), member: document.memberOf(segment) };
    if (splice) {
      const shape = { kind: splice.kind, oriented: movesOriented(splice), flipped: keepsFacing(splice, at) };
      document.run({ op: 'placeSplice', name: splice.part.id, ...shape, ...where });
    } else if (tool.value === 'split') document.run({ op: 'splitSegment', ...where });
    else form.setSpot(at);
  }

  /** A click beside the harness takes nothing. */
  function confirmPointed(): void {
    if (pointed.value || snap.value || dragged.value || tool.value === 'draw') confirm();
    else if (slid.value || isCarrying.value) forget();
  }

  // A spot names segments that the next change may remove.
  const history = () => document.current?.workspace.history;
  watch([history, () => history()?.checkpoint, () => drawing.topology], () => choose('select'), { flush: 'sync' });

  watch(() => selection.reveals, offerSelection);

  return {
    tool,
    isPlacing,
    isTypingLength,
    isCarrying,
    slid,
    pick,
    dragged,
    typed,
    fromEnd,
    spot,
    bodyMm,
    choose,
    startSplice,
    pointAt,
    confirm,
    confirmPointed,
  };
});
