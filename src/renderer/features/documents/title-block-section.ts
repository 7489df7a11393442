import type { Section } from '../inspector/section';
import TitleBlock from './TitleBlock.vue';

export const section: Section = {
  order: 10,
  component: TitleBlock,
  propsFor(element) {
    return element.is('DocumentVersion') && { item: element };
  },
};
