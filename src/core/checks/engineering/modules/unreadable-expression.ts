import { expressionOf } from '../../../harness/variants/options';
import { unreadableConditions } from '../../../harness/variants/used-conditions';
import type { Rule } from '../../rule';

export const unreadableExpression: Rule = {
  name: 'unreadable-expression',
  severity: 'warning',
  title: 'A variant expression that cannot be read',
  *inFile(file) {
    for (const condition of unreadableConditions(file))
      yield {
        element: condition,
        message: `The expression "${expressionOf(condition)}" of "${condition.name}" cannot be read, so what depends on it is left out of a chosen harness unless you choose it too. Write it with AND, OR, NOT and brackets.`,
      };
  },
};
