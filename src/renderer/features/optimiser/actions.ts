import { defineActions } from '../../app/feature';

export const optimiserActions = defineActions({
  actions: {
    optimiseSplices: { label: 'Optimise all splices…', needs: 'a file with a harness' },
    optimiseSelectedSplices: {
      label: 'Optimise the selected splices…',
      needs: 'selected splices',
      on: ['splice', 'several'],
    },
    toggleSpliceLock: {
      label: 'Lock or unlock the splice for the optimiser',
      needs: 'selected splices',
      on: ['splice', 'several'],
    },
    toggleSegmentExclusion: {
      label: 'Exclude or allow the segment for splices',
      needs: 'selected segments',
      on: ['segment', 'several'],
    },
  },
  menus: { Wires: [['optimiseSplices', 'optimiseSelectedSplices', 'toggleSpliceLock', 'toggleSegmentExclusion']] },
});
