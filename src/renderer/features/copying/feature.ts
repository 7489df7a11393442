import { actOn, defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';
import { useTool } from '../../drawing/tools/shared/store';
import { copyingActions } from './actions';
import { branchStartFor } from './branch-start';
import PasteKey from './PasteKey.vue';
import { useCopying } from './store';

export const feature = defineFeature(copyingActions, {
  dialogs: [PasteKey],
  handlers() {
    const [copying, { elements }, { topology }] = [useCopying(), useSelection(), useDrawing()];
    const start = useDocument().current && topology && elements.length === 1 && branchStartFor(elements[0]!);
    return {
      copyBranch: actOn(start, copying.copy),
      pasteBranch: [topology && copying.clipboard, () => useTool().choose('paste')],
      duplicateBranch: actOn(start, copying.duplicate),
    };
  },
});
