import type { InspectorSection } from '../inspector/section';
import TitleBlock from './TitleBlock.vue';

export const section: InspectorSection = {
  order: 10,
  component: TitleBlock,
  propsFor(element) {
    return element.is('DocumentVersion') && { item: element };
  },
};
