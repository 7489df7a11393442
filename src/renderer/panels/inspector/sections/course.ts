import SegmentCourse from '../../../preview/SegmentCourse.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 55,
  propsFor: (element) => element.is('TopologySegment') && { segment: element },
  component: SegmentCourse,
};
