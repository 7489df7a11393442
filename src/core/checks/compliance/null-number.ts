import { textsOf } from '../../model/value-text';
import type { Rule } from '../rule';

const NUMBERS = [
  ['DocumentVersion', 'DocumentNumber', 'Document'],
  ['PartVersion', 'PartNumber', 'Part'],
] as const;

export const nullNumber: Rule = {
  name: 'null-number',
  severity: 'error',
  title: 'A part or a document has `/NULL` as its number',
  coversIndex: true,
  *inFile(file) {
    for (const [className, field, noun] of NUMBERS) {
      for (const element of file.all(className).filter((each) => textsOf(each, field)[0] === '/NULL')) {
        const message = `${noun} ${element.id} has "/NULL" as its number, so no other file can name it. Give it a number.`;
        yield { element, row: element.rowsOf(field)[0], message };
      }
    }
  },
};
