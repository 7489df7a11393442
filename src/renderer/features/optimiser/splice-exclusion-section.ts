import type { Section } from '../inspector/section';
import SegmentExclusion from './SegmentExclusion.vue';

export const section: Section = {
  order: 40,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentExclusion,
};
