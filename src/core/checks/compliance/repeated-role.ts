import { repeatsIn } from '../../lists';
import { PAUSE, type Rule } from '../rule';

export const repeatedRole: Rule = {
  name: 'repeated-role',
  severity: 'warning',
  title: 'A part has two roles of one type',
  *inFile(file) {
    for (const part of file.all('OccurrenceOrUsage')) {
      yield PAUSE;
      for (const same of repeatsIn(part.children('Role'), (role) => role.vecClass)) {
        yield {
          element: same[1],
          message: `"${part.name}" has ${same.length} of ${same[0]!.vecClass?.name}, and tools read only one. Merge them, or remove all but one.`,
        };
      }
    }
  },
};
