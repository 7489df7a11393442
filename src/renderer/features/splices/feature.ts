import { likelySplice } from '../../../core/checks/engineering/splices/likely-splice';
import { kindOf } from '../../../core/harness/parts/parts';
import { groupBy } from '../../../core/lists';
import { ofClass } from '../../../core/model/vec';
import { defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useProblems } from '../checks/store';
import { splicesActions } from './actions';

export const feature = defineFeature(splicesActions, {
  handlers() {
    const [document, problems, { elements }] = [useDocument(), useProblems(), useSelection()];
    const parts = ofClass(document.current ? elements : [], 'OccurrenceOrUsage').filter((part) =>
      ['connector', 'terminal'].includes(kindOf(part)),
    );
    const convertSelection = (): void =>
      document.runLong(
        'Convert to splice',
        [...groupBy(parts, document.memberOf)].map(([member, own]) => ({
          op: 'convertToSplice',
          parts: own.map(({ id }) => id),
          member,
        })),
      );
    return {
      convertToSplice: [parts.length > 0, convertSelection],
      convertLikelySplices: [
        problems.findings.some(({ rule }) => rule === likelySplice),
        () => problems.repairRules([likelySplice]),
      ],
    };
  },
});
