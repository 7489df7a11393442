import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { resolveBranch } from '../../../../src/core/commands/resolve';
import { pasteBranch, readBranch } from '../../../../src/core/commands/topology/copied-branch';
import { newHarnessFile } from '../../../../src/core/document/new-file';
import { edit, on, open, place, refusal, sampleHarness, save } from '../../../support/editing';
import { BASIC, harnessXml, VERSIONS } from '../../../support/fixtures/fixture';
import { CAR, modularXml } from '../../../support/fixtures/module-fixture';
import { readWithLibxml } from '../../../support/reference';

/** S2 leads from B to the fork C, behind which W6 joins X2 and X4. */
const HARNESS = {
  ...BASIC,
  wires: { ...BASIC.wires, W6: { from: 'X2', to: 'X4', area: 0.5, path: 'S3 S5', dmu: 550 } },
  fixings: { F1: ['S2', 100], F2: 'B' },
  protections: { T1: [['S1', 300], ['S2', 100], 'S1 S2'], T2: ['B', ['S3', 50], 'S2 S3'] },
};
const copy = (more = {}) => ({ op: 'copyBranch', segment: 'S2', root: 'B', to: { node: 'E' }, ...more });
const partNames = (file) => ['Component', 'PartUsage'].flatMap(file.all).map(({ name }) => name);

describe('copying a branch', () => {
  test.each(VERSIONS)('takes what lies wholly in it, and names the rest, in %s', (version) => {
    const before = edit({ ...HARNESS, version });
    const result = edit({ ...HARNESS, version }, copy());
    expect(result.segments()).toEqual({
      ...before.segments(),
      S6: ['E', 'C.2', 1000],
      S7: ['C.2', 'D.2', 300],
      S8: ['F.2', 'C.2', 250],
    });
    // W4 has only its end in X4, and no route.
    const added = partNames(result).filter((name) => !partNames(before).includes(name));
    expect(added.sort()).toEqual(['F3', 'T3', 'W7', 'W8', 'X5', 'X6']);
    const joining = ['W7', 'W8'].find((wire) => result.routes(wire).length > 0);
    expect([result.routes(joining), result.wireLength(joining)]).toEqual([['S7 S8'], 550]);
    expect(result.routes('W6')).toEqual(['S3 S5']);
    expect(result.all('WireSpecification')).toHaveLength(4);
    expect(result.notices).toEqual([
      'Wires that leave the branch were not copied, nor were their terminals and seals: W1, W2.',
      'Parts that reach beyond the branch were not copied: T1.',
    ]);
  });

  test("a location that is named after its part takes the copy's name", () => {
    const result = edit(sampleHarness(), { op: 'copyBranch', segment: 'S12', root: 'N11', to: { node: 'N20' } });
    const names = result.all('NodeLocation').map(({ name }) => name);
    expect(names.filter((name) => /^X21?$/.test(name)).sort()).toEqual(['X2', 'X21']);
  });

  test('a spot splits its segment, and a splice takes its nodes and a dimension along', () => {
    const dimension = { op: 'addDimension', name: 'D1', from: { node: 'B' }, to: { part: 'F1' } };
    const result = edit(HARNESS, place(on('S3', 100), { name: 'SP1' }), dimension, copy({ to: on('S1', 100) }));
    expect(result.segments()).toMatchObject({
      S1: ['A', 'N1', 100],
      'S1.2': ['N1', 'B', 300],
      S6: ['N1', 'C.2', 1000],
    });
    expect(result.nodes().filter((name) => name.startsWith('SP2'))).toEqual(
      result
        .nodes()
        .filter((name) => name.startsWith('SP1'))
        .map((name) => name.replace('SP1', 'SP2')),
    );
    expect(partNames(result)).toContain('SP2');
    expect(result.all('Dimension').map(({ name }) => name)).toEqual(['D1', 'D2']);
  });

  test('the drawing is turned about the new root, with its bends', () => {
    const result = edit(
      newHarnessFile().tree.toBytes(),
      { op: 'addNode', name: 'A', point: [0, 0] },
      { op: 'addSegment', from: { node: 'A' }, node: 'B', lengthMm: 500, point: [400, 0] },
      { op: 'setBends', segment: 'S1', points: [[200, 50]] },
      { op: 'copyBranch', segment: 'S1', root: 'A', to: { node: 'B' }, degrees: 90 },
    );
    expect([result.drawnAt('B'), result.drawnAt('B.2')]).toEqual([
      [400, 0],
      [400, 400],
    ]);
    expect(result.all('CartesianPoint').map((each) => `${each.text('X')} ${each.text('Y')}`)).toContain('350 200');
  });

  test.each(['1.1.3', '2.1.0'])(
    'copies join the modules, lists and conditions of their originals, in %s',
    (version) => {
      const conditions = { ...CAR.conditions, LEFT: ['L', 'X2'] };
      const result = edit(modularXml({ ...CAR, conditions, version }), copy());
      const named = (name) => result.all('Component').find((each) => each.name === name);
      const namesIn = (element, field) => result.refs(element, field).map(({ name }) => name);
      const bill = (module) =>
        namesIn(
          result.all('PartStructureSpecification').find(({ name }) => name === `${module}-bill`),
          'InBillOfMaterial',
        );
      // X5 is the copy of X2, X6 of X4 and T2 of T1.
      expect(['BASE', 'RADIO', 'NAVI', 'HEAT'].map((module) => bill(module).join(' '))).toEqual([
        'W1 W2 X1 X2 SP X5',
        'W3 X4 X6',
        'W4 X4 X6',
        'W5 X3',
      ]);
      expect(namesIn(named('RADIO').kid('Role'), 'SubComponent')).toEqual(['W3', 'X4', 'X6']);
      expect(namesIn(result.all('ModuleListConfiguration')[0], 'CompletionComponents')).toEqual(['T1', 'T2']);
      if (version === '1.1.3') expect(namesIn(named('X5'), 'ConfigInfo')).toEqual(['LEFT']);
      else expect(namesIn(result.all('ConfigurationConstraint').at(-1), 'ConstrainedElements')).toEqual(['X2', 'X5']);
    },
  );

  test('a segment in a loop begins no branch', () => {
    const looped = { ...BASIC, segments: { ...BASIC.segments, S6: ['B', 'C', 600] } };
    expect(refusal(looped, copy())).toContain('part of a loop');
  });

  test('what was copied outlives the original, but not its master data', () => {
    const workspace = open(harnessXml(HARNESS));
    const [file] = workspace.files;
    const copied = readBranch(resolveBranch(file.byId('S2'), file.byId('B')));
    applyCommands(workspace, [{ op: 'delete', elements: ['X2', 'X4', 'W6', 'S2', 'S3', 'S5'] }]);
    const paste = () => workspace.transact('Paste', (tx) => pasteBranch(tx, copied, { node: file.byId('E') }));
    paste();
    const result = readWithLibxml(save(workspace));
    expect(result.faults()).toEqual([]);
    expect(Object.values(result.segments()).map(([, , mm]) => mm)).toEqual([400, 200, 1000, 300, 250]);
    workspace.transact('Remove', (tx) => tx.remove(file.byId('wire-0.5')));
    expect(paste).toThrow('needs WireSpecification "wire-0.5", which has since been removed');
  });
});
