import { documents } from '../../bridge/areas/documents';
import { defineFeature } from '../feature';

export const feature = defineFeature(documents, { handlers: () => ({}) });
