import { traceStartFor } from '../../../core/harness/connectors/potential';
import type { InspectorSection } from '../inspector/section';
import PotentialSection from './PotentialSection.vue';

export const section: InspectorSection = {
  order: 5,
  propsFor: (element) => traceStartFor(element) && {},
  component: PotentialSection,
};
