import { picturesFor } from '../../../../core/harness/parts/external-mappings';
import { useDocument } from '../../../stores/document';
import MappedPictures from '../../documents/MappedPictures.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 45,
  component: MappedPictures,
  propsFor(element) {
    const pictures = picturesFor(useDocument().workspace!, element);
    return pictures.length > 0 && { pictures };
  },
};
