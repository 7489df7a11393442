import { specificationsDescribing } from '../../harness/parts/catalogue';
import { repeatsIn } from '../../lists';
import type { Vec } from '../../model/vec';
import { quotedNames } from '../../wording';
import { elementText } from '../naming';
import { PAUSE, type Rule } from '../rule';

const typeOf = (specification: Vec<unknown>): string | undefined => specification.vecClass?.name;

export const repeatedSpecification: Rule = {
  name: 'repeated-specification',
  severity: 'warning',
  title: 'A part has two specifications of one type',
  *inFile(file) {
    for (const part of file.all('PartVersion')) {
      yield PAUSE;
      for (const same of repeatsIn(specificationsDescribing(part), typeOf)) {
        const names = quotedNames(same);
        yield {
          element: same[1],
          message: `The ${elementText(part)} has ${same.length} of ${typeOf(same[0]!)}: ${names}. Merge them, or remove all but one.`,
        };
      }
    }
  },
};
