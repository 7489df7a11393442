import { cavityRows, hasContacts } from '../../../core/harness/connectors/cavity-rows';
import { kindOf } from '../../../core/harness/parts/parts';
import type { InspectorSection } from '../inspector/section';
import CavitySection from './CavitySection.vue';

export const section: InspectorSection = {
  order: 30,
  propsFor(element) {
    const part = element.as('OccurrenceOrUsage');
    if (!part || !hasContacts(part) || kindOf(part) === 'splice') return false;
    // A component with no cavities says under Slots what it is coupled to.
    return (kindOf(part) !== 'component' || cavityRows(part).length > 0) && { part };
  },
  component: CavitySection,
};
