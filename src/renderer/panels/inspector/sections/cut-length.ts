import CutLength from '../CutLength.vue';
import type { Section } from '../section';
import { wireProps } from '../wire-props';

export const section: Section = { order: 30, component: CutLength, propsFor: wireProps };
