import { partOf } from '../../../harness/parts/parts';
import { mmPer } from '../../../model/units';
import type { Vec } from '../../../model/vec';
import type { Rule } from '../../rule';
import { ownerText } from '../shared/wording';

const LENGTH_FIELD =
  /(Length|Diameter|Thickness|AddOn|Width|Height)$|Radius|^(Offset|LengthValue|LengthOfTwist|DimensionValue|GridSpacing)$/;

function holderText(value: Vec<unknown>): string {
  if (value.closest('Placement') ?? value.closest('Dimension')) return ownerText(value);
  return `"${(value.closest('TopologySegment') ?? partOf(value) ?? value.closest('Specification') ?? value.parent!).name}"`;
}

export const notALength: Rule = {
  name: 'not-a-length',
  severity: 'error',
  title: 'A length in a unit that is no length',
  *inFile(file) {
    for (const unit of file.all('Unit').filter((each) => mmPer(each) === undefined)) {
      // A company's own unit may well be a length.
      const isCustom = unit.is('CustomUnit');
      const fault = isCustom ? 'is not known as a length' : 'is no length';
      for (const { owner, field } of unit.uses()) {
        const isValue = owner.is('NumericalValue') && LENGTH_FIELD.test(owner.field);
        if (!isValue && !owner.is('Dimension') && field !== 'BaseUnit') continue;
        const what = isValue ? `The ${owner.field} of ${holderText(owner)}` : `"${owner.name}"`;
        yield {
          element: isValue ? owner.parent : owner,
          row: owner.row,
          severity: isCustom ? 'warning' : 'error',
          message: `${what} is given in unit "${unit.name}", which ${fault}, so it counts as unknown. Choose a unit of length.`,
        };
      }
    }
  },
};
