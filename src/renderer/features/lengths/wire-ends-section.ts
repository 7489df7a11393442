import type { Section } from '../inspector/section';
import { wireProps } from './wire-props';
import WireEnds from './WireEnds.vue';

export const section: Section = { order: 35, component: WireEnds, propsFor: wireProps };
