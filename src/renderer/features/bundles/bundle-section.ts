import type { Section } from '../inspector/section';
import SegmentBundle from './SegmentBundle.vue';

export const section: Section = {
  order: 60,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentBundle,
};
