import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { wireListDifferencesTask } from '../../../../src/core/commands/wire-list/plan';
import { newHarnessFile } from '../../../../src/core/document/new-file';
import { exportReports } from '../../../../src/core/reports/export';
import { wireReport, WIRES } from '../../../../src/core/reports/wires';
import { blocking } from '../../../../src/core/task';
import { knownNamesIn, loadWireList, readWireList } from '../../../../src/core/wire-list';
import { edit, on, open, same, sampleHarness } from '../../../support/editing';
import { engineeringErrors } from '../../../support/findings';
import { BEETLE_KBL, BEETLE_VEC, needs, SAMPLE, sharedFile } from '../../../support/fixtures/equipment';
import { BASIC, VERSIONS } from '../../../support/fixtures/fixture';
import { partsLibrary } from '../../../support/fixtures/parts-library';

const wireListDifferences = blocking(wireListDifferencesTask);
const end = (text, more = {}) => ({ part: text.split('.')[0], pin: text.split('.')[1], ...more });
const row = (name, from, to, more = {}) => ({ name, from: end(from), to: end(to), ...more });
const list = (wires, more = {}) => ({ op: 'importWires', wires, ...more });
const at = (name, node) => ({ op: 'placePart', name, at: { node } });
const empty = () => newHarnessFile().tree.toBytes();
const rowsOf = ({ bytes }) => wireReport(open(bytes));
const table = (result, ...fields) => rowsOf(result).map((each) => fields.map((field) => each[field]));
const ENDS = ['name', 'from', 'fromCavity', 'to', 'toCavity'];

const FIVE = [
  row('W1', 'X1.1', 'SP1', { areaMm2: 1.5, colour: 'RD' }),
  row('W2', 'SP1', 'X2.1', { areaMm2: 0.75, colour: 'RD/WH' }),
  row('W3', 'SP1', 'X3.1', { areaMm2: 0.75, colour: 'RD/BK' }),
  row('W4', 'X1.2', 'X2.2', { areaMm2: 0.5, colour: 'BN' }),
  row('W5', 'X1.3', 'X3.2', { areaMm2: 0.35, colour: 'GN/YE' }),
];
const FULL = [
  {
    name: '1',
    from: end('X1.8', { partNumber: 'H-1', terminal: 'T-1', seal: 'S-1', description: 'Door' }),
    to: end('X2.4', { terminal: 'T-1' }),
    ...{ areaMm2: 0.35, colour: 'GN', cable: 'C', core: 'a', partNumber: 'K-1', lengthMm: 1000, modules: ['V1'] },
  },
  row('2', 'X1.9', 'X2.2', { areaMm2: 0.35, colour: 'WH', cable: 'C', core: 'b', signal: 'CAN_L', modules: ['V1'] }),
  row('3', 'X1.9S', 'X2.1', { cable: 'C', core: 'Shield' }),
  row('4', 'X1.1', 'SP', { areaMm2: 1, colour: 'BK', wireType: 'FLRY-B', signal: 'GND', modules: ['V1', 'V2'] }),
  row('5', 'SP', 'X3.1', { areaMm2: 1, colour: 'BK', partNumber: 'L-1', signal: 'GND', modules: ['V2'] }),
];

function expectNoChange(bytes, wires) {
  const workspace = open(bytes);
  const { added, changed, missing, refused, warnings } = wireListDifferences(workspace, wires);
  expect([...added, ...changed, ...missing, ...refused, ...warnings]).toEqual([]);
  applyCommands(workspace, [list(wires, { removeMissing: true })]);
  expect(workspace.history.undoLabel).toBeUndefined();
}

test('a column of ones counts for the module that has its heading as its shown name', () => {
  const text = new TextDecoder().decode(edit(empty(), list(FULL)).bytes);
  const workspace = open(
    new TextEncoder().encode(text.replace(/(<Component [^>]*>\s*<Identification>)V2</, '$1Towbar<')),
  );
  const source = { text: 'Wire;From;To;Towbar\n6;X1.2;X2.3;1\n7;X1.3;X3.2;0' };
  expect(readWireList(source, {}, knownNamesIn(workspace)).wires.map(({ modules }) => modules)).toEqual([
    ['Towbar'],
    undefined,
  ]);
});

describe('a new list', () => {
  test('numbers a nameless wire after thousands of numbered ones', () => {
    const numbered = Array.from({ length: 6000 }, (_, i) => ({ name: `W${2 * i + 1}`, cable: `W${2 * i + 2}` }));
    const { added } = wireListDifferences(open(empty()), [...numbered, row(undefined, 'X1.1', 'X2.1')]);
    expect(added.at(-1).name).toBe('W12001');
  });

  test('makes its wires, connectors and splice', () => {
    expect(wireListDifferences(open(empty()), FIVE)).toMatchObject({
      newConnectors: ['X1', 'X2', 'X3'],
      newSplices: ['SP1'],
    });
    const result = edit(empty(), list(FIVE));
    expect(table(result, ...ENDS, 'areaMm2', 'colour', 'partNumber')).toEqual([
      ['W1', 'X1', '1', 'SP1', null, 1.5, 'RD', null],
      ['W2', 'SP1', null, 'X2', '1', 0.75, 'RD/WH', null],
      ['W3', 'SP1', null, 'X3', '1', 0.75, 'RD/BK', null],
      ['W4', 'X1', '2', 'X2', '2', 0.5, 'BN', null],
      ['W5', 'X1', '3', 'X3', '2', 0.35, 'GN/YE', null],
    ]);
    expect(result.info.splices).toBe(1);
    expectNoChange(result.bytes, FIVE);
  });

  test('the part number RING makes a ring terminal, also where several wires share it', () => {
    const to = end('G1', { partNumber: 'Ring' });
    const wires = [row('W1', 'X1.1', 'G1', { to }), row('W2', 'X1.2', 'G1')];
    const result = edit(empty(), list(wires));
    expect(table(result, ...ENDS)).toEqual([
      ['W1', 'X1', '1', 'G1', null],
      ['W2', 'X1', '2', 'G1', null],
    ]);
    expect([result.all('RingTerminalRole').length, result.info.splices]).toEqual([1, 0]);
    expectNoChange(result.bytes, wires);
  });

  test.each(VERSIONS)('writes cables, terminals, seals, signals, lengths and modules in VEC %s', (version) => {
    const result = edit({ version, segments: BASIC.segments }, list(FULL));
    const rows = Object.fromEntries(rowsOf(result).map((each) => [each.element, each]));
    expect(rows[1]).toMatchObject({ name: 'C', partNumber: 'K-1', colour: 'GN', productionMm: 1000 });
    expect(rows[1]).toMatchObject({ fromCavity: '8', fromTerminal: 'T-1', fromSeal: 'S-1', toTerminal: 'T-1' });
    expect(rows[3]).toMatchObject({ name: 'C', fromCavity: '9S', areaMm2: null });
    expect(result.text.match(/ShieldSpecification"/g)).toHaveLength(1);
    expect(result.text.match(/<SignalName>/g)).toHaveLength(2);
    const [file] = open(result.bytes).files;
    const cavities = file.all('ConnectorHousingSpecification').filter(({ name }) => name.includes('list'));
    // A supplier's housing has only the listed cavities.
    expect(cavities.map((each) => each.child('Slot').children('Cavity').length)).toEqual([4, 1, 4]);
    const bills = file
      .all('PartStructureSpecification')
      .map((each) => each.refs('InBillOfMaterial').map(({ name }) => name));
    expect(bills.map((names) => names.sort())).toEqual([
      ['4', 'C', 'SP', 'X1', 'X1-8-seal', 'X1-8-terminal', 'X2', 'X2-4-terminal'],
      ['4', '5', 'SP', 'X1', 'X3'],
    ]);
    expect(engineeringErrors(open(result.bytes))).toEqual([]);
    expectNoChange(result.bytes, FULL);
  });

  test('takes a housing from a library, and names each row that it cannot use', () => {
    const wires = [
      { name: 'A', from: end('Y.3', { partNumber: 'HOUSING' }), to: end('Z.1') },
      row('B', 'Y.4', 'Z.2'),
      row('A', 'Y.1', 'Z.3'),
      row('D', 'Z.5', 'Z.5'),
      row('E', 'Y.2', 'Z'),
    ];
    const result = edit({ segments: BASIC.segments, libraries: [partsLibrary()] }, list(wires));
    expect(table(result, ...ENDS)).toEqual([['A', 'Y', '3', 'Z', '1']]);
    expect(result.text).toContain('<LockingType>Lever');
    expect(result.notices.filter((each) => each.startsWith('Line')).sort()).toEqual([
      'Line 2 ("B") was not imported: "Y" has no cavity "4"; it has 1, 2, 3.',
      'Line 3 ("A") was not imported: line 1 has the same wire name.',
      'Line 4 ("D") was not imported: a wire cannot end where it starts.',
      'Line 5 ("E") was not imported: the pin at "Z" is missing.',
    ]);
  });

  test('keeps the terminals and seals of wires that share a cavity apart', () => {
    const wires = [
      { name: 'A', from: end('X.1', { terminal: 'T-1' }), to: end('Y.1', { seal: 'S-1' }), modules: ['L'] },
      { name: 'B', from: end('X.1', { terminal: 'T-2' }), to: end('Z.1', { seal: 'S-1' }), modules: ['R'] },
      { name: 'C', from: end('X.2'), to: end('Z.1', { seal: 'S-2' }), modules: ['R'] },
    ];
    const result = edit(empty(), list(wires));
    expect(table(result, 'fromTerminal', 'toSeal')).toEqual([
      ['T-1', 'S-1'],
      ['T-2', 'S-1'],
      [null, 'S-2'],
    ]);
    expectNoChange(result.bytes, wires);
  });

  test('knows rows without names by their ends', () => {
    const wires = FIVE.map((each) => ({ ...each, name: undefined }));
    const result = edit(empty(), list(wires));
    expect(table(result, 'name').flat()).toEqual(['W1', 'W2', 'W3', 'W4', 'W5']);
    expectNoChange(result.bytes, wires.toReversed());
  });
});

describe('a changed list', () => {
  const CHANGED = [
    row('W1', 'SP1', 'X1.1', { colour: 'rt' }),
    row('W2', 'SP1', 'X2.1', { areaMm2: 1 }),
    row('W4', 'X1.3', 'X2.2'),
    row('W5', 'X1.2', 'X3.2'),
    row('W6', 'X1.6', 'SP1'),
  ];

  test('shows what differs, and removes a wire only on request', () => {
    const { bytes } = edit(empty(), list(FIVE));
    expect(wireListDifferences(open(bytes), CHANGED)).toMatchObject({
      added: [{ line: 5, name: 'W6' }],
      changed: [
        { name: 'W2', changes: [{ field: 'area', old: '0.75 mm²', new: '1 mm²' }] },
        { name: 'W4', changes: [{ field: 'from', old: 'X1.2', new: 'X1.3' }] },
        { name: 'W5', changes: [{ field: 'from', old: 'X1.3', new: 'X1.2' }] },
      ],
      unchanged: [{ name: 'W1' }],
      missing: ['W3'],
    });
    expect(rowsOf(edit(bytes, list(CHANGED)))).toHaveLength(6);
    const result = edit(bytes, list(CHANGED, { removeMissing: true }));
    expect(table(result, ...ENDS, 'areaMm2', 'colour')).toEqual([
      ['W1', 'X1', '1', 'SP1', null, 1.5, 'RD'],
      ['W2', 'SP1', null, 'X2', '1', 1, 'RD/WH'],
      ['W4', 'X1', '3', 'X2', '2', 0.5, 'BN'],
      ['W5', 'X1', '2', 'X3', '2', 0.35, 'GN/YE'],
      ['W6', 'X1', '6', 'SP1', null, null, null],
    ]);
    expectNoChange(result.bytes, CHANGED);
  });

  test('changes parts, terminals, modules and cores', () => {
    const wires = structuredClone(FULL);
    Object.assign(wires[0].from, { pin: '7', terminal: undefined, seal: 'S-2', strippingMm: 4 });
    Object.assign(wires[0].to, { terminal: 'T-2' });
    Object.assign(wires[3], { partNumber: 'L-1', modules: ['V1'], wireType: undefined });
    const pair = ['a', 'b', 'c'].map((core, i) => row(`P${core}`, `X2.${i + 5}`, `X3.${i + 2}`, { cable: 'P', core }));
    const result = edit(empty(), list([...FULL, ...pair.slice(0, 2)]), list([...wires, ...pair]));
    const rows = Object.fromEntries(rowsOf(result).map((each) => [each.element, each]));
    expect(rows[1]).toMatchObject({ fromCavity: '7', fromTerminal: 'T-1', fromSeal: 'S-2', toTerminal: 'T-2' });
    expect([rows[1].fromStrippingMm, rows[4].partNumber]).toEqual([4, 'L-1']);
    expect(rows.Pc).toMatchObject({ name: 'P', fromCavity: '7', toCavity: '4' });
    expectNoChange(result.bytes, [...wires, ...pair]);
  });

  test('takes the part number off a wire whose area no longer is that part', () => {
    const wires = [{ ...FULL[4], areaMm2: 2.5 }];
    const result = edit(empty(), list(FULL), list(wires));
    expect(rowsOf(result).find(({ name }) => name === '5')).toMatchObject({ areaMm2: 2.5, partNumber: null });
    expect(result.notices).toContain('Line 1 ("5"): part "L-1" is 1 mm², not 2.5 mm², so "5" is not of that part.');
    expect(same(edit(result.bytes, list(wires)).bytes, result.bytes)).toBe(true);
  });
});

describe('our own cut list', () => {
  async function cutListOf(bytes) {
    const workspace = open(bytes);
    const source = await loadWireList(await exportReports([WIRES], 'csv', workspace));
    return readWireList(source, {}, knownNamesIn(workspace)).wires;
  }

  test('changes nothing in the sample', async () => {
    const bytes = new Uint8Array(readFileSync(SAMPLE));
    expectNoChange(bytes, await cutListOf(bytes));
  });

  test('gives the same wires in a new harness', async () => {
    const [bytes, fields] = [sampleHarness(), ['element', ...ENDS, 'areaMm2', 'partNumber', 'fromTerminal']];
    const wires = await cutListOf(bytes);
    const result = edit(empty(), list(wires));
    const conducting = (harness) => table(harness, ...fields).filter((each) => each[3] ?? each[5]);
    expect(conducting(result).sort()).toEqual(conducting({ bytes }).sort());
    expectNoChange(result.bytes, wires);
  });

  test.for([BEETLE_KBL, BEETLE_VEC])('changes nothing in %s', needs(BEETLE_KBL, BEETLE_VEC), async (path) => {
    expectNoChange(sharedFile(path), await cutListOf(sharedFile(path)));
  });
});

describe('routes', () => {
  const bare = { segments: BASIC.segments };
  const routed = (result) => table(result, 'routedMm').flat();
  const splice = (name, offsetMm) => ({ op: 'placeSplice', name, at: on('S2', offsetMm), lengthMm: 20 });
  const connectors = [at('X1', 'A'), at('X2', 'D'), at('X3', 'E')];

  test('follow as the ends are placed, in any order', () => {
    expect(routed(edit(bare, list(FIVE), ...connectors))).toEqual([null, null, null, 1700, 600]);
    // The splice's sides are 290 and 310 mm along S2.
    const right = [690, 990, 490, 1700, 600];
    expect(routed(edit(bare, list(FIVE), ...connectors, splice('SP1', 300)))).toEqual(right);
    const result = edit(bare, list(FIVE), splice('SP1', 300), ...connectors);
    expect(routed(result)).toEqual(right);
    expect(result.splices[0].receptions.map(({ wires }) => wires)).toEqual([['W1', 'W3'], ['W2']]);
  });

  test('leave a splice on the side that faces the next one', () => {
    const wires = [row('W1', 'X1.1', 'SP1'), row('W2', 'SP1', 'SP2'), row('W3', 'SP2', 'X2.1')];
    const second = { ...splice('SP2', 200), at: on('S3', 100) };
    const result = edit(bare, list(wires), splice('SP1', 300), second);
    expect(routed(result)).toEqual([null, 780, null]);
    expect(result.splices[0].receptions.map(({ wires }) => wires)).toEqual([['W1'], ['W2']]);
  });

  test('are written by the import, and by an edit that joins the topology', () => {
    const apart = { segments: { S1: ['A', 'B', 400], S3: ['C', 'D', 300] } };
    const start = [list([FIVE[3]]), at('X1', 'A'), at('X2', 'D')];
    const join = { op: 'addSegment', from: { node: 'B' }, to: { node: 'C' }, lengthMm: 50 };
    expect(routed(edit(apart, ...start, { op: 'mergeNodes', node: 'B', into: 'C' }))).toEqual([700]);
    expect(routed(edit(apart, ...start, join, list([row('W9', 'X1.4', 'X2.4')])))).toEqual([750, 750]);
  });
});
