import type { InspectorSection } from '../inspector/section';
import CutLength from './CutLength.vue';
import { wireProps } from './wire-props';

export const section: InspectorSection = { order: 30, component: CutLength, propsFor: wireProps };
