import { defineFeature } from '../../app/feature';
import { helpActions } from './actions';
import { useHelp } from './store';

// App.vue mounts the dialogs, because they must also open while no file is.
export const feature = defineFeature(helpActions, {
  handlers: () => ({
    userGuide: [true, () => (useHelp().page = 'guide.md')],
    showKeys: [true, () => (useHelp().page = 'keys.md')],
    about: [true, () => (useHelp().isAboutOpen = true)],
  }),
});
