import type { InspectorSection } from '../inspector/section';
import SegmentExclusion from './SegmentExclusion.vue';

export const section: InspectorSection = {
  order: 40,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentExclusion,
};
