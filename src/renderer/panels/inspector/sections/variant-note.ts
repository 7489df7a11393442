import { bundleMixNote } from '../../../../core/harness/mixed-wires';
import { isPresent } from '../../../../core/harness/presence';
import { useDocument } from '../../../stores/document';
import VariantNote from '../../modules/VariantNote.vue';
import type { Section } from '../section';

export const section: Section = {
  order: 1,
  propsFor(element) {
    if (!isPresent(element)) return { text: 'This is not in the chosen harness.' };
    const text = element.is('TopologySegment') && bundleMixNote(useDocument().workspace!, element);
    return !!text && { text };
  },
  component: VariantNote,
};
