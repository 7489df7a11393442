import { expect, test } from 'vitest';
import { runTask } from '../../../src/core/task';
import { listEntriesTask, searchTask, searchFilesTask } from '../../../src/renderer/features/find/element-index';
import { differencesOf } from '../../../src/renderer/features/parts/namesakes';
import { innerElementLabels, nameOf } from '../../../src/renderer/ui/element-labels';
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

function hitsIn(workspace, query) {
  const [entries, others] = [
    runTask(listEntriesTask(workspace.files)),
    runTask(searchFilesTask(workspace.files, query)),
  ];
  return runTask(searchTask(entries, query, () => '', others)).map(({ element, match }) => [
    nameOf(element),
    match?.field,
    match?.text,
  ]);
}

const described = (language, text) =>
  `<Description xsi:type="vec:LocalizedString"><LanguageCode>${language}</LanguageCode><Value>${text}</Value></Description>`;
const DESCRIBED = `<vec:VecContent xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="c">
  <VecVersion>2.1.0</VecVersion>
  <DocumentVersion id="d"><DocumentNumber>D</DocumentNumber>
    <Specification xsi:type="vec:CompositionSpecification" id="s"><Identification>C</Identification>
      <Component id="a"><Identification>370</Identification>${described('En', 'Ground joint')}${described('De', 'Masseverbindung im Hauptstrang')}</Component>
      <Component id="b"><Identification>X1</Identification><AliasId id="al"><IdentificationValue>Lampe</IdentificationValue></AliasId><Part>p</Part></Component>
    </Specification>
  </DocumentVersion>
  <PartVersion id="p">${described('Fr', 'Boîtier étanche')}<PartNumber>H-77</PartNumber></PartVersion>
</vec:VecContent>`;

test.each([
  ['haupt MASSE', [['370', 'Description', 'Masseverbindung im Hauptstrang']]],
  ['ground', [['370', 'Description', 'Ground joint']]],
  ['lamp', [['X1', 'Alias', 'Lampe']]],
  [
    'étanche',
    [
      ['X1', 'Part description', 'Boîtier étanche'],
      ['H-77', 'Description', 'Boîtier étanche'],
    ],
  ],
  [
    'h-77',
    [
      ['H-77', undefined, undefined],
      ['X1', 'Part number', 'H-77'],
    ],
  ],
  ['Lumpe', [['X1', 'Similar to', 'X1, Lampe']]],
])('"%s" is found in any language, with the text that matched', (query, hits) => {
  expect(hitsIn(open(DESCRIBED), query)).toEqual(hits);
});

test('a description is found as it is after an edit, and after its undo', () => {
  const workspace = open(DESCRIBED);
  const [text] = workspace.files[0].byId('a').children('Description');
  const counts = () => ['ground', 'earth'].map((query) => hitsIn(workspace, query).length);
  expect(counts()).toEqual([1, 0]);
  workspace.history.transact('Edit', (tx) => tx.set(text, 'Value', 'Earth joint'));
  expect(counts()).toEqual([0, 1]);
  workspace.history.undo();
  expect(counts()).toEqual([1, 0]);
});

test('parts are told apart by their part numbers, else their wires, else their ids', () => {
  const parts = (...names) => names.map((name) => files[0].all('PartOccurrence').find((part) => part.name === name));
  expect(differencesOf(parts('X1', 'X8'))).toEqual(['CH-3200', 'CH-0410']);
  expect(differencesOf(parts('X8', 'X9'))).toEqual(['wire W2, W18, W23', 'wire W3, W19, W24']);
  const [connector, ...clips] = differencesOf(parts('X1', 'F1', 'F2'));
  expect([connector, new Set(clips).size]).toEqual(['CH-3200', 2]);
});
