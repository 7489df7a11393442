import { isPresent } from '../../../core/harness/variants/presence';
import type { InspectorSection } from '../inspector/section';
import PresenceNote from './PresenceNote.vue';

export const section: InspectorSection = {
  order: 1,
  propsFor: (element) => (!isPresent(element) || element.is('TopologySegment')) && { element },
  component: PresenceNote,
};
