import { filesFor } from '../../../core/describe/instructions';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import AttachmentList from './AttachmentList.vue';

export const section: InspectorSection = {
  order: 43,
  component: AttachmentList,
  propsFor(element) {
    const entries = filesFor(useDocument().workspace!, element);
    return entries.length > 0 && { title: 'Files', entries };
  },
};
