import SegmentBundle from '../../bundles/SegmentBundle.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 60,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentBundle,
};
