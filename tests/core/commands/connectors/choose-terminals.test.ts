import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { edit, encode, open } from '../../../support/editing';
import { found } from '../../../support/findings';
import { contactXml } from '../../../support/fixtures/contact-fixture';
import { element, fields, specification, tag } from '../../../support/fixtures/fixture';
import { composite, family, structure } from '../../../support/fixtures/module-fixture';
import { withWireSize } from '../../../support/fixtures/space-fixture';
import { terminalLibrary } from '../../../support/fixtures/terminal-library';

const SMALL = { areas: [0.35, 0.75] };
const LIBRARY = terminalLibrary({ S: SMALL, L: { areas: [1, 2.5] } }, { THIN: [1.2, 1.6], THICK: [1.7, 2.1] });

/** W1 and W2 have 0.75 mm² and are 1.9 mm thick. W3 has 1.5 mm², W4 has 6 mm², and neither states a diameter. */
const harness = (cavities, more = {}) =>
  withWireSize(
    contactXml({
      connectors: { X1: { at: 'A' }, X2: { at: 'B' } },
      wires: { W1: { area: 0.75 }, W2: { area: 0.75 }, W3: { area: 1.5 }, W4: { area: 6 } },
      contacts: cavities.map(([at, ends, rest]) => ({ at, ends, ...rest })),
      ...more,
    }),
    0.75,
    1.9,
  );

function choose(xml, library, ...commands) {
  const source = Object.assign(encode(xml), { libraries: [library] });
  const result = edit(source, ...commands.map((each) => ({ op: 'chooseTerminals', ...each })));
  const byId = (id) => result.all('Component').find((part) => part.id === id);
  const numberOf = (role) => {
    const owner = ['TerminalRole', 'CavitySealRole'].flatMap(result.all).find((each) => each.id === role)?.parent;
    return (
      owner &&
      result
        .all('PartVersion')
        .find(({ id }) => id === byId(owner.id).text('Part'))
        .text('PartNumber')
    );
  };
  return {
    ...result,
    terminals: result.all('ContactPoint').map((point) => numberOf(point.text('MountedTerminal'))),
    seals: result.all('WireMounting').map((mounting) => numberOf(mounting.text('MountedCavitySeal'))),
    said: result.notices.join('\n'),
  };
}

describe('chooseTerminals', () => {
  test.each(['1.1.3', '1.2.2', '2.2.0'])('goes by the area, and adds up a double crimp, in VEC %s', (version) => {
    const cavities = [
      ['X1:1', 'W1-0'],
      ['X1:2', 'W3-0'],
      ['X1:3', 'W4-0'],
      ['X2:1', 'W1-1 W2-1'],
    ];
    const result = choose(harness(cavities, { version }), LIBRARY, {});
    expect(result.terminals).toEqual(['S', 'L', undefined, 'L']);
    expect(result.seals.filter(Boolean)).toEqual([]);
    expect(result.said).toMatch(/X1:3 \(6 mm²\)/);
    expect(result.said).toContain('The wire alone decided in "X1", "X2"');
    expect(found('terminal-range', result.text)).toEqual([]);
  });

  test('one choice settles all equal cases, within the named connectors', () => {
    const xml = harness([
      ['X1:1', 'W1-0'],
      ['X1:2', 'W2-0'],
      ['X2:1', 'W1-1'],
    ]);
    const library = terminalLibrary({ TIN: SMALL, GOLD: SMALL, FAT: { ...SMALL, diameters: [2, 3] } });
    const asked = choose(xml, library, {});
    expect(asked.terminals.filter(Boolean)).toEqual([]);
    expect(asked.notices).toEqual([
      expect.stringMatching(/X1:1, X1:2, X2:1 .*to be chosen: GOLD, TIN; T1, T2, TB, TC \(each: states no/),
    ]);
    const choices = (partNumber) => [{ connector: 'X1', cavity: 2, terminal: { partNumber } }];
    expect(choose(xml, library, { choices: choices('TIN') }).terminals).toEqual(['TIN', 'TIN', 'TIN']);
    expect(choose(xml, library, { connectors: ['X2'], prefer: ['FAT', 'GOLD'] }).terminals).toEqual([
      undefined,
      undefined,
      'GOLD',
    ]);
    const begun = choose(xml, library, { connectors: ['X2'], prefer: ['TIN'] }).text;
    expect(choose(begun, library, {}).said).toMatch(/X1:1, X1:2 .*to be chosen: TIN, GOLD/);
    const workspace = Object.assign(open(xml), { libraries: [open(library)] });
    expect(() => applyCommands(workspace, [{ op: 'chooseTerminals', choices: choices('FAT') }])).toThrow(
      /no terminal "FAT" fits/,
    );
  });

  test("keeps to the cavity's contact system", () => {
    const more = specification(
      'CavitySpecification',
      'chamber',
      element('CompatibleTerminalType', 'takes', tag('Name', 'MQS')),
    );
    const xml = harness([['X1:1', 'W1-0']], { more }).replace(
      /id="PH4-A1">[^]*?<\/CavityNumber>/,
      (own) => own + tag('CavitySpecification', 'chamber'),
    );
    const library = terminalLibrary({ A: { ...SMALL, system: 'MCP' }, B: { ...SMALL, system: 'MQS' }, C: SMALL });
    expect(choose(xml, library, {})).toMatchObject({ terminals: ['B'], notices: [] });
  });

  test('seals a sealed housing by the diameter, but not a double crimp or a wire of unknown size', () => {
    const xml = harness([
      ['X1:1', 'W1-0'],
      ['X1:2', 'W3-0'],
      ['X1:3', 'W1-1 W2-1'],
      ['X2:1', 'W2-0'],
    ]).replace('id="X1-role">', (own) => own + tag('SealState', 'Sealed'));
    const result = choose(xml, LIBRARY, {});
    expect(result.seals).toEqual(['THICK', undefined, undefined, undefined]);
    expect(result.said).toMatch(/No seal fits X1:3 .*several wires/);
    expect(choose(xml, LIBRARY, { seals: 'all' }).seals[3]).toBe('THICK');
  });

  test('gives wires that exclude each other a terminal each, in their own modules', () => {
    const modules = Object.entries({ MA: 'W1', MB: 'W2' });
    const versions = modules.map(([name]) =>
      element(
        'PartVersion',
        `${name}-version`,
        fields({ CompanyName: 'T', PartNumber: name, PartVersion: 1, PrimaryPartType: 'PartStructure' }),
      ),
    );
    const variants = (exclusion) =>
      harness(
        [
          ['X1:1', 'W1-0'],
          ['X1:1', 'W2-0'],
        ],
        {
          more: [
            modules.map(([name, parts]) => structure(name, 'Module', parts)),
            specification(
              'CompositionSpecification',
              'modules',
              modules.map(([name, parts]) => composite(name, name, parts)),
            ),
            exclusion,
          ],
        },
      ).replace('<PartVersion ', (own) => versions.join('') + own);
    const result = choose(variants(family('F', 'MA MB')), LIBRARY, {});
    expect(result.terminals).toEqual(['S', 'S']);
    const bills = result.all('PartStructureSpecification').map((each) => each.text('InBillOfMaterial').split(' ')[1]);
    expect(bills).toEqual(result.all('TerminalRole').map((role) => role.parent.id));
    const shared = choose(variants([]), LIBRARY, {});
    expect([shared.terminals, shared.all('TerminalRole').length]).toEqual([['L', 'L'], 1]);
  });

  test('replaces a fitted terminal only when asked', () => {
    const fitted = choose(
      harness([
        ['X1:1', 'W1-0'],
        ['X1:2', 'W3-0'],
      ]),
      LIBRARY,
      {},
    ).text;
    const thicker = fitted.replace(/(id="area-0.75">[^]*?<ValueComponent>)0.75/, '$12');
    const library = terminalLibrary({ NEW: { areas: [1, 2.5] } });
    const kept = choose(thicker, library, { prefer: ['NEW'] });
    expect([kept.terminals, kept.said]).toEqual([['S', 'L'], expect.stringMatching(/not fitting: 1 part/)]);
    expect(choose(thicker, library, { prefer: ['NEW'], replace: 'misfits' }).terminals).toEqual(['NEW', 'L']);
    const all = choose(thicker, library, { prefer: ['NEW'], replace: 'all' });
    expect([all.terminals, all.all('TerminalRole').length]).toEqual([['NEW', 'NEW'], 2]);
  });

  test('leaves the contacts within a bought assembly to its supplier', () => {
    const identity = { CompanyName: 'T', PartNumber: 'LEAD', PartVersion: 1, PrimaryPartType: 'PartStructure' };
    const more = [
      structure('LEAD', 'Assembly', 'W1 X1'),
      specification('CompositionSpecification', 'leads', composite('LEAD', 'LEAD', 'W1 X1')),
    ];
    const xml = harness(
      [
        ['X1:1', 'W1-0'],
        ['X2:1', 'W2-0'],
      ],
      { more },
    ).replace('<PartVersion ', (own) => element('PartVersion', 'LEAD-version', fields(identity)) + own);
    const result = choose(xml, LIBRARY, {});
    expect([result.terminals, result.said]).toEqual([
      [undefined, 'S'],
      expect.stringMatching(/bought assemblies: 1 part/),
    ]);
  });

  test('leaves a bridge and a coax contact to the user', () => {
    const xml = harness(
      [
        ['X1:1 X1:2', 'W1-0'],
        ['X2:1', 'K1c-0'],
        ['X2:1', 'K1s-0'],
      ],
      { cables: ['K1'] },
    );
    const result = choose(xml, LIBRARY, {});
    expect(result.terminals.filter(Boolean)).toEqual([]);
    expect(result.notices).toEqual([expect.stringMatching(/X1:1.*bridge/), expect.stringMatching(/X2:1.*potentials/)]);
  });
});
