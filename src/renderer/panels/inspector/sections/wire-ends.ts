import WireEnds from '../WireEnds.vue';
import type { Section } from '../section';
import { wireProps } from '../wire-props';

export const section: Section = { order: 35, component: WireEnds, propsFor: wireProps };
