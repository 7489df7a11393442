import { expect, test } from 'vitest';
import { finish } from '../../src/core/steps';
import { innerWords } from '../../src/renderer/panels/describe';
import { entriesOf, search, searchFiles } from '../../src/renderer/panels/element-index';
import { readBytes } from '../support/archives';
import { open } from '../support/editing';
import { SAMPLE } from '../support/equipment';

const { files } = open(readBytes(SAMPLE));

function found(query) {
  const hits = finish(search(finish(entriesOf(files)), query, () => '', finish(searchFiles(files, query))));
  return hits.map(({ element, name, isInner }) => (isInner ? innerWords(element).join(' ') : name));
}

test('the parts come first, and their placements and locations after them say whose they are', () => {
  expect(found('X2').slice(0, 4)).toEqual(['X2', 'X20', 'On point placement of X2', 'Node location of X2']);
});

test('an inner element comes first where only it bears the name', () => {
  expect(found('3')[0]).toMatch(/^3 Cavity .*of \S+$/);
});
