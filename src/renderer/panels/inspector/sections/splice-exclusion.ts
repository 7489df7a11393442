import SegmentExclusion from '../../optimiser/SegmentExclusion.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 40,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentExclusion,
};
