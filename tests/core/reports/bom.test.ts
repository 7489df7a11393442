import { describe, expect, it } from 'vitest';
import { choose } from '../../../src/core/harness/variants/presence';
import { HARNESS_REPORTS } from '../../../src/core/reports';
import { bomReport } from '../../../src/core/reports/bom';
import { infoOf } from '../../../src/core/reports/info';
import { indexXml, zip } from '../../support/archives';
import { open } from '../../support/editing';
import {
  BASIC,
  element,
  fields,
  harnessXml,
  specification,
  tag,
  value,
  VERSIONS,
} from '../../support/fixtures/fixture';

/** `numbers` gives components of the fixture a part: `{ W1: ['FLRY', 'Wire'] }`. */
function numbered(source, numbers = {}) {
  const parts = new Map(Object.values(numbers));
  const versions = [...parts].map(([PartNumber, PrimaryPartType]) =>
    element(
      'PartVersion',
      `part-${PartNumber}`,
      fields({ CompanyName: 'Acme', PartNumber, PartVersion: 1, PrimaryPartType }),
    ),
  );
  return harnessXml(source)
    .replace(/<Component id="([^"]+)">[^]*?(?=<\/Component>)/g, (found, id) =>
      numbers[id] ? found + tag('Part', `part-${numbers[id][0]}`) : found,
    )
    .replace('<Unit ', `${versions.join('')}<Unit `);
}

const bomOf = (xml) => bomReport(open(xml));
const quantities = (rows) => Object.fromEntries(rows.map((row) => [row.partNumber ?? row.description, row.quantity]));
const component = (id, content = []) => element('Component', id, [tag('Identification', id), content]);
const components = (...all) => specification('CompositionSpecification', 'more', all);
const structure = (id, Content, InBillOfMaterial) =>
  specification('PartStructureSpecification', `${id}-bill`, fields({ Content, InBillOfMaterial }));
const composite = (id, SubComponent) =>
  component(
    id,
    element(
      'Role',
      `${id}-role`,
      fields({ PartStructureSpecification: `${id}-bill`, SubComponent }),
      'PartWithSubComponentsRole',
    ),
  );

describe('wire', () => {
  const one = (wire, more = {}) =>
    bomOf(harnessXml({ ...BASIC, wires: { W: wire }, ...more })).find((row) => row.unit === 'm');
  const withAddOn = (xml) => xml.replace('<Slot ', `${value('AverageWireLengthAddOn', 'add-on', 25)}<Slot `);

  it.each(VERSIONS)('is summed in metres, and connectors in pieces, in %s', (version) => {
    const { W1, W2 } = BASIC.wires;
    const numbers = {
      W1: ['FLRY', 'Wire'],
      W2: ['FLRY', 'Wire'],
      X1: ['H', 'ConnectorHousing'],
      X2: ['H', 'ConnectorHousing'],
    };
    expect(bomOf(numbered({ ...BASIC, version, wires: { W1, W2 } }, numbers))).toMatchObject([
      { partNumber: 'H', company: 'Acme', partType: 'ConnectorHousing', quantity: 2, unit: 'pcs' },
      { partNumber: 'FLRY', company: 'Acme', partType: 'Wire', quantity: 3.15, unit: 'm', uses: 2 },
      { partNumber: null, company: null, partType: null, quantity: 2, unit: 'pcs', description: 'connector' },
    ]);
  });

  it('counts with its cut length, else a stated one, else its route', () => {
    const xml = withAddOn(harnessXml({ ...BASIC, wires: { W: { ...BASIC.wires.W5, production: 999 } } }));
    expect(bomOf(xml).find((row) => row.unit === 'm')).toMatchObject({ quantity: 0.65, basis: ['cut'] });
    expect(one({ dmu: 500, production: 540, path: 'S1' })).toMatchObject({ quantity: 0.54, basis: ['cut'] });
    expect(one({ dmu: 500, production: 0 })).toMatchObject({ quantity: 0.5, basis: ['stated'] });
    expect(one({ dmu: 0, path: 'S1 S2' })).toMatchObject({ quantity: 1.4, basis: ['routed'] });
  });

  it('without a number goes by its size, and is unknown while one use is', () => {
    const rows = bomOf(harnessXml(BASIC));
    expect(quantities(rows)).toEqual({
      '0.35 mm²': null,
      '0.5 mm²': null,
      '0.75 mm²': 1.45,
      '1.5 mm²': 1.7,
      connector: 4,
    });
    expect(rows.find((row) => row.description === '0.5 mm²').note).toBe('No length for W3; the rest come to 0.6 m');
    const { columns, lines } = HARNESS_REPORTS.bom;
    expect(columns[3].total(lines(open(harnessXml(BASIC))))).toBe('4 pcs, ≥ 3.750 m');
  });

  it('of several cores counts once, with its longest', () => {
    const core = (id, mm) =>
      element(
        'WireElementReference',
        id,
        element('WireLength', `${id}-dmu`, [tag('LengthType', 'DMU'), value('LengthValue', `${id}-mm`, mm)]),
      );
    const cable = component('C', element('Role', 'C-role', [core('a', 800), core('b', 950)], 'WireRole'));
    expect(quantities(bomOf(numbered({ specifications: [components(cable)] }, { C: ['PAIR', 'Wire'] })))).toEqual({
      PAIR: 0.95,
    });
  });
});

describe('tape and tube', () => {
  // S1 is 400 mm long, and holds one wire of Ø 10 mm.
  function tape(role = [], type = 'TapeRole', wires = { W: { path: 'S1' } }) {
    const xml = numbered({ ...BASIC, wires, protections: { T: ['A', 'B', 'S1'] } }, { T: ['T', 'Tape'] })
      .replace('<ConductorSpecification>', `${value('OutsideDiameter', 'outside', 10)}<ConductorSpecification>`)
      .replace(
        /WireProtectionSpecification" id="tape">[^]*?<\/Identification>/,
        `TapeSpecification" id="tape">${value('Width', 'width', 20)}`,
      )
      .replace('WireProtectionRole" id="T-role">', `${type}" id="T-role">${[role].flat().join('')}`);
    const { quantity, basis } = bomOf(xml).find((row) => row.partNumber === 'T');
    return [quantity, ...basis];
  }

  it('count with what they cover, unless the file gives the material', () => {
    expect(tape(value('ProtectionLength', 'stated', 123))).toEqual([0.4, 'covered']);
    expect(tape(element('MaterialLength', 'material', value('LengthValue', 'material-mm', 2500)))).toEqual([
      2.5,
      'material',
    ]);
  });

  it('count with the winding where the file gives it', () => {
    // Half of 20 mm overlaps: 40 turns of √((10π)² + 10²) = 32.969 mm.
    const wound = [expect.closeTo(1.31876, 4), 'winding'];
    expect(tape(fields({ TapeOverlapRelative: 0.5 }))).toEqual(wound);
    expect(tape(value('TapeOverlap', 'overlap', 10))).toEqual(wound);
    expect(tape(fields({ TapeOverlap: '50%' }), 'WireProtectionRole')).toEqual(wound);
    expect(tape(fields({ TapeOverlapRelative: 0.5, WindingType: 'DoubleOverlap' }))[0]).toBeCloseTo(2.63753, 4);
    expect(tape(fields({ WindingType: 'Spot', NumberOfTurns: 3 }))[0]).toBeCloseTo(0.09425, 4);
  });

  it('fall back on what they cover where the winding cannot be reckoned', () => {
    expect(tape(fields({ TapeOverlapRelative: 1 }))).toEqual([0.4, 'covered']);
    expect(tape(fields({ TapeOverlapRelative: 0.5 }), 'TapeRole', {})).toEqual([0.4, 'covered']);
  });

  it('take their stated length while they are not placed', () => {
    const tube = (id, content) => component(id, element('Role', `${id}-role`, content, 'WireProtectionRole'));
    const specifications = [
      components(tube('P', value('ProtectionLength', 'stated', 250)), tube('Q', []), tube('R', [])),
    ];
    const numbers = { P: ['P', 'Tube'], Q: ['Q', 'Tube'], R: ['R', 'Fitting'] };
    expect(quantities(bomOf(numbered({ specifications }, numbers)))).toEqual({ P: 0.25, Q: null, R: 1 });
  });
});

describe('nothing is counted twice', () => {
  const numbers = {
    a: ['CLIP', 'Fixing'],
    b: ['CLIP', 'Fixing'],
    c: ['TIE', 'CableTie'],
    K: ['KIT', 'PartStructure'],
    L: ['BAG', 'PartStructure'],
  };
  const parts = ['a', 'b', 'c'].map((id) => component(id));
  const count = (...specifications) => quantities(bomOf(numbered({ specifications }, numbers)));

  it('a module is its parts, and an assembly is one part', () => {
    const holding = (content) => count(components(parts, composite('K', 'a c')), structure('K', content, 'a c'));
    expect(holding('Module')).toEqual({ CLIP: 2, TIE: 1 });
    expect(holding(undefined)).toEqual({ CLIP: 2, TIE: 1 });
    expect(holding('Assembly')).toEqual({ CLIP: 1, KIT: 1 });
  });

  it('of assemblies in each other only the outer counts, even in a circle', () => {
    const nested = (inner) =>
      count(
        components(parts, composite('K', 'L a'), composite('L', inner)),
        structure('K', 'Assembly'),
        structure('L', 'Assembly'),
      );
    expect([nested('c'), nested('c K')]).toEqual([
      { CLIP: 1, KIT: 1 },
      { CLIP: 1, KIT: 1 },
    ]);
  });

  it('a realised usage and a second choice give way', () => {
    const usages = specification(
      'PartUsageSpecification',
      'usages',
      ['u', 'v'].map((id) => element('PartUsage', id, tag('PrimaryPartUsageType', 'Fixing'))),
    );
    const real = [
      component('a', tag('RealizedPartUsage', 'u')),
      component('b', fields({ IsSecondaryAlternative: true, RealizedPartUsage: 'u' })),
    ];
    expect(bomOf(numbered({ specifications: [usages, components(real)] }, numbers))).toMatchObject([
      { partNumber: 'CLIP', quantity: 1 },
      { partNumber: null, partType: 'Fixing', quantity: 1 },
    ]);
  });

  it('master data in another file of the package is no use of its parts', () => {
    const files = {
      'harness.vec': numbered({ specifications: [components(component('K'))] }, numbers),
      'kit.vec': numbered({ specifications: [components(parts)] }, numbers)
        .replace('<DocumentNumber>', '<DocumentType>PartMaster</DocumentType><DocumentNumber>')
        .replace('vec:TopologySpecification', 'vec:CompositionSpecification'),
    };
    expect(quantities(bomReport(open(zip({ ...files, 'index.vec': indexXml([]) }), 'a.vecpackage.zip')))).toEqual({
      KIT: 1,
    });
  });
});

it('a choice of modules leaves out the parts of the others, in every report', () => {
  const { W1, W2 } = BASIC.wires;
  const specifications = [structure('M', 'Module', 'W1 X1 X2'), structure('N', 'Module', 'W2 X3 X4 SP')];
  const workspace = open(harnessXml({ ...BASIC, wires: { W1, W2 }, splices: { SP: {} }, specifications }));
  choose(workspace.files, [workspace.mainFile.byId('M-bill')]);
  const names = (kind) => HARNESS_REPORTS[kind].json(workspace).map((row) => row.name);
  expect(quantities(bomReport(workspace))).toEqual({ '1.5 mm²': 1.7, connector: 2 });
  expect(['wires', 'placements', 'splices'].map(names)).toEqual([['W1'], ['X1', 'X2'], []]);
  expect(infoOf(workspace)).toMatchObject({ onPointPlacements: 2, routings: 1, splices: 0 });
});
