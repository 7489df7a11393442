import { defineActions } from '../../app/feature';

export const wiresActions = defineActions({
  actions: {
    newWire: { label: 'New wire part…', needs: 'a VEC file to hold the part' },
    editWire: { label: 'Edit wire…', needs: 'a selected wire or wire part', on: ['element'] },
    writeLengths: { label: 'Write lengths of all wires', needs: 'a file with a harness' },
  },
  menus: { Wires: [['newWire', 'editWire'], ['writeLengths']] },
});
