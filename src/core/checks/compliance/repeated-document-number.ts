import { repeatsIn } from '../../lists';
import { listed } from '../../wording';
import type { Rule } from '../rule';

export const repeatedDocumentNumber: Rule = {
  name: 'repeated-document-number',
  severity: 'warning',
  title: 'A document number is used twice',
  *inFile(file) {
    const numbered = file.all('DocumentVersion').filter((each) => each.text('DocumentNumber'));
    for (const same of repeatsIn(numbered, (each) => each.text('DocumentNumber'))) {
      const versions = listed(
        same.map((each) => `${each.text('CompanyName') ?? '?'} ${each.text('DocumentVersion') ?? '?'}`),
      );
      yield {
        element: same[1],
        message: `${same.length} documents have the number "${same[0]!.text('DocumentNumber')}": ${versions}. Keep the one that holds, or number them apart.`,
      };
    }
  },
};
