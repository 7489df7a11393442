import { traceStartFor } from '../../../../core/harness/connectors/potential';
import PotentialSection from '../../connectors/PotentialSection.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 5,
  propsFor: (element) => traceStartFor(element) && {},
  component: PotentialSection,
};
