import { defineFeature } from '../../app/feature';
import { wireListActions } from './actions';
import { useIncomingList } from './incoming-list';

export const feature = defineFeature(wireListActions, {
  handlers: () => ({ importWireList: [true, () => useIncomingList().choose()] }),
});
