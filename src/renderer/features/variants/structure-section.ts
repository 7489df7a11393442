import { structureOf } from '../../../core/harness/variants/structures';
import type { InspectorSection } from '../inspector/section';
import StructureFacts from './StructureFacts.vue';

export const section: InspectorSection = {
  order: 30,
  propsFor(element) {
    const structure = element.is('OccurrenceOrUsage') ? structureOf(element) : element.as('PartStructureSpecification');
    return structure && { structure, use: element.as('OccurrenceOrUsage') };
  },
  component: StructureFacts,
};
