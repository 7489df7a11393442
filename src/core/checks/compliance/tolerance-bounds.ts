import { elementText } from '../naming';
import { PAUSE, type Rule } from '../rule';

export const toleranceBounds: Rule = {
  name: 'tolerance-bounds',
  severity: 'error',
  title: "A tolerance's lower bound is above its upper",
  *inFile(file) {
    for (const element of file.all('Tolerance')) {
      yield PAUSE;
      const [lower, upper] = [element.number('LowerBoundary'), element.number('UpperBoundary')];
      if (lower !== undefined && upper !== undefined && lower > upper) {
        const message = `The ${elementText(element)} runs from ${lower} down to ${upper}. Swap the bounds, or correct a sign.`;
        yield { element, message };
      }
    }
  },
};
