import { fitsMimeType, mimeTypeOfMember } from '../../package/mime-types';
import type { Rule } from '../rule';
import { entriesIn } from './entries';

export const mimeType: Rule = {
  name: 'mime-type',
  severity: 'warning',
  title: "A member's MIME type is missing or wrong",
  repair: 'Write the right type',
  *inPackage({ workspace }) {
    for (const { element, member } of entriesIn(workspace)) {
      const stated = element.text('DataFormat');
      if (!member || fitsMimeType(member, stated)) continue;
      const gives = stated === undefined ? 'no DataFormat' : `the DataFormat "${stated}"`;
      yield {
        element,
        message: `index.vec gives "${member.path}" ${gives}. Write "${mimeTypeOfMember(member)}".`,
        repair: { op: 'indexMember', member: member.path },
      };
    }
  },
};
