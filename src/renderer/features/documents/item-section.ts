import { itemView } from '../../../core/describe/item-views';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import OutlineBlocks from './OutlineBlocks.vue';

export const section: InspectorSection = {
  order: 60,
  component: OutlineBlocks,
  propsFor(element) {
    const blocks = itemView(useDocument().workspace!, element);
    return blocks.length > 0 && { blocks };
  },
};
