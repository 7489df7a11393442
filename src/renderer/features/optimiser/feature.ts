import { defineFeature } from '../../app/feature';
import { useDrawing } from '../../drawing/store';
import { optimiserActions } from './actions';
import OptimiserPanel from './OptimiserPanel.vue';
import { useSpliceRules } from './splice-rules';
import { OPTIMISER_TAB, useOptimiser } from './store';

export const feature = defineFeature(optimiserActions, {
  bottomTabs: [{ id: OPTIMISER_TAB, title: 'Splice optimiser', order: 20, component: OptimiserPanel }],
  handlers() {
    const [store, rules] = [useOptimiser(), useSpliceRules()];
    const { selectedSplices: splices, selectedSegments: segments } = rules;
    return {
      optimiseSplices: [useDrawing().topology, () => store.review(undefined)],
      optimiseSelectedSplices: [splices.length > 0, () => store.review(splices)],
      toggleSpliceLock: [splices.length > 0, () => rules.toggleLock(splices)],
      toggleSegmentExclusion: [segments.length > 0, () => rules.toggleExclusion(segments)],
    };
  },
});
