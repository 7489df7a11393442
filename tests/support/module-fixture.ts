// Harnesses with modules, assemblies and variant configurations.
import { BASIC, element, fields, harnessXml, specification, tag } from './fixture';
import { withWireSize } from './space-fixture';

const partVersion = (name) =>
  element(
    'PartVersion',
    `${name}-version`,
    fields({ CompanyName: 'Us', PartNumber: `N-${name}`, PartVersion: 1, PrimaryPartType: 'PartStructure' }),
  );

export const structure = (name, Content, bill) =>
  specification(
    'PartStructureSpecification',
    `${name}-bill`,
    fields({ DescribedPart: `${name}-version`, Content, InBillOfMaterial: bill }),
  );

/** An occurrence of the structure `of`. */
export const composite = (name, of, SubComponent) =>
  element('Component', name, [
    tag('Identification', name),
    element(
      'Role',
      `${name}-role`,
      fields({ PartStructureSpecification: `${of}-bill`, SubComponent }),
      'PartWithSubComponentsRole',
    ),
    tag('Part', `${of}-version`),
  ]);

const roles = (modules) => modules.replace(/\S+/g, '$&-role');

export const family = (name, modules, Mandatory?) =>
  specification(
    'ModuleFamilySpecification',
    `${name}-families`,
    element('ModuleFamily', name, fields({ Identification: name, Mandatory, ModuleInFamily: roles(modules) })),
  );

export const moduleList = (name, CompletionComponents, modules) =>
  specification(
    'ModuleListSpecification',
    `${name}-lists`,
    element(
      'ModuleListConfiguration',
      name,
      fields({ Identification: name, CompletionComponents, ModuleInList: roles(modules) }),
    ),
  );

/** Variant codes of which a vehicle has one. */
export const codeFamily = (name, codes) => [
  specification(
    'VariantCodeSpecification',
    `${name}-codes`,
    codes.map((code) => element('VariantCode', `code-${code}`, tag('Identification', code))),
  ),
  specification(
    'VariantGroupSpecification',
    `${name}-groups`,
    element(
      'VariantGroup',
      name,
      fields({ Identification: name, GroupType: 'Family', VariantCode: codes.map((code) => `code-${code}`).join(' ') }),
    ),
  ),
];

/** modules: { name: 'its parts' }; conditions: { name: [expression, 'ids that it constrains', base?] }. */
export function modularXml({ version = '2.1.0', modules = {}, conditions = {}, specifications = [], ...harness }) {
  const hasConstraints = version >= '2.0.2';
  const [moduleList, conditionList] = [Object.entries(modules), Object.entries(conditions)];
  const each = (list, type, id, make) => (list.length > 0 ? specification(type, id, list.map(make)) : []);
  let xml = harnessXml({
    version,
    ...harness,
    specifications: [
      moduleList.map(([name, parts]) => structure(name, 'Module', parts)),
      each(moduleList, 'CompositionSpecification', 'modules', ([name, parts]) => composite(name, name, parts)),
      each(conditionList, 'VariantConfigurationSpecification', 'variants', ([name, [expression, , BaseInclusion]]) =>
        element(
          'VariantConfiguration',
          name,
          fields({ Identification: name, LogisticControlExpression: expression, BaseInclusion }),
        ),
      ),
      each(
        hasConstraints ? conditionList : [],
        'ConfigurationConstraintSpecification',
        'constraints',
        ([name, [, ids]]) =>
          element(
            'ConfigurationConstraint',
            `${name}-constraint`,
            fields({ ConfigInfo: name, ConstrainedElements: ids }),
          ),
      ),
      specifications,
    ],
  });
  for (const [name, [, ids]] of hasConstraints ? [] : conditionList)
    for (const id of ids.split(' ')) xml = xml.replace(` id="${id}">`, `$&${tag('ConfigInfo', name)}`);
  const versions = [...xml.matchAll(/ id="([^"]+)-bill"/g)].map(([, name]) => partVersion(name));
  return xml.replace('<Unit ', `${versions.join('')}$&`);
}

/**
 * On the topology of `BASIC`. BASE runs from X1 to X2 and feeds the splice SP on B. RADIO and NAVI both run to X4, and
 * either brings the tape T1. HEAT runs to X3, past the clip C1, which is in no module.
 */
export const CAR = {
  segments: BASIC.segments,
  connectors: BASIC.connectors,
  fixings: { C1: ['S4', 100] },
  protections: {
    T1: [
      ['S2', 100],
      ['S2', 300],
    ],
  },
  splices: { SP: { receptions: ['all'], range: [1, 3.5], type: 'End', at: ['B'] } },
  wires: {
    W1: { from: 'X1', to: 'X2', area: 1.5, path: 'S1 S2 S3', dmu: 1700 },
    W2: { from: 'X1', to: 'SP', area: 1.5, path: 'S1', dmu: 400 },
    W3: { from: 'SP', to: 'X4', area: 0.75, path: 'S2 S5', dmu: 1250 },
    W4: { from: 'SP', to: 'X4', area: 1.5, path: 'S2 S5', dmu: 1250 },
    W5: { from: 'X1', to: 'X3', area: 0.75, path: 'S1 S4', dmu: 600 },
  },
  modules: { BASE: 'W1 W2 X1 X2 SP', RADIO: 'W3 X4', NAVI: 'W4 X4', HEAT: 'W5 X3' },
  conditions: { ALL: ['EU', 'BASE'], LOW: ['EU+R1', 'RADIO'], HIGH: ['EU+R2', 'NAVI'], COLD: ['K1/K2', 'HEAT'] },
  specifications: [
    structure('MAIN', 'Harness', 'BASE RADIO NAVI HEAT'),
    structure('COMFORT', 'Variant', 'BASE NAVI HEAT'),
    family('AUDIO', 'RADIO NAVI'),
    moduleList('AUDIO-TAPE', 'T1', 'RADIO NAVI'),
  ],
};

/** Wires of 1.5 mm² are 2 mm thick, those of 0.75 mm² 1 mm. */
export const carXml = (changes = {}) => withWireSize(withWireSize(modularXml({ ...CAR, ...changes }), 1.5, 2), 0.75, 1);

/** W1 goes from A to C by B in a left-hand drive, and by D in a right-hand one. */
export const STEERING = {
  segments: { L1: ['A', 'B', 100], L2: ['B', 'C', 200], R1: ['A', 'D', 300], R2: ['D', 'C', 400] },
  connectors: { X1: 'A', X2: 'C' },
  wires: { W1: { from: 'X1', to: 'X2', path: ['L1 L2', 'R1 R2'], dmu: 700 } },
  conditions: { LL: ['LL', 'L1 L2 W1-route-0'], RL: ['RL', 'R1 R2 W1-route-1'] },
  specifications: codeFamily('STEERING', ['LL', 'RL']),
};
