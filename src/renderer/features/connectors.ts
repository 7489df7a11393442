import { connectors } from '../../bridge/areas/connectors';
import { traceStartFor } from '../../core/harness/connectors/potential';
import { defineFeature } from '../feature';
import CavitiesTab from '../panels/connectors/CavitiesTab.vue';
import CavityDialog from '../panels/connectors/CavityDialog.vue';
import { useDocument } from '../stores/document';
import { useSelection } from '../stores/selection';
import { useShell } from '../stores/shell';
import { useTrace } from '../stores/trace';

export const feature = defineFeature(connectors, {
  bottomTabs: [{ id: 'cavities', title: 'Cavities', order: 20, component: CavitiesTab }],
  dialogs: [CavityDialog],
  handlers() {
    const [isOpen, { element }] = [useDocument().current, useSelection()];
    const start = isOpen && element && traceStartFor(element);
    return {
      trace: [start, () => useTrace().from(start!)],
      showCavities: [isOpen, () => (useShell().bottomTab = 'cavities')],
    };
  },
});
