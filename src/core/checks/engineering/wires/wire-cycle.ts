import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import { quotedNames } from '../../../wording';
import type { Rule } from '../../rule';
import { cyclesAmong } from '../shared/cycles';

export const wireCycle: Rule = {
  name: 'wire-cycle',
  severity: 'error',
  title: 'A wire element that contains itself',
  *inFile(file) {
    const inside = (each: Vec<V.WireElementSpecification>) =>
      ofClass(each.refs('SubWireElementSpecification'), 'WireElementSpecification');
    for (const [first, ...others] of cyclesAmong(file.all('WireElementSpecification'), inside)) {
      const through = others.length > 0 ? `, by way of ${quotedNames(others, 4)}` : '';
      yield {
        element: first,
        message: `Wire element specification "${first!.name}" contains itself${through}. Remove the SubWireElementSpecification that closes the ring.`,
      };
    }
  },
};
