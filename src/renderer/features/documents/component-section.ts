import { componentView } from '../../../core/describe/item-views';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import OutlineBlocks from './OutlineBlocks.vue';

export const section: InspectorSection = {
  order: 41,
  component: OutlineBlocks,
  propsFor(element) {
    const blocks = componentView(useDocument().workspace!, element);
    return blocks.length > 0 && { blocks };
  },
};
