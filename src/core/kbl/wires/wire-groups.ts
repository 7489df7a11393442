import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { instructionProperties, propertiesOf } from '../values';

export function groupingsOf(c: Conversion, owner: Kbl): Draft<V.Specification>[] {
  const groups = owner.children('Wiring_group');
  const types = groups
    .filter((group) => group.peek('Type'))
    .map((group) =>
      draft(
        'WireGroupSpecification',
        { Identification: `Group-${group.peek('Id')}`, GroupType: group.text('Type') },
        idOf('WireGroupSpecification', group),
      ),
    );
  const WireGrouping = groups.map((group) => {
    const values = {
      Identification: group.text('Id'),
      RelatedWireElementReference: group.refs('Assigned_wire').map((wire) => idOf('WireElementReference', wire)),
      WireGroupSpecification: idOf('WireGroupSpecification', group),
      CustomProperty: [...instructionProperties(group.children('Installation_information')), ...propertiesOf(group)],
    };
    return draft('WireGrouping', values, c.carry('WireGrouping', group));
  });
  return [...types, draft('WireGroupingSpecification', { Identification: 'GROUPINGS', WireGrouping })];
}
