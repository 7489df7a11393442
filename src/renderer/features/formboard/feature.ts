import { defineFeature } from '../../app/feature';
import { useDrawing } from '../../drawing/store';
import { formboardActions } from './actions';
import FormboardGate from './FormboardGate.vue';
import { useFormboard } from './store';

export const feature = defineFeature(formboardActions, {
  dialogs: [FormboardGate],
  handlers: () => ({ formboard: [useDrawing().topology, () => (useFormboard().isOpen = true)] }),
});
