import { reports } from '../../bridge/areas/reports';
import { defineFeature } from '../feature';

export const feature = defineFeature(reports, { handlers: () => ({}) });
