import { defineFeature, whileOpen } from '../../app/feature';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { replacementActions } from './actions';
import ReplaceDialog from './ReplaceDialog.vue';
import { replaceableAmong, useReplacement } from './store';

export const feature = defineFeature(replacementActions, {
  dialogs: [whileOpen(() => useReplacement().isOpen, ReplaceDialog)],
  handlers() {
    const parts = useDocument().current ? replaceableAmong(useSelection().elements) : [];
    return { replacePart: [parts.length > 0, () => useReplacement().open(parts)] };
  },
});
