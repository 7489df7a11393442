import type { Section } from '../features/inspector/section';
import SegmentCourse from './SegmentCourse.vue';

export const section: Section = {
  order: 55,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentCourse,
};
