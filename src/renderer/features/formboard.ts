import { formboard } from '../../bridge/areas/formboard';
import { defineFeature } from '../feature';

export const feature = defineFeature(formboard, { handlers: () => ({}) });
