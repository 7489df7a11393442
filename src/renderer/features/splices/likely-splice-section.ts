import { signOfSplice } from '../../../core/harness/splices/likely-splices';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import LikelySplice from './LikelySplice.vue';

export const section: InspectorSection = {
  order: 1,
  propsFor(element) {
    const [part, { workspace }] = [element.as('OccurrenceOrUsage'), useDocument()];
    const sign = part && workspace && signOfSplice(workspace, part);
    return !!sign && { sign };
  },
  component: LikelySplice,
};
