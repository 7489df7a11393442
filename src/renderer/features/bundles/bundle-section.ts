import type { InspectorSection } from '../inspector/section';
import SegmentBundle from './SegmentBundle.vue';

export const section: InspectorSection = {
  order: 60,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentBundle,
};
