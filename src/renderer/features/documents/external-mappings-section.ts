import { mappedDocumentsFor } from '../../../core/harness/parts/external-mappings';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import MappedPictures from './MappedPictures.vue';

export const section: InspectorSection = {
  order: 45,
  component: MappedPictures,
  propsFor(element) {
    const pictures = mappedDocumentsFor(useDocument().workspace!, element);
    return pictures.length > 0 && { pictures };
  },
};
