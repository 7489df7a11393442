import { expect, test } from 'vitest';
import { runTask } from '../../../src/core/task';
import { listEntriesTask, searchTask, searchFilesTask } from '../../../src/renderer/features/find/element-index';
import { differencesOf } from '../../../src/renderer/features/parts/namesakes';
import { innerElementLabels } from '../../../src/renderer/ui/element-labels';
import { readBytes } from '../../support/archives';
import { open } from '../../support/editing';
import { SAMPLE } from '../../support/fixtures/equipment';

const { files } = open(readBytes(SAMPLE));

function found(query) {
  const hits = runTask(
    searchTask(runTask(listEntriesTask(files)), query, () => '', runTask(searchFilesTask(files, query))),
  );
  return hits.map(({ element, name, isInner }) => (isInner ? innerElementLabels(element).join(' ') : name));
}

test('the parts come first, and their placements and locations after them say whose they are', () => {
  expect(found('X2').slice(0, 4)).toEqual(['X2', 'X20', 'On point placement of X2', 'Node location of X2']);
});

test('an inner element comes first where only it bears the name', () => {
  expect(found('3')[0]).toMatch(/^3 Cavity .*of \S+$/);
});

test('parts are told apart by their part numbers, else their wires, else their ids', () => {
  const parts = (...names) => names.map((name) => files[0].all('PartOccurrence').find((part) => part.name === name));
  expect(differencesOf(parts('X1', 'X8'))).toEqual(['CH-3200', 'CH-0410']);
  expect(differencesOf(parts('X8', 'X9'))).toEqual(['wire W2, W18, W23', 'wire W3, W19, W24']);
  const [connector, ...clips] = differencesOf(parts('X1', 'F1', 'F2'));
  expect([connector, new Set(clips).size]).toEqual(['CH-3200', 2]);
});
