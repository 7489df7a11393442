import { onWaysOf } from '../../../core/harness/placements/on-way-placements';
import type { InspectorSection } from '../inspector/section';
import ProtectionFill from './ProtectionFill.vue';

export const section: InspectorSection = {
  order: 46,
  propsFor: (element) => element.is('OccurrenceOrUsage') && onWaysOf(element).length > 0 && { part: element },
  component: ProtectionFill,
};
