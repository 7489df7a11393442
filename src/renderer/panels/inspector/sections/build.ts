import { wireSpecificationFor } from '../../../../core/harness/wires/cables';
import { useDocument } from '../../../stores/document';
import BuildSection from '../../wires/BuildSection.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 32,
  component: BuildSection,
  propsFor(element) {
    const specification = wireSpecificationFor(useDocument().workspace!, element);
    return specification && { specification, own: element.as('WireElementReference')?.ref('ReferencedWireElement') };
  },
};
