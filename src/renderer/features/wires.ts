import { wires } from '../../bridge/areas/wires';
import { wireSpecificationFor } from '../../core/harness/wires/cables';
import { defineFeature } from '../feature';
import WireDialog from '../panels/wires/WireDialog.vue';
import { useDocument } from '../stores/document';
import { useDrawing } from '../stores/drawing';
import { useSelection } from '../stores/selection';
import { useWireEditor } from '../stores/wire-editor';

export const feature = defineFeature(wires, {
  dialogs: [WireDialog],
  handlers() {
    const [workspace, { element }] = [useDocument().current?.workspace, useSelection()];
    const wire = workspace && element && wireSpecificationFor(workspace, element);
    return {
      newWire: [workspace?.mainFile, () => useWireEditor().open()],
      editWire: [wire, () => useWireEditor().open(wire)],
      writeLengths: [useDrawing().topology, () => useDocument().runLong('Write lengths', [{ op: 'writeLengths' }])],
    };
  },
});
