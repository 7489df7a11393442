import TitleBlock from '../../documents/TitleBlock.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 10,
  component: TitleBlock,
  propsFor(element) {
    return element.is('DocumentVersion') && { item: element };
  },
};
