import { defineActions } from '../../app/feature';

export const wiresActions = defineActions({
  actions: {
    newWire: { label: 'New wire part…' },
    editWire: { label: 'Edit wire…' },
    writeLengths: { label: 'Write lengths of all wires' },
  },
  menus: { Wires: [['newWire', 'editWire'], ['writeLengths']] },
});
