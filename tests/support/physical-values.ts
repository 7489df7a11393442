// A wire's master data with the two ways to state a physical property: a number with a unit, and a key in a system.
import { element, fields, specification, tag, value } from './fixtures/fixture';

export const vecFile = (version, content) =>
  tag(
    'vec:VecContent',
    [tag('VecVersion', version), content],
    ' xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="root"',
  ).replace(/></g, '>\n<');

const colour = (id, Key, ReferenceSystem) => element('BaseColor', id, fields({ Key, ReferenceSystem }));

export const physicalValuesXml = (version = '2.1.0') =>
  vecFile(version, [
    element('DocumentVersion', 'sheet', [
      fields({ CompanyName: 'Loomworks', DocumentNumber: 'DS-7', DocumentType: 'PartMaster', DocumentVersion: 'A' }),
      specification(
        'CoreSpecification',
        'CORE',
        value('Resistance', 'resistance', '105.23', 'ohm-km', ['-20.0', '20.0']),
      ),
      specification('InsulationSpecification', 'JACKET', [
        colour('rgb', '#CC0605', 'RGB'),
        colour('ral', '3020', 'RAL'),
        colour('own', 'signal red', 'Loomworks'),
      ]),
    ]),
    element('Unit', 'ohm', fields({ SiUnitName: 'Ohm' }), 'SIUnit'),
    element('Unit', 'per-km', fields({ Exponent: -1, SiUnitName: 'Metre', SiPrefix: 'Kilo' }), 'SIUnit'),
    element('Unit', 'ohm-km', fields({ Factors: 'ohm per-km' }), 'CompositeUnit'),
  ]);
