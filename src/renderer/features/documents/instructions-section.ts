import { instructionsFor } from '../../../core/describe/instructions';
import { useDocument } from '../../document/document';
import type { Section } from '../inspector/section';
import AttachmentList from './AttachmentList.vue';

export const section: Section = {
  order: 44,
  component: AttachmentList,
  propsFor(element) {
    const entries = instructionsFor(useDocument().workspace!, element);
    return entries.length > 0 && { title: 'Instructions', entries };
  },
};
