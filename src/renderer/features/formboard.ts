import { formboard } from '../../bridge/areas/formboard';
import { defineFeature } from '../feature';
import FormboardGate from '../panels/formboard/FormboardGate.vue';
import { useDrawing } from '../stores/drawing';
import { useFormboard } from '../stores/formboard';

export const feature = defineFeature(formboard, {
  dialogs: [FormboardGate],
  handlers: () => ({ formboard: [useDrawing().topology, () => (useFormboard().isOpen = true)] }),
});
