import { unitText } from '../../model/value-text';
import { elementText } from '../naming';
import { PAUSE, type Rule } from '../rule';

export const rangeBounds: Rule = {
  name: 'range-bounds',
  severity: 'error',
  title: "A range's minimum is above its maximum",
  *inFile(file) {
    for (const element of file.all('ValueRange')) {
      yield PAUSE;
      const [minimum, maximum] = [element.number('Minimum'), element.number('Maximum')];
      const isReversed = minimum !== undefined && maximum !== undefined && minimum > maximum;
      if (!isReversed) continue;
      const range = `${minimum} down to ${maximum} ${unitText(element.ref('UnitComponent'))}`.trim();
      yield { element, message: `The ${elementText(element)} runs from ${range}. Swap or correct the two.` };
    }
  },
};
