import { inspection } from '../../bridge/areas/inspection';
import { defineFeature } from '../feature';

export const feature = defineFeature(inspection, { handlers: () => ({}) });
