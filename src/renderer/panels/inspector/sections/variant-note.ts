import { isPresent } from '../../../../core/harness/variants/presence';
import PresenceNote from '../../modules/PresenceNote.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 1,
  propsFor: (element) => (!isPresent(element) || element.is('TopologySegment')) && { element },
  component: PresenceNote,
};
