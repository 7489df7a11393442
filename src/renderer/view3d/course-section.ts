import type { InspectorSection } from '../features/inspector/section';
import SegmentCourse from './SegmentCourse.vue';

export const section: InspectorSection = {
  order: 55,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentCourse,
};
