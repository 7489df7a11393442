import { sheathOf } from '../../../harness/wires/wire-build';
import type * as V from '../../../model/classes.generated';
import { lengthMm } from '../../../model/units';
import type { Vec } from '../../../model/vec';
import { PAUSE, type Rule } from '../../rule';

function faultOf(element: Vec<V.WireElementSpecification>): string | undefined {
  const innerCount = element.refIds('SubWireElementSpecification').length;
  if (innerCount === 0 && element.ref('WireGroupSpecification'))
    return 'is a group, but holds no elements. Add them, or remove its WireGroupSpecification.';
  if (innerCount === 0 && lengthMm(element.child('GridSpacing')))
    return 'has a GridSpacing, but holds no elements. Add them, or remove the spacing.';
  const inner = innerCount === 1 ? element.ref('SubWireElementSpecification') : undefined;
  if (!inner) return undefined;
  const isBare =
    inner.ref('ConductorSpecification')?.is('CoreSpecification') &&
    !inner.ref('InsulationSpecification') &&
    !inner.ref('SubWireElementSpecification');
  if (isBare && sheathOf(element) && !element.ref('ConductorSpecification'))
    return `is only the insulation of the bare core "${inner.name}". Make a single core one element, with both conductor and insulation.`;
  return undefined;
}

export const wireElementForm: Rule = {
  name: 'wire-element-form',
  severity: 'warning',
  title: 'A wire element that the wire guideline would write otherwise',
  *inFile(file) {
    for (const element of file.all('WireElementSpecification')) {
      yield PAUSE;
      const fault = faultOf(element);
      if (fault) yield { element, message: `Wire element specification "${element.name}" ${fault}` };
    }
  },
};
