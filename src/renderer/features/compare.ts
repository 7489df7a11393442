import { compare } from '../../bridge/areas/compare';
import { defineFeature } from '../feature';

export const feature = defineFeature(compare, { handlers: () => ({}) });
