import { optimiser } from '../../bridge/areas/optimiser';
import { defineFeature } from '../feature';

export const feature = defineFeature(optimiser, { handlers: () => ({}) });
