import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { table, trace } from '../../../support/contact-views';
import { edit, open, refusal } from '../../../support/editing';
import { contactXml, TUTORIAL } from '../../../support/fixtures/contact-fixture';
import { element, fields, specification, tag } from '../../../support/fixtures/fixture';

const socket = (at) => ({ connector: at.split(':')[0], cavity: at.split(':')[1] });
const add = (at, wire, more = {}) => ({ op: 'addContact', ...socket(at), wire, ...more });
const move = (from, to, more = {}) => ({ op: 'moveContact', from: socket(from), to: socket(to), ...more });
const remove = (at, wire?) => ({ op: 'removeContact', ...socket(at), wire });
const fit = (at, parts) => ({ op: 'setContactParts', ...socket(at), ...parts });
const bridge = (at, ...to) => ({ op: 'setBridge', ...socket(at), to });
const insert = (partNumber, more = {}) => ({
  op: 'setInsert',
  connector: 'X1',
  slot: 'B',
  part: partNumber && { partNumber },
  ...more,
});

const xmlOf = (source) => contactXml(typeof source === 'string' ? TUTORIAL[source] : source);
function edited(source, ...commands) {
  const result = edit(xmlOf(source), ...commands);
  const [file] = open(result.bytes).files;
  return { ...result, file, table: (name) => table(file, name), said: result.notices.join('\n') };
}
const refused = (source, ...commands) => refusal(xmlOf(source), ...commands);
const names = (result, type) => result.all(type).map((role) => role.parent.name);

describe('contacts', () => {
  test.each(['1.1.1', '1.1.3', '1.2.2', '2.2.0'])(
    'a free end gets a cavity, its parts and a route in VEC %s',
    (version) => {
      const parts = { terminal: { partNumber: 'NEW-1' }, seal: { partNumber: 'SE' }, plug: {} };
      const result = edited({ ...TUTORIAL['5.1.1'], version }, add('X1:2', 'W2'), fit('X1:2', parts));
      expect(result.table('X1')[1]).toBe('2 W2 NEW-1 SE (X1-2-plug) to X3:1');
      expect([result.routes('W2'), result.wireLength('W2')]).toEqual([['S1 S4'], 600]);
      expect(names(result, 'CavityPlugRole')).toEqual(['B1', 'X1-2-plug']);
      const replaced = result.all('CavityMounting').flatMap((each) => result.refs(each, 'ReplacedPlug'));
      expect(replaced.map((role) => role.parent.name)).toEqual(['B1', 'X1-2-plug']);
      expect(result.all('PartVersion').at(-1).text('PrimaryPartType')).toBe('Terminal');
    },
  );

  test('a contact moves with its terminal and seal, and its route follows', () => {
    const near = edited('5.1.1', move('X1:1', 'X1:2'));
    expect(near.table('X1').slice(0, 2)).toEqual(['1 PL', '2 W1 T1 SE (PL) to X2:3']);
    expect([near.notices, near.wireLength('W1')]).toEqual([[], 1700]);
    const far = edited('5.1.1', move('X1:1', 'X3:2'));
    expect([far.routes('W1'), far.wireLength('W1')]).toEqual([['S4 S2 S3'], 1500]);
    expect(far.said).toBe('Wire "W1" is now 1500 mm long, not 1700 mm.');
  });

  test('another cavity may lie behind another segment connection point', () => {
    const result = edited('3.5.4', move('X2:1', 'X2:2'));
    expect([result.routes('W1'), result.wireLength('W1')]).toEqual([['S1 S2 S5'], 1650]);
  });

  test('a connector that is not placed is where its other wires end; with none, the route goes', () => {
    const source = { ...TUTORIAL['5.1.2'], connectors: { X1: {}, X2: {}, X3: {}, X4: {} } };
    const found = edited(source, move('X2:1', 'X3:2'));
    expect([found.routes('W1'), found.wireLength('W1')]).toEqual([['S1 S4'], 600]);
    const lost = edited(source, move('X2:1', 'X4:1'));
    expect([lost.routes('W1'), lost.wireLength('W1')]).toEqual([[], undefined]);
    expect(lost.said).toContain('"X4" is not placed');
    expect(edited(source, move('X2:1', 'X2:4')).wireLength('W1')).toBe(1700);
  });

  test('a wire that is routed by its connection moves alone, and never falls back on that route', () => {
    const port = element('ComponentConnector', 'socket', element('ComponentPort', 'port', tag('Identification', 1)));
    const node = element('ComponentNode', 'lamp', [tag('Identification', 'lamp'), port]);
    const signal = element(
      'Connection',
      'signal',
      [0, 1].map((i) =>
        element('ConnectionEnd', `signal-${i}`, fields({ IsExternalEnd: false, ConnectedComponentPort: 'port' })),
      ),
    );
    const connectors = { X1: { at: 'A' }, X2: { at: 'D' }, X3: { at: 'E' }, X4: {} };
    const xml = xmlOf({
      ...TUTORIAL['5.1.1'],
      connectors,
      more: specification('ConnectionSpecification', 'signals', [node, signal]),
    })
      .replace('<RoutedElement>W1-ref', '<RoutedElement>signal')
      .replace(
        /<Identification>W[12]<.Identification>(?=\s*<ReferencedWireElement>)/g,
        '$&<Connection>signal</Connection>',
      );
    expect(edit(xml, move('X1:1', 'X3:2')).wireLength('W1')).toBe(1500);
    const lost = edit(xml, move('X1:1', 'X3:2'), move('X3:2', 'X4:1'));
    expect([lost.wireLength('W1'), lost.pathOf(lost.ids.get('W1-route-0'))]).toEqual([undefined, 'S1 S2 S3']);
  });

  test('a special routing is left alone, with a word', () => {
    const wires = { W1: { path: 'S1 S2 S3', dmu: 1700, special: true }, W2: {} };
    const result = edited({ ...TUTORIAL['5.1.1'], wires }, move('X1:1', 'X3:2'));
    expect([result.routes('W1'), result.said]).toEqual([['S1 S2 S3'], expect.stringContaining('specially routed')]);
  });

  test('two contacts swap, or become a double crimp with one terminal', () => {
    const swapped = edited('5.1.2', move('X2:1', 'X3:1', { swap: true }));
    expect([swapped.wireLength('W1'), swapped.wireLength('W2')]).toEqual([600, 1700]);
    const crimped = edited('5.1.1', move('X1:1', 'X3:1'));
    expect(crimped.table('X3').slice(0, 2)).toEqual(['1 W2 [multi-crimp]', '1 W1 [multi-crimp] to X2:3']);
    expect([names(crimped, 'TerminalRole'), names(crimped, 'CavitySealRole')]).toEqual([[], []]);
  });

  test('the terminal goes with its last wire; the plug and a ring terminal stay', () => {
    expect(edited('5.1.2', remove('X1:1', 'W1')).table('X1')[0]).toBe('1 W2 T2 to X3:1');
    const result = edited('5.1.1', remove('X1:1', 'W1'));
    expect([result.table('X1')[0], result.table('X2')[2], result.wireLength('W1')]).toEqual(['1 PL', '3 W1', 1700]);
    expect([names(result, 'TerminalRole'), names(result, 'CavitySealRole')]).toEqual([[], []]);
    const ring = edited('5.1.3', remove('GND'), add('GND', 'W5'), move('X2:1', 'GND'));
    expect(ring.table('GND')).toEqual(['W5 RT [ring terminal] to X1:2', 'W3 RT [ring terminal] to SP']);
  });

  test("a new terminal takes the old one's modules and mating; a first one joins its wire's module", () => {
    const more = specification('PartStructureSpecification', 'module', tag('InBillOfMaterial', 'W1 C1'));
    const source = { ...TUTORIAL['5.1.1'], more, component: 'pins only', matings: [['C1', 'Supply']] };
    const result = edited(
      source,
      fit('X1:1', { terminal: { partNumber: 'T2' }, seal: null }),
      fit('X2:3', { terminal: {} }),
    );
    expect(result.table('X1')[0]).toBe('1 W1 T2 (PL) to X2:3 facing ECU:2 pin Supply');
    const members = result.refs(result.ids.get('module'), 'InBillOfMaterial');
    expect(members.map(({ name }) => name)).toEqual(['W1', 'X1-1-terminal', 'X2-3-terminal']);
    expect(result.ids.has('C1') || result.ids.has('D1')).toBe(false);
  });

  test('choosing the part that is there changes nothing', () => {
    const same = { terminal: { partNumber: 'T1' }, seal: { partNumber: 'SE' }, plug: { partNumber: 'PL' } };
    expect(edited('5.1.1', fit('X1:1', same)).text).toBe(xmlOf('5.1.1'));
  });

  test('a bridge is made and taken apart', () => {
    expect(edited('5.1.1', bridge('X1:1', 2, 4)).table('X1')[3]).toBe('4 W1 T1 SE [bridge to 1, 2] to X2:3');
    expect(edited('5.1.4', bridge('X1:2')).table('X1').slice(0, 2)).toEqual([
      '1 facing X2:1',
      '2 W1 TB to X3:1 facing X2:2',
    ]);
  });

  test('core and shield in one cavity become a coax contact, which moves as one', () => {
    const commands = [remove('X2:2'), add('X2:1', 'K1s'), fit('X2:1', { terminal: { partNumber: 'T2' } })];
    const result = edited('5.1.5', ...commands, move('X2:1', 'X3:4', { wire: 'K1c' }));
    expect(result.table('X3').slice(3)).toEqual(['4 K1c T2 [coax core] to X1:1', '4 K1s T2 [coax shield] to X1:1']);
    expect([trace(result.file, 'K1c')[0], result.wireLength('K1c'), result.wireLength('K1s')]).toEqual([
      'K1c',
      600,
      600,
    ]);
  });

  test('a new wire does not short a coax contact', () => {
    const { file } = edited('5.1.5', { op: 'addWire', name: 'N', from: socket('X1:1'), to: socket('X3:1') });
    expect([trace(file, 'K1c')[0], trace(file, 'K1s')[0]]).toEqual(['K1c N', 'K1s']);
  });

  test('an alternative has a contact of its own', () => {
    const result = edited(
      '5.1.1',
      add('X1:1', 'W2', { alternative: true }),
      fit('X1:1', { wire: 'W2', terminal: { partNumber: 'T2' } }),
    );
    expect(result.table('X1').slice(0, 2)).toEqual([
      '1 W1 T1 SE (PL) [alternative] to X2:3',
      '1 W2 T2 (PL) [alternative] to X3:1',
    ]);
  });

  test.each(['1.1.1', '2.1.0'])('an insert is chosen, and replaced with its contacts, in VEC %s', (version) => {
    expect(edited({ ...TUTORIAL['3.5.1'], version }, insert('4712')).table('X1')).toEqual(['A/1', 'A/2', 'B/1', 'B/2']);
    const result = edited({ ...TUTORIAL['3.5.2'], version }, insert('4713'), move('X1:A/1', 'X1:B/3'));
    expect(result.table('X1').slice(2)).toEqual(['B/1', 'B/2 W1 T1 to X2:1', 'B/3 W2 to X3:1']);
    expect([result.ids.has('I1'), result.wireLength('W1'), result.wireLength('W2')]).toEqual([false, 1700, 600]);
  });

  test('a slot takes alternatives, and is emptied', () => {
    expect(edited('3.5.2', insert('4713', { alternative: true })).table('X1')).toHaveLength(7);
    expect(edited('3.5.2', remove('I1:2'), insert(undefined, { insert: null })).table('X1')).toHaveLength(2);
  });

  test.each([
    ['5.1.1', [add('X1:2', 'W1')], 'wire "W1" has no free end'],
    ['5.1.1', [add('X1:9', 'W2')], '"X1" has no cavity "9"; it has 1, 2, 3, 4'],
    ['5.1.1', [add('X3:1', 'W2')], 'a wire cannot end where it starts'],
    ['5.1.1', [add('X1:2', 'W2', { end: 'last' })], 'the last end of wire "W2" is not free'],
    ['5.1.1', [add('X1', 'W2')], '"cavity" is missing'],
    ['5.1.3', [add('SP', 'W5')], '"SP" is a splice'],
    ['5.1.1', [move('X1:3', 'X1:4')], 'cavity 3 of "X1" is empty'],
    ['5.1.1', [remove('X1:1', 'W2')], 'wire "W2" is not in cavity 1 of "X1"'],
    ['5.1.1', [fit('X1:1', { terminal: { partNumber: 'SE' } })], 'part "SE" is no terminal'],
    ['5.1.1', [fit('X1:3', { seal: {} })], 'a seal sits on a wire'],
    ['5.1.1', [add('X1:2', 'W2'), bridge('X1:1', 2)], 'cavity 2 of "X1" holds another contact'],
    ['5.1.4', [move('X1:1', 'X3:2')], 'a bridge cannot reach into another connector'],
    ['5.1.5', [move('X1:1', 'X2:1')], 'a coax contact can only move to an empty cavity'],
    ['3.5.2', [insert('H4')], 'slot B of "X1" takes only "4712", "4713"'],
    ['3.5.2', [insert(undefined, { insert: 'X1' })], 'cannot be an insert of itself'],
    ['3.5.2', [insert(undefined, { insert: null })], 'cavity 2 of "I1" holds a contact'],
  ])('%s refuses %j', (section, commands, message) => expect(refused(section, ...commands)).toContain(message));

  test('a cavity that is not available takes no wire', () => {
    const xml = xmlOf('5.1.1').replace('<Cavity id="PH4-A2">', '$&<Available>false</Available>');
    expect(refusal(xml, add('X1:2', 'W2'))).toBe('cavity 2 of "X1" is marked as not available');
  });

  test('after any edits each route joins its two connectors, and no terminal, seal or plug is orphaned', () => {
    const NODES = { X1: 'A', X2: 'D', X3: 'E' };
    const DISTANCES = { AA: 0, DD: 0, EE: 0, AD: 1700, AE: 600, DE: 1500 };
    const place = fc.constantFrom('X1:A/1', 'X1:A/2', 'X1:B/1', 'X1:B/2', 'X2:1', 'X2:2', 'X3:1', 'X3:2');
    const wire = fc.constantFrom('W1', 'W2', 'W3', 'K1c', 'K1s');
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
    const part = (...numbers) => fc.constantFrom(undefined, null, {}, ...numbers.map((partNumber) => ({ partNumber })));
    const command = fc.oneof(
      fc.tuple(place, wire, fc.record({ alternative: fc.boolean() })).map((args) => add(...args)),
      fc.tuple(place, wire).map((args) => add(...args)),
      fc.tuple(place, place, fc.record({ swap: fc.boolean(), wire: maybe(wire) })).map((args) => move(...args)),
      fc.tuple(place, place).map((args) => move(...args)),
      fc.tuple(place, maybe(wire)).map((args) => remove(...args)),
      fc
        .tuple(place, fc.record({ terminal: part('T2', 'TC'), seal: part('SE'), plug: part('PL') }))
        .map((args) => fit(...args)),
      fc.tuple(place, fc.subarray([1, 2, 3])).map(([at, to]) => bridge(at, ...to)),
      fc.constantFrom('4712', '4713').map((number) => insert(number)),
    );
    const xml = xmlOf({ ...TUTORIAL['3.5.2'], wires: { ...TUTORIAL['3.5.2'].wires, W3: {} }, cables: ['K1'] });
    let applied = 0;
    const property = fc.property(fc.array(command, { minLength: 25, maxLength: 25 }), (commands) => {
      const workspace = open(xml);
      const accepted = commands.filter((each) => {
        try {
          return applyCommands(workspace, [each]);
        } catch (error) {
          if (error.name !== 'InputError') throw error;
          return false;
        }
      });
      applied += accepted.length;
      const result = edit(xml, ...accepted);
      const used = (type, ...fields) =>
        result.all(type).flatMap((each) => fields.flatMap((field) => result.refs(each, field)));
      expect(new Set(used('ContactPoint', 'MountedTerminal')).size).toBe(result.all('TerminalRole').length);
      expect(used('WireMounting', 'MountedCavitySeal').length).toBe(result.all('CavitySealRole').length);
      for (const plug of result.all('CavityPlugRole')) expect(result.refs(plug, 'PluggedCavityRef')).toHaveLength(1);
      for (const name of ['W1', 'W2', 'W3', 'K1c', 'K1s']) {
        const nodes = result
          .named('WireElementReference', name)
          .kids('WireEnd')
          .map((end) => {
            const point = result
              .all('WireMounting')
              .find((each) => result.refs(each, 'ReferencedWireEnd').includes(end))?.parent;
            return (
              point &&
              (NODES[result.ref(point.kid('CavityMounting'), 'EquippedCavityRef').parent.parent.parent.name] ?? 'A')
            );
          });
        if (nodes.every(Boolean)) expect(result.wireLength(name) ?? 0, name).toBe(DISTANCES[nodes.sort().join('')]);
      }
    });
    fc.assert(property, {
      seed: Number(process.env.VECLOOM_SEED ?? 6),
      numRuns: Number(process.env.VECLOOM_RUNS ?? 8),
    });
    expect(applied).toBeGreaterThan(50);
  });
});

describe.each(['1.1.1', '2.2.0'])('deleting in VEC %s', (version) => {
  function left(source, name) {
    const { file, notices } = edited({ ...source, version }, { op: 'delete', elements: [name] });
    const names = file.all('OccurrenceOrUsage').map((part) => part.name);
    return { names: names.sort().join(' '), points: file.all('ContactPoint').length, notices };
  }

  test('a connector takes its terminals, seals and plugs along, wired or not', () => {
    const sealed = TUTORIAL['5.1.1'];
    const source = {
      ...sealed,
      parts: { ...sealed.parts, C2: 'T1', C3: 'T1' },
      contacts: [...sealed.contacts, { at: 'X1:3', terminal: 'C2' }, { at: 'X2:1', terminal: 'C3' }],
    };
    expect(left(source, 'X1')).toEqual({
      names: 'C3 W1 W2 X2 X3',
      points: 3,
      notices: [
        'These wires get a free end: W1.',
        'Deleted with it: 2 terminals (T1).',
        'Deleted with it: 1 seal (SE).',
        'Deleted with it: 2 plugs (PL).',
      ],
    });
  });

  test('a modular connector takes its insert along', () => {
    expect(left(TUTORIAL['3.5.2'], 'X1')).toMatchObject({ names: 'W1 W2 X2 X3', points: 2 });
  });

  test('a wire takes its seal along, and leaves its terminal in the cavity', () => {
    expect(left(TUTORIAL['5.1.1'], 'W1').names).toBe('B1 B2 C1 W2 X1 X2 X3');
  });
});
