// The wire guideline's examples as text, with sizes of our own.
import { element, fields, specification, tag, value } from './fixture';

export const colour = (id, Key) =>
  specification(
    'InsulationSpecification',
    id,
    element('BaseColor', `${id}-c`, fields({ Key, ReferenceSystem: 'IEC 60757' })),
  );
export const conductor = (id, area, type = 'CoreSpecification', more = []) =>
  specification(type, id, [area ? value('CrossSectionArea', `${id}-a`, area, 'area') : [], more]);

export const layer = (id, { diameter, grid, size, shape, conductor: core, filler, insulation, holds, group }) =>
  specification('WireElementSpecification', id, [
    diameter ? value('OutsideDiameter', `${id}-d`, diameter) : [],
    size ? element('Size', `${id}-s`, [value('Width', `${id}-w`, size[0]), value('Height', `${id}-h`, size[1])]) : [],
    grid ? value('GridSpacing', `${id}-g`, grid) : [],
    fields({
      Shape: shape,
      ConductorSpecification: core,
      FillerSpecification: filler,
      InsulationSpecification: insulation,
      SubWireElementSpecification: holds,
      WireGroupSpecification: group,
    }),
  ]);

/** An element is [name, its specification, ...its elements]. Before 1.2 they are listed flat, innermost first. */
export function wireXml(version, specifications, ...wires) {
  const isFlat = version.startsWith('1.1');
  const write = (wire, [name, own, ...inner], field) => {
    const below = inner.map((each) => write(wire, each, isFlat ? field : 'SubWireElement'));
    const head = fields({ Identification: name, WireElementSpecification: own });
    const id = `${wire}-${name.replace(' ', '')}`;
    return isFlat ? [...below.flat(), element(field, id, head)] : element(field, id, [head, below]);
  };
  const described = wires.map((root, i) =>
    specification('WireSpecification', `wire${i}`, [
      fields({ DescribedPart: `part${i}`, WireElementSpecification: root[1] }),
      write(`wire${i}`, root, 'WireElement'),
    ]),
  );
  const company = { CompanyName: 'Test' };
  const millimetre = fields({ SiUnitName: 'Metre', SiPrefix: 'Milli' });
  const content = [
    tag('VecVersion', version),
    element('DocumentVersion', 'document', [
      fields({ ...company, DocumentNumber: 'D', DocumentType: 'PartMaster', DocumentVersion: 1 }),
      specifications,
      described,
    ]),
    wires.map((_, i) =>
      element(
        'PartVersion',
        `part${i}`,
        fields({ ...company, PartNumber: `P${i}`, PartVersion: 1, PrimaryPartType: 'Wire' }),
      ),
    ),
    element('Unit', 'len', millimetre, 'SIUnit'),
    element('Unit', 'area', [tag('Exponent', 2), millimetre], 'SIUnit'),
  ];
  const spaces =
    'xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  return tag('vec:VecContent', content, ` ${spaces} id="content"`);
}

export const twisting = specification('WireGroupSpecification', 'twisting', tag('GroupType', 'Twisted'));

export const ribbonXml = (version) =>
  wireXml(
    version,
    [
      conductor('copper', 0.14),
      colour('rd', 'RD'),
      colour('gy', 'GY'),
      layer('red', { diameter: 1, conductor: 'copper', insulation: 'rd' }),
      layer('grey', { diameter: 1, conductor: 'copper', insulation: 'gy' }),
      layer('flat', { grid: 1.27, holds: 'red grey grey grey grey' }),
    ],
    ['Root', 'flat', ['1', 'red'], ['2', 'grey'], ['3', 'grey'], ['4', 'grey'], ['5', 'grey']],
    ['Single', 'grey'],
  );

const PAIRS = ['BU', 'OG', 'GN', 'BN'];
export const cat7Xml = (version) =>
  wireXml(
    version,
    [
      conductor('copper', 0.25),
      conductor('foil', undefined, 'ShieldSpecification', tag('Type', 'Foil')),
      conductor('braid', 2, 'ShieldSpecification'),
      twisting,
      [...PAIRS, 'WH'].map((key) => [
        colour(`i${key}`, key),
        layer(key, { diameter: 1.4, conductor: 'copper', insulation: `i${key}` }),
      ]),
      PAIRS.map((key) => [
        layer(`pair${key}`, { holds: `${key} WH`, group: 'twisting' }),
        layer(`foil${key}`, { diameter: 3, holds: `pair${key}`, conductor: 'foil' }),
      ]),
      layer('shield', { holds: PAIRS.map((key) => `foil${key}`).join(' '), conductor: 'braid' }),
      layer('sheath', { diameter: 9, holds: 'shield', insulation: 'iOG' }),
    ],
    [
      'Sheath',
      'sheath',
      [
        'Shield',
        'shield',
        ...PAIRS.map((key) => [
          `Foil ${key}`,
          `foil${key}`,
          [`Pair ${key}`, `pair${key}`, [key, key], [`WH ${key}`, 'WH']],
        ]),
      ],
    ],
  );

/** The tutorial's form: twist, shield and sheath on one element. */
export const combinedXml = (version) =>
  wireXml(
    version,
    [
      conductor('copper', 0.35),
      conductor('braid', 1, 'ShieldSpecification'),
      colour('gy', 'GY'),
      twisting,
      layer('core', { diameter: 1.3, conductor: 'copper', insulation: 'gy' }),
      layer('all', { holds: 'core core', conductor: 'braid', insulation: 'gy', group: 'twisting' }),
    ],
    ['Cable', 'all', ['1', 'core'], ['2', 'core']],
  );
