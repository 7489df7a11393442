import { traceStartFor } from '../../../core/harness/connectors/potential';
import { actOn, defineFeature, whileOpen } from '../../app/feature';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { connectorsActions } from './actions';
import CavitiesTab from './CavitiesTab.vue';
import CavityDialog from './CavityDialog.vue';
import { useTerminalChoice } from './terminals/terminal-choice';
import TerminalsDialog from './terminals/TerminalsDialog.vue';
import { useTrace } from './trace';

export const feature = defineFeature(connectorsActions, {
  bottomTabs: [{ id: 'cavities', title: 'Cavities', order: 20, component: CavitiesTab }],
  dialogs: [CavityDialog, whileOpen(() => useTerminalChoice().isOpen, TerminalsDialog)],
  handlers() {
    const [isOpen, { element }] = [useDocument().current, useSelection()];
    const start = isOpen && element && traceStartFor(element);
    return {
      trace: actOn(start, (from) => useTrace().from(from)),
      chooseTerminals: [isOpen, () => useTerminalChoice().open()],
      showCavities: [isOpen, () => (useShell().bottomTab = 'cavities')],
    };
  },
});
