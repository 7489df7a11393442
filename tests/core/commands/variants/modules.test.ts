// What a receiver finds in the modules and contact points after an edit. The saved file is read with libxml2.
import { describe, expect, it } from 'vitest';
import { check, repairAll } from '../../../../src/core/checks';
import { partInNoModule } from '../../../../src/core/checks/engineering/modules/part-in-no-module';
import { poleOf } from '../../../../src/core/harness/connectors/terminal-poles';
import { caseEdits, caseText } from '../../../support/cases';
import { edit, on, open, place, refusal, save } from '../../../support/editing';
import { CAR, carXml, codeFamily, modularXml } from '../../../support/fixtures/module-fixture';
import { readWithLibxml } from '../../../support/reference';

/** Names the bills, occurrences, module lists and constraints that list the part. */
function listsOf(file, name) {
  const part = file.named('Component', name) ?? file.named('PartUsage', name);
  const fields = ['InBillOfMaterial', 'SubComponent', 'CompletionComponents', 'ConstrainedElements'];
  const lists = [...file.ids.values()].filter((each) => fields.some((field) => file.refs(each, field).includes(part)));
  return [...lists.map(({ id }) => id), ...file.refs(part, 'ConfigInfo').map(({ id }) => id)].sort().join(' ');
}
const modules = (...names) => names.flatMap((name) => [`${name}-bill`, `${name}-role`]).join(' ');

/** The wires of each contact point on a splice or terminal. */
const contactsOf = (file, name) =>
  file
    .all('ContactPoint')
    .filter((point) => file.ref(point, 'MountedTerminal')?.parent.name === name)
    .map((point) =>
      point
        .kids('WireMounting')
        .flatMap((mounting) => file.refs(mounting, 'ReferencedWireEnd').map((end) => end.parent.parent.parent.name))
        .join('+'),
    )
    .sort();

const RULES = ['part-in-no-module', 'missing-from-module', 'mixed-contact'];
const findings = (workspace) =>
  check(workspace)
    .filter(({ rule }) => RULES.includes(rule.name))
    .map(({ severity, rule, element }) => `${severity} ${rule.name} ${element.name}`);

const editCase = (name, ...more) => edit(caseText(`${name}/in.vec`), ...caseEdits(name), ...more);
const end = (connector) => ({ connector, cavity: 1 });

describe('a splice', () => {
  it('has a contact point for each end where its wires differ in modules, and keeps their sides', () => {
    const file = editCase('exclusive-wires');
    expect(contactsOf(file, 'SP1')).toEqual(['W1', 'W1.2', 'W2', 'W3']);
    expect(
      file
        .all('WireMountingDetail')
        .map((each) => file.ref(each, 'ContactedWireReception').name)
        .sort(),
    ).toEqual(['Left', 'Left', 'Right', 'Right']);
    expect(listsOf(file, 'SP1')).toBe('pssBASE pssMA pssMB roleBASE roleMA roleMB');
    expect(findings(open(file.bytes))).toEqual([]);
  });

  it.each([
    ['is taken out', caseEdits('exclusive-wires', 'then.json')[0]],
    ['leaves the module', { op: 'leaveModules', parts: ['W3'], modules: ['MB'] }],
    ['is deleted', { op: 'delete', elements: ['W3'] }],
  ])('leaves a module when its last wire from there %s', (_, command) => {
    const joinFirst = { op: 'joinModules', parts: ['X2'], modules: ['MB'] };
    expect(listsOf(editCase('exclusive-wires', joinFirst, command), 'SP1')).toBe('pssBASE pssMA roleBASE roleMA');
  });

  it('joins a module that is described in a document of its own', () => {
    const file = editCase('module-in-own-document');
    expect([listsOf(file, 'SP1'), contactsOf(file, 'SP1')]).toEqual(['pssMA roleMA', ['W1+W1.2']]);
  });

  it('keeps its predefined variants, and gets a further one for an optional wire', () => {
    const splices = {
      SP: {
        ...CAR.splices.SP,
        contacts: [
          ['W2-1', 'W3-0'],
          ['W2-1', 'W4-0'],
        ],
      },
    };
    const file = edit(carXml({ splices }), {
      op: 'addWire',
      name: 'W6',
      from: end('X3'),
      to: { splice: 'SP' },
      modules: ['HEAT'],
    });
    expect(contactsOf(file, 'SP')).toEqual(['W2+W3', 'W2+W3+W6', 'W2+W4', 'W2+W4+W6']);
  });

  it('joins the module list of its wire', () => {
    const file = editCase('module-list');
    expect([listsOf(file, 'SP1'), listsOf(file, 'W1.2')]).toEqual(['L1', 'L1']);
  });

  it('follows a wire into a further module, which then gets its own contact point', () => {
    const file = edit(carXml(), place(on('S4', 50), { name: 'J', cut: ['W5'] }), {
      op: 'joinModules',
      parts: ['W5'],
      modules: ['NAVI'],
    });
    expect([listsOf(file, 'J'), contactsOf(file, 'J')]).toEqual([modules('HEAT', 'NAVI'), ['W5', 'W5.2']]);
  });

  it.each([
    ['1.1.3', 'LOW', ''],
    ['2.2.0', 'LOW-constraint', 'HIGH-constraint LOW-constraint'],
  ])('has the conditions of its wires, as far as VEC %s can state them', (version, one, both) => {
    const conditions = { LOW: ['R1', 'W3'], HIGH: ['R2', 'W4'] };
    const xml = modularXml({ ...CAR, version, modules: {}, conditions, specifications: codeFamily('R', ['R1', 'R2']) });
    const first = place(on('S5', 100), { name: 'J', cut: ['W3'] });
    const second = { op: 'connectWires', splice: 'J', cut: ['W4'] };
    const out = ['W4', 'W4.2'].map((wire) => ({ op: 'disconnectWire', splice: 'J', wire }));
    const file = edit(xml, first, second);
    expect([listsOf(file, 'J'), contactsOf(file, 'J')]).toEqual([both, ['W3', 'W3.2', 'W4', 'W4.2']]);
    expect([[first], [first, second, ...out]].map((edits) => listsOf(edit(xml, ...edits), 'J'))).toEqual([one, one]);
  });
});

describe('a double crimp of two modules', () => {
  const xml = caseText('exclusive-wires/in.vec');
  const cavity = { connector: 'X1', cavity: 2 };
  const crimp = [
    { op: 'setContactParts', ...cavity, terminal: {} },
    { op: 'addContact', ...cavity, wire: 'W3' },
  ];

  it('has two contact points of one potential, on a terminal that both modules have', () => {
    const file = edit(xml, ...crimp);
    expect(contactsOf(file, 'X1-2-terminal')).toEqual(['W2', 'W3']);
    expect(listsOf(file, 'X1-2-terminal')).toBe('pssMA pssMB roleMA roleMB');
    expect(open(file.bytes).files[0].all('ContactPoint').filter(poleOf)).toEqual([]);
  });

  it('keeps its terminal for the wire that stays', () => {
    const file = edit(xml, ...crimp, { op: 'removeContact', ...cavity, wire: 'W2' });
    expect([contactsOf(file, 'X1-2-terminal'), listsOf(file, 'X1-2-terminal')]).toEqual([['W3'], 'pssMB roleMB']);
  });
});

describe('a new part', () => {
  const tape = { op: 'placeProtection', name: 'NEW', from: on('S5', 10), to: on('S5', 90) };
  it.each([
    ['wire between two modules', { op: 'addWire', name: 'NEW', from: end('X1'), to: end('X3') }, ['HEAT']],
    ['wire within one module', { op: 'addWire', name: 'NEW', from: end('X1'), to: end('X2') }, ['BASE']],
    [
      'wire of a named module',
      { op: 'addWire', name: 'NEW', from: end('X1'), to: end('X2'), modules: ['NAVI'] },
      ['NAVI'],
    ],
    ['clip', { op: 'placeFixing', name: 'NEW', at: on('S4', 20) }, ['HEAT']],
    ['connector', { op: 'placePart', name: 'NEW', at: on('S3', 20), part: { type: 'connector' } }, ['BASE']],
    ['tape', tape, ['NAVI', 'RADIO']],
    ['tape of a named module', { ...tape, modules: ['BASE'] }, ['BASE']],
    ['tape of no module', { ...tape, modules: [] }, []],
  ])('joins the modules that a %s needs', (_, command, expected) => {
    expect(listsOf(edit(carXml(), command), 'NEW')).toBe(modules(...expected));
  });

  it('of a series follows the wires at its own place', () => {
    const file = edit(carXml(), { op: 'placeSeries', from: on('S1', 300), to: on('S4', 150), spacingMm: 200 });
    expect([listsOf(file, 'F1'), listsOf(file, 'F2')]).toEqual([modules('BASE', 'HEAT'), modules('HEAT')]);
  });

  it('is refused with a module that does not exist', () => {
    expect(refusal(carXml(), { ...tape, modules: ['GPS'] })).toMatch(/there is no module "GPS"/);
  });
});

describe('the checks', () => {
  it('find and mend a contact that no vehicle can have, and a splice that a module lacks', () => {
    // This configuration has W4 without BASE, which alone lists the splice.
    const workspace = open(carXml().replace('>BASE NAVI HEAT<', '>NAVI<'));
    expect(findings(workspace).filter((each) => !/ X\d$/.test(each))).toEqual([
      'warning part-in-no-module C1',
      'warning missing-from-module SP',
      expect.stringMatching(/^warning mixed-contact SP/),
    ]);
    repairAll({ workspace, limits: {} });
    const file = readWithLibxml(save(workspace));
    expect([listsOf(file, 'SP'), contactsOf(file, 'SP')]).toEqual([
      modules('BASE', 'NAVI', 'RADIO'),
      ['W2', 'W3', 'W4'],
    ]);
  });

  it('find and mend a splice whose condition rules out one of its wires', () => {
    const conditions = { LOW: ['R1', 'W2 W3 SP'], HIGH: ['R2', 'W4'] };
    const workspace = open(
      modularXml({ ...CAR, modules: {}, conditions, specifications: codeFamily('R', ['R1', 'R2']) }),
    );
    expect(findings(workspace)).toContain('warning missing-from-module SP');
    repairAll({ workspace, limits: {} });
    expect(listsOf(readWithLibxml(save(workspace)), 'SP')).toBe('HIGH-constraint LOW-constraint');
  });

  it('find and mend a splice in no module', () => {
    const workspace = open(carXml({ modules: { ...CAR.modules, BASE: 'W1 W2 X1 X2 C1' } }));
    expect(findings(workspace)).toContain('warning part-in-no-module SP');
    repairAll({ workspace, limits: {} }, [partInNoModule]);
    expect(findings(workspace)).toEqual(['warning mixed-contact SP-1']);
  });
});
