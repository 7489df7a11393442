import { compare } from '../../bridge/areas/compare';
import { defineFeature } from '../feature';
import ChangesBadge from '../panels/compare/ChangesBadge.vue';
import ChangesPanel from '../panels/compare/ChangesPanel.vue';
import { CHANGES_TAB, useCompare } from '../stores/compare';
import { useDocument } from '../stores/document';

export const feature = defineFeature(compare, {
  bottomTabs: [{ id: CHANGES_TAB, title: 'Changes', order: 40, component: ChangesPanel, badge: ChangesBadge }],
  handlers() {
    const [{ workspace }, store] = [useDocument(), useCompare()];
    return {
      compareWith: [workspace, store.withFile],
      compareSinceOpening: [workspace, store.sinceOpening],
      compareAgain: [store.isStale && !store.isBusy, store.renewSoon],
      compareSwap: [store.other && !store.other.isOpening, store.swap],
      compareStop: [store.other, store.stop],
    };
  },
});
