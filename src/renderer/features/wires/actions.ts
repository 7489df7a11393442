import { defineArea } from '../../../bridge/area';

export const wires = defineArea({
  actions: {
    newWire: { label: 'New wire part…' },
    editWire: { label: 'Edit wire…' },
    writeLengths: { label: 'Write lengths of all wires' },
  },
  menus: { Wires: [['newWire', 'editWire'], ['writeLengths']] },
});
