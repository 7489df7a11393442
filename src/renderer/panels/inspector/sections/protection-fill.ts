import { onWaysOf } from '../../../../core/harness/placements/layers';
import ProtectionFill from '../../bundles/ProtectionFill.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 45,
  propsFor: (element) => element.is('OccurrenceOrUsage') && onWaysOf(element).length > 0 && { part: element },
  component: ProtectionFill,
};
