import { filesFor } from '../../../../core/harness/parts/instructions';
import { useDocument } from '../../../stores/document';
import ReadingList from '../../documents/ReadingList.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 43,
  component: ReadingList,
  propsFor(element) {
    const readings = filesFor(useDocument().workspace!, element);
    return readings.length > 0 && { title: 'Files', readings };
  },
};
