// What a click, a drop or Enter does with the active tool.
import { chainLength, movesOriented } from '../../../core/harness/splices/splice-segments';
import { mm } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSpliceForm } from '../../features/splices/splice-form';
import { isMeasurable, keepsFacing, locationOf, parseMeasure, whyNoMeasure, type ToolSpot } from '../spot';
import { useDrawTool } from './draw-tool';
import { slideCommand } from './pick';
import { usePlacing } from './placing';
import { useTool } from './tool';

function refuseUnmeasured({ segments }: ToolSpot): void {
  useMessages().fail('Nothing can be placed there', `segment "${segments[0]!.segment.name}" has no length`);
}

export function confirmTool(): void {
  const [document, store] = [useDocument(), useTool()];
  const {
    tool,
    spot: at,
    pick: picked,
    dragged: splice,
    draggedLocation: slide,
    typed,
    isTypingLength,
    isPlacing,
  } = store;
  const typedMm = parseMeasure(typed);
  const isOff = at && typedMm !== undefined && !isTypingLength && typedMm > chainLength(at.segments);
  store.forget();
  if (typed && typedMm === undefined) return useMessages().fail('Nothing was placed', whyNoMeasure(typed));
  if (slide || isPlacing || tool === 'draw') {
    if (isOff)
      return useMessages().fail('Nothing was placed', `the segment is only ${mm(chainLength(at.segments))} long`);
    if (at && !picked?.position.node && !isMeasurable(at)) return refuseUnmeasured(at);
    if (tool === 'draw') useDrawTool().confirm(picked, isTypingLength ? typedMm : undefined);
    else if (picked && slide)
      document.runAll('Move part', [slideCommand(slide, picked, document.memberOf(slide.part))]);
    else if (picked) usePlacing().add(picked);
    return;
  }
  if (!at) return;
  const { segment } = at.segments[0]!;
  if (!isMeasurable(at)) return refuseUnmeasured(at);
  const where = { at: locationOf(at), member: document.memberOf(segment) };
  if (splice) {
    const shape = { kind: splice.kind, oriented: movesOriented(splice), flipped: keepsFacing(splice, at) };
    document.run({ op: 'placeSplice', name: splice.part.id, ...shape, ...where });
  } else if (tool === 'split') document.run({ op: 'splitSegment', ...where });
  else useSpliceForm().setSpot(at);
}

/** Confirms a click or a drop. Beside the harness, it places nothing and ends a drag. */
export function confirmAtPointer(): void {
  const store = useTool();
  if (store.isOnHarness || store.dragged || store.tool === 'draw') confirmTool();
  else if (store.draggedLocation || store.isCarrying) store.forget();
}
