import { picturesFor } from '../../../core/harness/parts/external-mappings';
import { useDocument } from '../../document/document';
import type { Section } from '../inspector/section';
import MappedPictures from './MappedPictures.vue';

export const section: Section = {
  order: 45,
  component: MappedPictures,
  propsFor(element) {
    const pictures = picturesFor(useDocument().workspace!, element);
    return pictures.length > 0 && { pictures };
  },
};
