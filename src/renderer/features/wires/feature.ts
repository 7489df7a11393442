import { wireSpecificationFor } from '../../../core/harness/wires/cables';
import { defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';
import { wiresActions } from './actions';
import { useWireEditor } from './wire-editor';
import WireDialog from './WireDialog.vue';

export const feature = defineFeature(wiresActions, {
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
