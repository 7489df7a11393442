import { ofClass } from '../../../model/vec';
import { listed } from '../../../wording';
import type { Rule } from '../../rule';
import { cyclesAmong } from '../shared/cycles';
import { ownerText } from '../shared/wording';

export const layerCycle: Rule = {
  name: 'layer-cycle',
  severity: 'error',
  title: 'Protections that lie on top of each other in a ring',
  *inFile(file) {
    for (const ring of cyclesAmong(file.all('Placement'), (each) => ofClass(each.refs('IsOnTopOf'), 'Placement'))) {
      const [first, ...others] = ring.map(ownerText);
      const through = others.length > 0 ? `, by way of ${listed(others)}` : '';
      yield {
        element: ring[0],
        message: `The layer ${first} lies on top of itself${through}. Order the layers again, or remove one IsOnTopOf.`,
      };
    }
  },
};
