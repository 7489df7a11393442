import { defineFeature } from '../../app/feature';
import { useDrawing } from '../../drawing/store';
import { trayActions } from './actions';
import { useTray } from './store';
import TrayBanner from './TrayBanner.vue';

export const feature = defineFeature(trayActions, {
  banners: [TrayBanner],
  handlers: () => ({ showTray: [useDrawing().topology, () => useTray().open()] }),
});
