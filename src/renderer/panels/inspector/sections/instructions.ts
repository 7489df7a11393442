import { instructionsFor } from '../../../../core/harness/parts/instructions';
import { useDocument } from '../../../stores/document';
import ReadingList from '../../documents/ReadingList.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 44,
  component: ReadingList,
  propsFor(element) {
    const readings = instructionsFor(useDocument().workspace!, element);
    return readings.length > 0 && { title: 'Instructions', readings };
  },
};
