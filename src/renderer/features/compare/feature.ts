import { defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { compareActions } from './actions';
import ChangesBadge from './ChangesBadge.vue';
import ChangesPanel from './ChangesPanel.vue';
import { CHANGES_TAB, useCompare } from './store';

export const feature = defineFeature(compareActions, {
  bottomTabs: [{ id: CHANGES_TAB, title: 'Changes', order: 40, component: ChangesPanel, badge: ChangesBadge }],
  handlers() {
    const [{ workspace }, store] = [useDocument(), useCompare()];
    return {
      compareWith: [workspace, store.withFile],
      compareSinceOpening: [workspace, store.sinceOpening],
      compareAgain: [store.isStale && !store.isBusy, store.compareSoon],
      compareSwap: [store.other && !store.other.isOpening, store.swap],
      compareStop: [store.other, store.stop],
    };
  },
});
