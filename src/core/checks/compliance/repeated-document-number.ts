import { repeatsIn, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { listed } from '../../wording';
import type { Rule } from '../rule';

const versionOf = (document: Vec<V.DocumentVersion>): string =>
  `${document.text('CompanyName') ?? '?'} ${document.text('DocumentVersion') ?? '?'}`;

export const repeatedDocumentNumber: Rule = {
  name: 'repeated-document-number',
  severity: 'warning',
  title: 'A document number is used twice',
  *inFile(file) {
    const numbered = file.all('DocumentVersion').filter((each) => each.text('DocumentNumber'));
    for (const same of repeatsIn(numbered, (each) => each.text('DocumentNumber'))) {
      const versions = listed(unique(same.map(versionOf)));
      const isOneVersion = unique(same.map(versionOf)).length === 1;
      // Copies of one version often hold different specifications, so deleting one would lose data.
      const advice = isOneVersion ? 'Merge their contents into one' : 'Keep the one that holds';
      yield {
        element: same[1],
        message: `${same.length} documents have the number "${same[0]!.text('DocumentNumber')}": ${versions}. ${advice}, or number them apart.`,
      };
    }
  },
};
