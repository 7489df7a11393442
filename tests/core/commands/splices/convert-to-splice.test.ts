import { describe, expect, test } from 'vitest';
import { check, repairAll, runRule } from '../../../../src/core/checks';
import { likelySplice } from '../../../../src/core/checks/engineering/splices/likely-splice';
import { applyCommands } from '../../../../src/core/commands';
import { spliceReport } from '../../../../src/core/reports/splices';
import { indexXml, readBytes, unzip, zip } from '../../../support/archives';
import { caseText } from '../../../support/cases';
import { decode, edit, on, open, place, refusal, save } from '../../../support/editing';
import { BEETLE_KBL, BEETLE_VEC, needs, sharedPath } from '../../../support/fixtures/equipment';
import { element, fields, harnessXml, specification, tag, VERSIONS } from '../../../support/fixtures/fixture';

const convert = (...parts) => ({ op: 'convertToSplice', parts });
const likelyIn = (workspace) => runRule(likelySplice, { workspace, limits: {} }).map(({ element }) => element.name);
const sidesOf = ({ receptions }) => receptions.map(({ node, wires }) => `${node}: ${wires.join(' ')}`);
const fromKbl = (text) => decode(save(open(text, 'in.kbl')));

/** SP is a connector of the same housing as the others. */
const harness = (more = {}, at = 'B') => ({
  segments: { S1: ['A', 'B', 500], S2: ['B', 'C', 400], S3: ['C', 'D', 100] },
  connectors: { X1: 'A', X2: 'C', X3: 'D', SP: at },
  wires: {
    W1: { from: 'X1', to: 'SP', path: 'S1', dmu: 500 },
    W2: { from: 'SP', to: 'X2', path: 'S2', dmu: 400 },
    W3: { from: 'SP', to: 'X3', path: 'S2 S3', dmu: 500 },
  },
  ...more,
});

describe('converting a connector to a splice', () => {
  const withJoint = (part) => [
    { op: 'placePart', name: 'J', at: { node: 'C' }, part: { type: 'connector', cavities: 1, ...part } },
    ...['X1', 'X3'].map((connector) => ({
      op: 'addWire',
      from: { connector, cavity: '1' },
      to: { connector: 'J', cavity: '1' },
    })),
  ];

  test('works on a part without a number', () => {
    const result = edit(harness(), ...withJoint({}), convert('J'));
    const usage = result.named('PartUsage', 'J');
    expect(usage.text('PrimaryPartUsageType')).toBe('SpliceTerminal');
    expect(result.refs(usage, 'PartOrUsageRelatedSpecification')).toContain(
      result.all('SpliceTerminalSpecification')[0],
    );
    expect(result.splices.map(({ name }) => name)).toEqual(['J']);
  });

  test('in two members changes their part with its last use, and alike in both', () => {
    const { text } = edit(harness(), ...withJoint({ partNumber: 'JP' }));
    const workspace = open(zip({ 'index.vec': indexXml([]), 'a.vec': text, 'b.vec': text }), 'two.vecpackage.zip');
    const convertIn = (member) => {
      applyCommands(workspace, [{ ...convert('J'), member }]);
      const saved = unzip(save(workspace, 'zip'));
      return [decode(saved['a.vec']), decode(saved['b.vec'])];
    };
    const [first, untouched] = convertIn('a.vec');
    expect(untouched).toBe(text);
    expect(first).not.toContain('<PrimaryPartType>SpliceTerminal');
    const [a, b] = convertIn('b.vec');
    expect(a).toContain('<PrimaryPartType>SpliceTerminal');
    expect(a).toBe(b);
  });

  test.each(VERSIONS)('keeps its ids, wires and place, and the shared housing, in VEC %s', (version) => {
    const { splices, named, all, ref } = edit(harness({ version }), convert('SP'));
    expect(splices.map(sidesOf)).toEqual([['B: W1', 'B: W2 W3']]);
    const role = (name) => named('Component', name).kids('Role')[1];
    expect([role('SP').type, role('SP').id]).toEqual(['SpliceTerminalRole', 'SP-role']);
    expect(ref(role('X1'), 'ConnectorHousingSpecification').id).toBe('housing');
    expect(all('CavityMounting')).toHaveLength(3);
  });

  test('puts it where its routes end, from where it can be moved', () => {
    expect(edit(harness({}, null), convert('SP')).splices.map(sidesOf)).toEqual([['B: W1', 'B: W2 W3']]);
    const { wireLength } = edit(harness({}, null), convert('SP'), place(on('S2', 100)));
    expect(['W1', 'W2', 'W3'].map((wire) => wireLength(wire))).toEqual([590, 290, 390]);
  });

  test('leaves it unplaced, and says so, if its wires have no routes', () => {
    const wires = { W1: { from: 'X1', to: 'SP' }, W2: { from: 'SP', to: 'X2' } };
    const { notices, info } = edit(harness({ wires }, null), convert('SP'));
    expect([info.splices, info.onPointPlacements, notices]).toEqual([1, 3, [expect.stringContaining('is not placed')]]);
  });

  const twoOutlets = fromKbl(caseText('kbl-oriented-splice/in.kbl').replace('<Usage>splice</Usage>', ''));

  test('keeps the orientation that its outlets give, and its module', () => {
    const { splices, bytes, notices, text } = edit(twoOutlets, convert('SP'));
    expect(splices.map(sidesOf)).toEqual([['N2: W1', 'N3: W2']]);
    expect(notices).toContain('The wires in the 2 cavities of "SP" are now joined.');
    expect(check(open(bytes)).filter(({ severity }) => severity !== 'info')).toEqual([]);
    expect(text).toMatch(/<InBillOfMaterial>[^<]*PartOccurrence_SP/);
  });

  test("changes a shared part's type only with its last use", () => {
    const partOfX1 = (...parts) => {
      const { named, ref, all } = edit(twoOutlets, convert(...parts));
      const types = ['ConnectorHousingSpecification', 'SpliceTerminalSpecification'].filter((type) =>
        all(type).some(({ name }) => name.startsWith('Housing-PX')),
      );
      return [ref(named('Component', 'X1'), 'Part').text('PrimaryPartType'), types];
    };
    expect(partOfX1('X1')).toEqual([
      'ConnectorHousing',
      ['ConnectorHousingSpecification', 'SpliceTerminalSpecification'],
    ]);
    expect(partOfX1('X1', 'X2')).toEqual(['SpliceTerminal', ['SpliceTerminalSpecification']]);
  });

  test('keeps the terminal in its cavity as an accessory', () => {
    const role = element('Role', 'T-role', tag('TerminalSpecification', 'crimp'), 'TerminalRole');
    const specifications = [
      specification('TerminalSpecification', 'crimp', []),
      specification('CompositionSpecification', 'more', element('Component', 'T', [tag('Identification', 'T'), role])),
    ];
    const source = harnessXml(harness({ specifications })).replaceAll(
      /<CavityMounting[^>]*>\s*<EquippedCavityRef>SP-/g,
      '<MountedTerminal>T-role</MountedTerminal>$&',
    );
    const { splices, named, notices } = edit(source, convert('SP'));
    expect([splices.map(sidesOf), named('Component', 'T').text('ReferenceElement')]).toEqual([
      [['B: W1', 'B: W2 W3']],
      'SP',
    ]);
    expect(notices).toEqual([expect.stringContaining('Terminal "T" is now an accessory')]);
    expect(likelyIn(open(source))).toEqual([]);
  });

  test('is refused for a wire, and for a connector that is plugged into another', () => {
    expect(refusal(harness(), convert('SP', 'W1'))).toMatch(/"W1" .* neither a connector nor a terminal/);
    const coupling = element('CouplingPoint', 'K', fields({ FirstConnector: 'SP-role', SecondConnector: 'X2-role' }));
    const coupled = harness({ specifications: [specification('CouplingSpecification', 'couplings', coupling)] });
    expect(refusal(coupled, convert('SP'))).toMatch(/plugged into another part/);
    expect(likelyIn(open(harnessXml(coupled)))).toEqual([]);
  });
});

test.each(VERSIONS)('a terminal becomes a splice with its receptions, in VEC %s', (version) => {
  const splices = {
    SP: { at: ['B'], receptions: ['a', 'b'], range: [0, 0.75], sides: { a: ['W1-1'], b: ['W2-0', 'W3-0'] } },
  };
  const source = harnessXml(harness({ version, connectors: { X1: 'A', X2: 'C', X3: 'D' }, splices }));
  const result = edit(source.replaceAll('vec:SpliceTerminal', 'vec:Terminal'), convert('SP'));
  expect(result.splices[0].receptions.map(({ name, wires, warnings }) => [name, wires, warnings.length])).toEqual([
    ['a', ['W1'], 0],
    ['b', ['W2', 'W3'], 1],
  ]);
  expect(result.text).not.toContain('vec:TerminalSpecification');
});

describe('the note on likely splices', () => {
  test('is repaired only on request', () => {
    const context = { workspace: open(harnessXml(harness())), limits: {} };
    repairAll(context);
    expect(likelyIn(context.workspace)).toEqual(['SP']);
    repairAll(context, [likelySplice]);
    expect([likelyIn(context.workspace), spliceReport(context.workspace).length]).toEqual([[], 1]);
  });

  test("finds in the Beetle's VEC the splices of its KBL, with their nodes", needs(BEETLE_VEC, BEETLE_KBL), () => {
    const [vec, kbl] = [BEETLE_VEC, BEETLE_KBL].map((path) =>
      open(readBytes(sharedPath(path)), path.split('/').at(-1)),
    );
    applyCommands(vec, [convert(...likelyIn(vec))]);
    const summary = (workspace) => spliceReport(workspace).map((splice) => [splice.name, sidesOf(splice)]);
    expect(summary(vec)).toHaveLength(37);
    expect(summary(vec)).toEqual(summary(kbl));
  });
});
