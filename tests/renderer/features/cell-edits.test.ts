import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { cavityRows } from '../../../src/core/harness/connectors/cavity-rows';
import { usesOfMasterData } from '../../../src/core/harness/parts/master-data-uses';
import { partsOf, partVersionOf } from '../../../src/core/harness/parts/parts';
import { wiresOf } from '../../../src/core/harness/wires/wires';
import { runTask } from '../../../src/core/task';
import { cavityColumns, EDITABLE_COLUMNS } from '../../../src/renderer/features/connectors/cavity-columns';
import { changeCavitiesTask } from '../../../src/renderer/features/connectors/cavity-edits';
import { wireColumns } from '../../../src/renderer/features/wire-table/columns';
import { changeWiresTask } from '../../../src/renderer/features/wire-table/edits';
import { CellEdit } from '../../../src/renderer/features/wires/cells/cell-edit';
import { changesFor, editedText } from '../../../src/renderer/ui/table/cell-changes';
import { open, same, save } from '../../support/editing';
import { hasSchemas } from '../../support/fixtures/equipment';
import { harnessXml } from '../../support/fixtures/fixture';
import { schemaErrors } from '../../support/libxml2';

const linesOf = ({ rows, columns }, count) =>
  rows.map((row) =>
    columns
      .slice(0, count)
      .map((column) => editedText(column, row))
      .join('|'),
  );

/** X1 and X2 are 300 mm apart. W1 to W3 join their pins 1 to 3, and have the terminals T1 to T3 in X1. */
function harness() {
  const workspace = open(harnessXml({ segments: { S1: ['A', 'B', 300] } }));
  const [file] = workspace.files;
  const connector = (name, node) => ({ op: 'placePart', name, at: { node }, part: { type: 'connector', cavities: 6 } });
  applyCommands(workspace, [connector('X1', 'A'), connector('X2', 'B')]);
  const part = partsOf(file).find(({ name }) => name === 'X1');

  function table(sheet, task) {
    return {
      lines: (count) => linesOf(sheet(), count),
      paste(top, key, ...lines) {
        const left = sheet().columns.findIndex((column) => column.key === key);
        const { changes } = changesFor(
          sheet(),
          lines.map((line) => line.split('|')),
          top,
          left,
        );
        return workspace.transact('Paste', (tx) => runTask(task(new CellEdit(tx, workspace), changes))).notices;
      },
    };
  }
  const { editable } = wireColumns(workspace);
  const wires = table(
    () => ({
      rows: wiresOf(file),
      columns: editable,
      editor: { editable: editable.map(({ key }) => key), newRow: {} },
    }),
    (edit, changes) => changeWiresTask(edit, file, changes),
  );
  const cavities = table(
    (rows = cavityRows(part)) => ({
      rows,
      columns: cavityColumns(workspace, part, rows),
      editor: { editable: EDITABLE_COLUMNS },
    }),
    (edit, changes) => changeCavitiesTask(edit, part, changes),
  );
  wires.paste(0, 'name', 'W1|X1|1|X2|1|0,5|RD|P1|KL30|T1', '|X1.2||X2:2||||P1|KL30|T2', 'W3|X1|3|X2|3|1.5|GN/YE|||T3');
  return { workspace, file, wires, cavities };
}

describe('the wire table', () => {
  test('adds pasted rows as wires', () => {
    const { workspace, file, wires } = harness();
    expect(wires.lines(10)).toEqual([
      'W1|X1|1|X2|1|0.5|RD|P1|KL30|T1',
      'W2|X1|2|X2|2|0.5|RD|P1|KL30|T2',
      'W3|X1|3|X2|3|1.5|GN/YE|||T3',
    ]);
    expect(file.all('Signal')).toHaveLength(1);
    if (hasSchemas) expect(schemaErrors(save(workspace), file.version)).toEqual([]);
  });

  test.each([
    ['round', ['2', '3', '1']],
    ['on by one', ['2', '3', '4']],
  ])('moves pins %s with their terminals, and crimps nothing double', (_, pins) => {
    const { wires } = harness();
    expect(wires.paste(0, 'fromPin', ...pins)).toEqual([]);
    expect(wires.lines(10).map((line) => line.replace(/\|X2.*\|/, ' '))).toEqual(
      pins.map((pin, i) => `W${i + 1}|X1|${pin} T${i + 1}`),
    );
  });

  test('changes just the wire of the row', () => {
    const { wires } = harness();
    wires.paste(1, 'area', '0,75 mm²|RD|P1|KL15');
    wires.paste(0, 'signal', '');
    expect(wires.lines(9).sort().slice(0, 2)).toEqual(['W1|X1|1|X2|1|0.5|RD|P1|', 'W2|X1|2|X2|2|0.75|RD||KL15']);
  });

  test('frees an end, and takes it into a splice and out again', () => {
    const { workspace, wires } = harness();
    applyCommands(workspace, [{ op: 'placeSplice', name: 'SP1', at: { segment: 'S1', offsetMm: 100 } }]);
    for (const [text, line] of [
      ['', 'W1|X1|1||'],
      ['SP1', 'W1|X1|1|SP1|'],
      ['X2:5', 'W1|X1|1|X2|5'],
    ]) {
      wires.paste(0, 'to', text);
      expect(wires.lines(5)[0]).toBe(line);
    }
  });

  test.each([
    [0, 'area', ['1', 'thick'], 'wire "W2", Area: "thick" is not an area in mm²'],
    [0, 'toPin', ['4', '9'], 'wire "W2", To pin: "X2" has no cavity "9"'],
    [0, 'name', ['A', 'W3'], 'wire "W2", Wire: the name "W3" is taken'],
    [3, 'from', ['X1|4|X2|4', 'X1|5|X9|1'], 'new row 2, To: there is no connector, splice or ring terminal "X9"'],
    [3, 'from', ['X1|4|X2|4|2.5||P1'], /new row 1, Part number: .*0\.5/],
  ])('refuses all of a paste at row %i, %s', (top, key, lines, message) => {
    const { workspace, wires } = harness();
    const before = save(workspace);
    expect(() => wires.paste(top, key, ...lines)).toThrow(message);
    expect(same(save(workspace), before)).toBe(true);
  });
});

describe('the cavity table', () => {
  test('rearranges wires by their names', () => {
    const { cavities } = harness();
    expect(cavities.paste(0, 'name', 'W2', 'W1', '', 'W3')).toEqual([]);
    expect(cavities.lines(6).slice(0, 4)).toEqual([
      '1|W2|X2:2|0.5|RD|T2',
      '2|W1|X2:1|0.5|RD|T1',
      '3|||||',
      '4|W3|X2:3|1.5|GN/YE|T3',
    ]);
  });

  test('moves a far end, and adds a wire for one in an empty cavity', () => {
    const { cavities } = harness();
    cavities.paste(2, 'farEnd', 'X2:6|1.5|GN/YE|T3', 'X2:3|1|BU|T1');
    expect(cavities.lines(6).slice(2, 4)).toEqual(['3|W3|X2:6|1.5|GN/YE|T3', '4|W4|X2:3|1|BU|T1']);
  });

  test('says which wire it takes out, and refuses one that does not exist', () => {
    const { cavities } = harness();
    expect(cavities.paste(0, 'name', 'W2')).toContain('Wire "W1" was taken out of cavity 1, and has a free end.');
    expect(cavities.lines(2).slice(0, 2)).toEqual(['1|W2', '2|']);
    expect(() => cavities.paste(4, 'name', 'W9')).toThrow('cavity 5, Wire: there is no wire "W9"');
  });
});

test('master data is used by the wires of its part, and a node by none', () => {
  const { workspace, file } = harness();
  const names = (element) => usesOfMasterData(workspace, element).map(({ name }) => name);
  expect(names(partVersionOf(partsOf(file).find(({ name }) => name === 'W1')))).toEqual(['W1', 'W2']);
  expect(file.all('CoreSpecification').map((core) => names(core.child('CrossSectionArea')))).toEqual([
    ['W1', 'W2'],
    ['W3'],
  ]);
  expect(names(file.all('TopologyNode')[0])).toEqual([]);
});
