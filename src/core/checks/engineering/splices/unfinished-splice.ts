import { wireName } from '../../../harness/wires/wires';
import { counted, listed } from '../../../wording';
import type { Rule } from '../../rule';
import { splicesIn } from '../shared/contents';

export const unfinishedSplice: Rule = {
  name: 'unfinished-splice',
  severity: 'info',
  title: "A splice that lacks wires, or a wire's side",
  *inFile(file) {
    for (const { name, part: element, contacts, oriented } of splicesIn(file)) {
      if (contacts.length < 2)
        yield {
          element,
          message: `Splice "${name}" holds ${counted(contacts.length, 'wire end')}, so it joins nothing. Connect wires to it.`,
        };
      const withoutSide = oriented
        ? contacts.filter(({ reception }) => !reception).map(({ wire }) => `"${wireName(wire)}"`)
        : [];
      if (withoutSide.length > 0)
        yield {
          element,
          message: `In splice "${name}", the side of ${listed(withoutSide)} is open. Choose it, if it matters.`,
        };
    }
  },
};
