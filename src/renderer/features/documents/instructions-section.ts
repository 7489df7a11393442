import { instructionsFor } from '../../../core/describe/instructions';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import AttachmentList from './AttachmentList.vue';

export const section: InspectorSection = {
  order: 44,
  component: AttachmentList,
  propsFor(element) {
    const entries = instructionsFor(useDocument().workspace!, element);
    return entries.length > 0 && { title: 'Instructions', entries };
  },
};
