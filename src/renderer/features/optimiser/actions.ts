import { defineActions } from '../../app/feature';

export const optimiserActions = defineActions({
  actions: {
    optimiseSplices: { label: 'Optimise all splices…' },
    optimiseSelectedSplices: { label: 'Optimise the selected splices…' },
    toggleSpliceLock: { label: 'Lock or unlock the splice for the optimiser' },
    toggleSegmentExclusion: { label: 'Exclude or allow the segment for splices' },
  },
  menus: { Wires: [['optimiseSplices', 'optimiseSelectedSplices', 'toggleSpliceLock', 'toggleSegmentExclusion']] },
});
