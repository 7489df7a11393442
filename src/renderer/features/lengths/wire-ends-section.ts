import type { InspectorSection } from '../inspector/section';
import { wireProps } from './wire-props';
import WireEnds from './WireEnds.vue';

export const section: InspectorSection = { order: 35, component: WireEnds, propsFor: wireProps };
