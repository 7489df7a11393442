import { wireSpecificationFor } from '../../../core/harness/wires/cables';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import BuildSection from './BuildSection.vue';

export const section: InspectorSection = {
  order: 32,
  component: BuildSection,
  propsFor(element) {
    const specification = wireSpecificationFor(useDocument().workspace!, element);
    return (
      specification && {
        specification,
        selectedElement: element.as('WireElementReference')?.ref('ReferencedWireElement'),
      }
    );
  },
};
