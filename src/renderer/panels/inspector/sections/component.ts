import { componentView } from '../../../../core/describe/item-views';
import { useDocument } from '../../../stores/document';
import OutlineBlocks from '../../documents/OutlineBlocks.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 41,
  component: OutlineBlocks,
  propsFor(element) {
    const blocks = componentView(useDocument().workspace!, element);
    return blocks.length > 0 && { blocks };
  },
};
