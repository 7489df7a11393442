import { defineAsyncComponent } from 'vue';
import { defineFeature, whileOpen } from '../../app/feature';
import { useDrawing } from '../../drawing/store';
import { formboardActions } from './actions';
import { useFormboard } from './store';

const FormboardDialog = defineAsyncComponent(() => import('./FormboardDialog.vue'));

export const feature = defineFeature(formboardActions, {
  dialogs: [whileOpen(() => useFormboard().isOpen, FormboardDialog)],
  handlers: () => ({ formboard: [useDrawing().topology, () => (useFormboard().isOpen = true)] }),
});
