import { describe, expect, test } from 'vitest';
import { cavityRows } from '../../../../src/core/harness/connectors/cavity-rows';
import { modularSlotsIn } from '../../../../src/core/harness/connectors/inserts';
import { traceStartFor, potentialOf } from '../../../../src/core/harness/connectors/potential';
import { choose } from '../../../../src/core/harness/variants/presence';
import { wireName, wiresOf } from '../../../../src/core/harness/wires/wires';
import { table, trace } from '../../../support/contact-views';
import { encode, open } from '../../../support/editing';
import { contactXml, TUTORIAL } from '../../../support/fixtures/contact-fixture';
import { BEETLE_KBL, BEETLE_VEC, needs, sharedFile } from '../../../support/fixtures/equipment';
import { element, specification, tag } from '../../../support/fixtures/fixture';
import { parseXml, schemaErrors } from '../../../support/libxml2';

const fileOf = (source) => open(contactXml(source)).files[0];

describe.each(['1.1.1', '1.1.3', '2.2.0'])('VEC %s', (version) => {
  const section = (number) => fileOf({ ...TUTORIAL[number], version });
  const hasCouplings = version !== '1.1.1';

  test('the fixtures are valid', needs('schemas'), () => {
    for (const [number, source] of Object.entries(TUTORIAL).filter(([each]) => hasCouplings || each !== '5.1.6'))
      expect(schemaErrors(encode(contactXml({ ...source, version })), version), number).toEqual([]);
  });

  test('3.5.1: a modular slot offers its inserts', () => {
    const file = section('3.5.1');
    const [slot, ...more] = modularSlotsIn(file.byId('X1'));
    expect([slot.name, slot.inserts, slot.allowed.map((each) => each.text('PartNumber')), more]).toEqual([
      'B',
      [],
      ['4712', '4713'],
      [],
    ]);
    expect(table(file, 'X1')).toEqual(['A/1', 'A/2']);
  });

  test("3.5.2: the insert's cavities are in its connector's table", () => {
    const file = section('3.5.2');
    expect(table(file, 'X1')).toEqual(['A/1 W2 to X3:1', 'A/2', 'B/1', 'B/2 W1 T1 to X2:1']);
    expect(cavityRows(file.byId('X1')).map((row) => row.holder.name)).toEqual(['X1', 'X1', 'I1', 'I1']);
    expect(traceStartFor(file.byId('X1'))).toBeUndefined();
  });

  test('3.5.3 and 3.5.4: each cavity names its segment connection point', () => {
    expect(cavityRows(section('3.5.3').byId('X1')).map((row) => row.outlets)).toEqual([['Front'], ['Rear']]);
    expect(table(section('3.5.4'), 'X2')).toEqual(['1 W1 to X1:1', '2']);
  });

  test('5.1.1: a sealed contact replaces its plug', () => {
    expect(table(section('5.1.1'), 'X1')).toEqual(['1 W1 T1 SE (PL) to X2:3', '2 PL', '3', '4']);
  });

  test('5.1.2: a multi-crimp is one potential', () => {
    const file = section('5.1.2');
    expect(table(file, 'X1').slice(0, 2)).toEqual(['1 W1 T2 [multi-crimp] to X2:1', '1 W2 T2 [multi-crimp] to X3:1']);
    expect(trace(file, 'W2')).toEqual(['W1 W2', 'X1:1, X2:1, X3:1']);
  });

  test('5.1.3: a trace runs through a ring terminal and a splice', () => {
    const file = section('5.1.3');
    expect(table(file, 'GND')).toEqual(['W1 RT [ring terminal] to X1:1', 'W2 RT [ring terminal] to SP']);
    expect(table(file, 'SP')).toEqual(['W2 SP [splice] to GND', 'W3 SP [splice] to X2:1', 'W4 SP [splice]']);
    for (const start of ['W1', 'W4', 'SP', 'GND'])
      expect(trace(file, start)).toEqual(['W1 W2 W3 W4', 'GND, SP, X1:1, X2:1']);
    expect(potentialOf(file.byId('W1-ref')).loose.map(wireName)).toEqual(['W4']);
    expect(traceStartFor(file.byId('X1'))).toBeUndefined();
  });

  if (hasCouplings)
    test('5.1.4: a bridge joins what faces its two cavities', () => {
      const file = section('5.1.4');
      expect(table(file, 'X1')).toEqual([
        '1 W1 TB [bridge to 2] to X3:1 facing X2:1',
        '2 W1 TB [bridge to 1] to X3:1 facing X2:2',
        '3 facing X2:3',
        '4 facing X2:4',
      ]);
      expect(trace(file, 'W3')).toEqual(['W1 W2 W3', 'X1:1, X1:2, X2:1, X2:2, X3:1']);
      expect(potentialOf(file.byId('W3-ref')).isAssumed).toBe(true);
    });

  test('5.1.5: core and shield share a terminal, and no potential', () => {
    const file = section('5.1.5');
    expect(table(file, 'X1').slice(0, 2)).toEqual(['1 K1c T1 [coax core] to X2:1', '1 K1s T1 [coax shield] to X2:2']);
    expect([trace(file, 'K1c'), trace(file, 'K1s')]).toEqual([
      ['K1c', 'X1:1, X2:1'],
      ['K1s', 'X1:1, X2:2'],
    ]);
  });

  if (hasCouplings)
    test('5.1.6: each reaches its own pin of a coax cavity', () => {
      const file = section('5.1.6');
      expect(table(file, 'ECU')).toEqual(['1 [coax cavity] facing X1:1', '2 facing X1:2']);
      expect(cavityRows(file.byId('ECU'))[0].pins).toEqual(['Signal', 'Shield']);
      expect(trace(file, 'K1c')).toEqual(['K1c', 'ECU:1 pin Signal, X1:1']);
      expect(trace(file, 'K1s')).toEqual(['K1s', 'ECU:1 pin Shield, X1:1']);
    });

  test('5.2: a mating leads to the pin, and back', () => {
    const file = section('5.2');
    expect(table(file, 'C1')).toEqual(['W1 T1 facing ECU:2 pin Supply']);
    expect(table(file, 'ECU')).toEqual(['Supply facing C1']);
    expect(trace(file, 'W1')).toEqual(['W1', 'C1, ECU:2 pin Supply']);
  });
});

describe('across an inliner', () => {
  const connectors = { X1: {}, X2: {} };
  const coax = (terminal, cable, at) => ['c', 's'].map((each) => ({ at, terminal, ends: `${cable}${each}-0` }));
  const plain = {
    connectors,
    wires: { W1: {}, W2: {}, W3: {} },
    parts: { C1: 'T1', C2: 'T1', C3: 'T1' },
    contacts: [
      { at: 'X1:1', ends: 'W1-0', terminal: 'C1' },
      { at: 'X2:1', ends: 'W2-0', terminal: 'C2' },
      { at: 'X2:2', ends: 'W3-0', terminal: 'C3' },
    ],
  };

  test('stated cavities count before equal numbers', () => {
    const file = fileOf({ ...plain, couplings: [['X1', 'X2', [[1, 2]]]] });
    expect([trace(file, 'W1')[0], trace(file, 'W2')[0]]).toEqual(['W1 W3', 'W2']);
    expect(potentialOf(file.byId('W1-ref')).isAssumed).toBe(false);
    expect(trace(fileOf({ ...plain, couplings: [['X1', 'X2', []]] }), 'W1')[0]).toBe('W1 W2');
  });

  test('two terminals on one bolt are one potential', () => {
    const file = fileOf({
      ...plain,
      parts: { ...plain.parts, BOLT: 'T2' },
      matings: [
        ['C1', 'BOLT'],
        ['BOLT', 'C3'],
      ],
    });
    expect(trace(file, 'W1')).toEqual(['W1 W3', 'BOLT, X1:1, X2:2']);
  });

  test.each([{ couplings: [['X1', 'X2']] }, { matings: [['C1', 'C2']] }])(
    'core meets core, and shield shield: %j',
    (joint) => {
      const contacts = [...coax('C1', 'K1', 'X1:1'), ...coax('C2', 'K2', 'X2:1').reverse()];
      const file = fileOf({ connectors, cables: ['K1', 'K2'], parts: plain.parts, contacts, ...joint });
      expect([trace(file, 'K1c')[0], trace(file, 'K2s')[0]]).toEqual(['K1c K2c', 'K1s K2s']);
    },
  );

  test("a terminal's inner connections and the mating's details decide, for plain wires too", () => {
    const contacts = [
      { at: 'X1:1', terminal: 'C1', ends: 'W1-0', crimp: 'Inner' },
      { at: 'X1:1', terminal: 'C1', ends: 'W2-0', crimp: 'Outer' },
      { at: 'X2:1', terminal: 'C2', ends: 'W3-0', crimp: 'Inner' },
      { at: 'X2:1', terminal: 'C2', ends: 'W4-0', crimp: 'Outer' },
    ];
    const source = { connectors, wires: { W1: {}, W2: {}, W3: {}, W4: {} }, parts: { C1: 'TC', C2: 'TC' }, contacts };
    expect(trace(fileOf({ ...source, matings: [['C1', 'C2']] }), 'W1')[0]).toBe('W1 W3');
    const crossed = fileOf({ ...source, matings: [['C1', 'C2', ['Inner', 'Outer'], ['Outer', 'Inner']]] });
    expect([trace(crossed, 'W1')[0], trace(crossed, 'W3')[0]]).toEqual(['W1 W4', 'W2 W3']);
  });

  test('two plain wires on two points of one terminal are not joined, here or through a coupling', () => {
    const contacts = ['W1', 'W2', 'W3', 'W4'].map((wire, i) => ({
      at: `X${1 + (i >> 1)}:1`,
      terminal: `C${1 + (i >> 1)}`,
      ends: `${wire}-0`,
    }));
    const file = fileOf({ ...plain, wires: { W1: {}, W2: {}, W3: {}, W4: {} }, contacts, couplings: [['X1', 'X2']] });
    expect(trace(file, 'W1')[0]).toBe('W1');
  });
});

test('the chosen variant leaves one of two alternatives', () => {
  const variants = ['Left', 'Right'].map((name) => element('VariantConfiguration', name, tag('Identification', name)));
  const file = fileOf({
    connectors: { X1: {} },
    wires: { W1: {}, W2: {} },
    parts: { C1: 'T1', C2: 'T2' },
    contacts: [
      { at: 'X1:1', ends: 'W1-0', terminal: 'C1', when: 'Left' },
      { at: 'X1:1', ends: 'W2-0', terminal: 'C2', when: 'Right' },
    ],
    more: specification('VariantConfigurationSpecification', 'variants', variants),
  });
  expect(table(file, 'X1').slice(0, 2)).toEqual(['1 W1 T1 [alternative]', '1 W2 T2 [alternative]']);
  expect(trace(file, 'W2')[0]).toBe('W1 W2');
  choose([file], [file.byId('Right')]);
  expect(table(file, 'X1').slice(0, 2)).toEqual(['1 W2 T2', '2']);
  expect(trace(file, 'W2')[0]).toBe('W2');
});

test('inserts that hold each other, and a cavity that is not described, lose no wire', () => {
  const connectors = { X1: { part: 4711, inserts: ['X2'] }, X2: { part: 4711, inserts: ['X1'] } };
  const xml = contactXml({ connectors, wires: { W1: {} }, contacts: [{ at: 'X1:1', ends: 'W1-0' }] });
  const file = open(xml.replace('<ReferencedCavity>P4711-A1', '<ReferencedCavity>nothing')).files[0];
  expect(table(file, 'X1')).toEqual(['A/1', 'A/2', 'B/A/1', 'B/A/2', 'X1-1 W1']);
});

describe('the Beetle', needs(BEETLE_KBL, BEETLE_VEC), () => {
  /** The sizes of its potentials, from the KBL alone: connections that share a cavity or a splice. */
  function expectedSizes() {
    const kbl = parseXml(sharedFile(BEETLE_KBL));
    const holder = new Map(
      kbl.find('//Contact_points').map((point) => {
        const isSplice = point.parent().get('Usage')?.text() === 'splice';
        return [
          point.attr('id').value(),
          isSplice ? point.parent().attr('id').value() : point.get('Contacted_cavity').text(),
        ];
      }),
    );
    let nets = [];
    for (const connection of kbl.find('//Connection')) {
      const ends = connection.find('Extremities/Contact_point').map((each) => holder.get(each.text()));
      const met = nets.filter((net) => ends.some((end) => net.ends.includes(end)));
      const joined = {
        ends: [...ends, ...met.flatMap((net) => net.ends)],
        size: met.reduce((n, net) => n + net.size, 1),
      };
      nets = [...nets.filter((net) => !met.includes(net)), joined];
    }
    return nets.map((net) => net.size).sort((a, b) => b - a);
  }

  function sizesIn(path) {
    const wires = wiresOf(open(sharedFile(path), path).files[0]);
    const nets = new Set(
      wires.map((wire) =>
        potentialOf(wire)
          .wires.map(({ id }) => id)
          .join(' '),
      ),
    );
    return [...nets].map((net) => net.split(' ').length).sort((a, b) => b - a);
  }

  test('has the potentials that its connections give', () => {
    const expected = expectedSizes();
    expect(sizesIn(BEETLE_KBL)).toEqual(expected);
    // The VEC file has no contacts in its component boxes, so two wires that meet only in box XA.SA.1 are apart.
    expected.splice(expected.lastIndexOf(2), 1, 1, 1);
    expect(sizesIn(BEETLE_VEC)).toEqual(expected);
  });
});
