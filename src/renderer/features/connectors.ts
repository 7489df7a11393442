import { connectors } from '../../bridge/areas/connectors';
import { defineFeature } from '../feature';

export const feature = defineFeature(connectors, { handlers: () => ({}) });
