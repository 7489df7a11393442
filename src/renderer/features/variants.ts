import { variants } from '../../bridge/areas/variants';
import { defineFeature } from '../feature';

export const feature = defineFeature(variants, { handlers: () => ({}) });
