import { defineFeature, type ActionHandler } from '../../app/feature';
import { useDocument } from '../../document/document';
import { panelsActions } from './actions';
import { usePanels, type PanelPlace } from './store';

export const feature = defineFeature(panelsActions, {
  handlers() {
    const [{ workspace }, panels] = [useDocument(), usePanels()];
    const toggle = (place: PanelPlace): ActionHandler => [
      workspace && panels.canFold(place),
      () => panels.toggle(place),
    ];
    return {
      toggleLeftPanel: toggle('left'),
      toggleBottomPanel: toggle('bottom'),
      toggleRightPanel: toggle('right'),
      resetPanels: [workspace, panels.reset],
    };
  },
});
