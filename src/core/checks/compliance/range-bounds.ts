import { unitText } from '../../model/value-text';
import { placeOf } from '../naming';
import { PAUSE, type Rule } from '../rule';

export const rangeBounds: Rule = {
  name: 'range-bounds',
  severity: 'error',
  title: "A range's minimum is above its maximum",
  *inFile(file) {
    for (const element of file.all('ValueRange')) {
      yield PAUSE;
      const [minimum, maximum] = [element.number('Minimum'), element.number('Maximum')];
      if (!(minimum! > maximum!)) continue;
      const range = `${minimum} down to ${maximum} ${unitText(element.ref('UnitComponent'))}`.trim();
      yield { element, message: `The ${placeOf(element)} runs from ${range}. Swap or correct the two.` };
    }
  },
};
