import { tokensOf } from '../../model/simple-types';
import { decodePaddedText } from '../../xml/characters';
import { isValidId } from '../../xml/names';
import { ID, type ElementRule } from './element-rule';
import { classInWords, quotedText } from './wording';

export const invalidId: ElementRule = {
  name: 'invalid-id',
  severity: 'error',
  title: 'An XML id is missing or malformed',
  aspect: ID,
  *faultsOf({ element, tree }) {
    const id = tree.attributes(element.row, decodePaddedText).get('id');
    if (id === undefined) yield { message: 'it has no XML id. Give it an id attribute that no other element has.' };
    else if (!isValidId(tokensOf(id).join(' '))) {
      const advice = 'Start it with a letter or "_", and go on with letters, digits, "_", "-" and "." only.';
      yield { message: `its XML id ${quotedText(id)} is malformed. ${advice}` };
    }
  },
};

export const duplicateId: ElementRule = {
  name: 'duplicate-id',
  severity: 'error',
  title: 'An XML id is used twice',
  aspect: ID,
  *faultsOf({ element, file, tree }) {
    const first = element.id ? file.byId(element.id) : undefined;
    if (!first || first === element) return;
    const line = tree.line(first.row);
    const other = `the ${classInWords(first.vecClass?.name ?? first.field)}${line ? ` of line ${line}` : ''}`;
    yield {
      message: `its XML id ${quotedText(element.id)} is already that of ${other}, where all references to it lead. Give it an id of its own, and correct those that mean it.`,
    };
  },
};
