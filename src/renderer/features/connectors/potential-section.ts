import { traceStartFor } from '../../../core/harness/connectors/potential';
import type { Section } from '../inspector/section';
import PotentialSection from './PotentialSection.vue';

export const section: Section = {
  order: 5,
  propsFor: (element) => traceStartFor(element) && {},
  component: PotentialSection,
};
