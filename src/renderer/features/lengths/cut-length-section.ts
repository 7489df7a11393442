import type { Section } from '../inspector/section';
import CutLength from './CutLength.vue';
import { wireProps } from './wire-props';

export const section: Section = { order: 30, component: CutLength, propsFor: wireProps };
