import { MAX_NUMBER } from '../../../limits';
import { elementText } from '../../naming';
import { PAUSE, type Rule } from '../../rule';

export const notANumber: Rule = {
  name: 'not-a-number',
  severity: 'warning',
  title: 'A value that is `NaN` or infinite',
  *inFile(file) {
    const { tree } = file;
    for (let row = 0; row < tree.size; row++) {
      if (row % 4096 === 0) yield PAUSE;
      if (tree.name(row) !== 'ValueComponent') continue;
      // The schema allows NaN and INF, so the structure rules do not report them.
      const text = tree.text(row);
      if (!/^(NaN|-?INF)$/.test(text) && !(Math.abs(Number(text)) > MAX_NUMBER)) continue;
      if (!tree.isAttached(row)) continue;
      const element = file.at(tree.parent(row));
      yield {
        element,
        row,
        message: `The ${elementText(element)} is ${text}, so it counts as unknown. Enter its true value.`,
      };
    }
  },
};
