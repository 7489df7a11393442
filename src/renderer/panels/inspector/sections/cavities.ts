import { hasContacts } from '../../../../core/harness/cavity-rows';
import { kindOf } from '../../../../core/harness/parts';
import CavitySection from '../../connectors/CavitySection.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 30,
  propsFor(element) {
    const part = element.as('OccurrenceOrUsage');
    return part && hasContacts(part) && kindOf(part) !== 'splice' && { part };
  },
  component: CavitySection,
};
