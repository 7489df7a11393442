import { expect, test } from 'vitest';
import { check } from '../../../src/core/checks';
import { applyCommands } from '../../../src/core/commands';
import { resolveAny } from '../../../src/core/commands/fields/lookup';
import { freeName, numberedName } from '../../../src/core/commands/naming';
import { resolveElement, resolvePart, resolveParts, scopeOf } from '../../../src/core/commands/resolve';
import { Captions } from '../../../src/core/formboard/captions';
import { shownName } from '../../../src/core/model/names';
import { placementReport } from '../../../src/core/reports/placements';
import { wireReport } from '../../../src/core/reports/wires';
import { runTask } from '../../../src/core/task';
import { listEntriesTask, searchTask } from '../../../src/renderer/features/find/element-index';
import { caseText } from '../../support/cases';
import { open } from '../../support/editing';

const capital = (from = '', to = '') =>
  scopeOf(open(caseText('tool-dialect/in.kbl').replace(from, to), 'in.kbl'), undefined);

test('an alias is shown in place of an internal name, until the part is renamed', () => {
  const scope = capital();
  const lamp = resolvePart(scope, 'ID_CON1');
  const captions = new Captions();
  expect([shownName(lamp), captions.of(lamp), captions.fullName(lamp)]).toEqual(['Lamp left', 'Lamp left', 'ID_CON1']);
  applyCommands(scope.workspace, [{ op: 'rename', element: 'Lamp left', name: 'X7' }]);
  expect(shownName(lamp)).toBe('X7');
});

test('report rows keep the names, and add the aliases', () => {
  const { workspace } = capital();
  expect(wireReport(workspace)).toMatchObject([
    { alias: null, from: 'ID_CON1', fromAlias: 'Lamp left', to: 'ID_CON2', toAlias: 'Body plug' },
  ]);
  expect(placementReport(workspace).find(({ name }) => name === 'ID_CON2').alias).toBe('Body plug');
});

test('problems and notices give the alias before an internal name', () => {
  const { workspace } = capital('<Referenced_components>ID_CON1</Referenced_components>');
  expect(check(workspace).map(({ message }) => message)).toContainEqual(
    expect.stringContaining('"Lamp left" (ID_CON1) is not placed'),
  );
  const { notices } = applyCommands(workspace, [{ op: 'setAverageAddOn', connector: 'Lamp left', addOnMm: 10 }]);
  expect(notices.join()).toContain('"Body plug" (ID_CON2)');
});

test.each(['lamp', 'id_con1'])('Find has the part for "%s"', (query) => {
  const entries = runTask(listEntriesTask(capital().files));
  expect(runTask(searchTask(entries, query, () => '')).map(({ name }) => name)).toEqual(['Lamp left']);
});

test.each([
  ['a part', resolvePart],
  ['an element', resolveElement],
  ['one of several parts', (scope, name) => resolveParts(scope, [name], () => true)[0]],
  ["a field's owner", (scope, name) => resolveAny(scope, name, (each) => each.is('PartOccurrence'))],
])('an edit names %s by an alias that is unambiguous, and that is no name', (_, resolve) => {
  expect(resolve(capital(), 'Body plug').name).toBe('ID_CON2');
  expect(() => resolve(capital('Body plug', 'Lamp left'), 'Lamp left')).toThrow(/names 2 .*ID_CON1.*ID_CON2/);
  expect(resolve(capital('<Id>ID_CON2<', '<Id>Lamp left<'), 'Lamp left').id).toContain('ID_CON2');
});

test('a suggested name is no alias of another part', () => {
  const [file] = capital('Lamp left', 'SP1').files;
  expect(numberedName(file, 'OccurrenceOrUsage', 'SP')).toBe('SP2');
  expect(freeName(file, ['OccurrenceOrUsage'], 'SP1')).toBe('SP1.2');
});
