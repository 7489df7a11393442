import { defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { librariesActions } from './actions';
import LibrariesDialog from './LibrariesDialog.vue';
import { useLibrariesDialog } from './store';

export const feature = defineFeature(librariesActions, {
  dialogs: [LibrariesDialog],
  handlers: () => ({ showLibraries: [useDocument().workspace, () => (useLibrariesDialog().isOpen = true)] }),
});
