import { optimiser } from '../../bridge/areas/optimiser';
import { defineFeature } from '../feature';
import OptimiserPanel from '../panels/optimiser/OptimiserPanel.vue';
import { useDrawing } from '../stores/drawing';
import { OPTIMISER_TAB, useOptimiser } from '../stores/optimiser';
import { useSpliceRules } from '../stores/splice-rules';

export const feature = defineFeature(optimiser, {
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
