import { defineFeature } from '../../app/feature';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { wireTableActions } from './actions';
import WireTable from './WireTable.vue';

const WIRES_TAB = 'wires';

export const feature = defineFeature(wireTableActions, {
  bottomTabs: [{ id: WIRES_TAB, title: 'Wires', order: 15, component: WireTable }],
  handlers: () => ({ showWires: [useDocument().workspace, () => (useShell().bottomTab = WIRES_TAB)] }),
});
