import { isPresent } from '../../../core/harness/variants/presence';
import type { Section } from '../inspector/section';
import PresenceNote from './PresenceNote.vue';

export const section: Section = {
  order: 1,
  propsFor: (element) => (!isPresent(element) || element.is('TopologySegment')) && { element },
  component: PresenceNote,
};
