// Documents, parts and components as text, one small file for each of the tutorial's examples.
import { zip } from './archives';
import { element, tag } from './fixture';

/** An element, whose fields are written in the order given. */
const of = (id, values, type?) => ({ id, values, type });
const write = (values) =>
  Object.entries(values).flatMap(([name, given]) =>
    [given].flat().map((each) => {
      if (each === undefined || each === false) return '';
      return typeof each === 'object' ? element(name, each.id, write(each.values), each.type) : tag(name, each);
    }),
  );

const named = (id, values = {}, type?) => of(id, { Identification: id, ...values }, type);
const spec = (kind, id, values = {}) => named(id, values, `${kind}Specification`);
const text = (id, Value, LanguageCode = 'En') => of(id, { LanguageCode, Value }, 'LocalizedString');
const amount = (id, ValueComponent, UnitComponent) => of(id, { UnitComponent, ValueComponent });
const person = (id, FirstName, LastName) => of(id, { FirstName, LastName });
const doc = (id, values = {}, before = {}) =>
  of(id, { CompanyName: 'ACME', ...before, DocumentNumber: id, DocumentVersion: 'A', ...values });
const part = (id, PrimaryPartType, before = {}) =>
  of(id, { CompanyName: 'ACME', ...before, PartNumber: id, PartVersion: 1, PrimaryPartType });
const role = (kind, id, specification, values = {}) =>
  of(id, { [`${kind}Specification`]: specification, ...values }, `${kind}Role`);
const composition = (...Component) => spec('Composition', 'PARTS', { Component });
const unit = (id, SiUnitName, SiPrefix?) => of(id, { SiUnitName, SiPrefix }, 'SIUnit');

function vec(VecVersion, DocumentVersion, PartVersion = [], ItemHistoryEntry = []) {
  const Unit = [unit('amp', 'Ampere'), unit('volt', 'Volt'), unit('ms', 'Second', 'Milli'), unit('gram', 'Gram')];
  return tag(
    'vec:VecContent',
    write({ VecVersion, DocumentVersion, ItemHistoryEntry, PartVersion, Unit }),
    ' xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="root"',
  );
}

/** Sections 2.1 and 2.2. */
export function recordsXml(version) {
  const Permission = [
    of('check', {
      Permission: 'Checked',
      PermissionDate: '2025-03-01T23:30:00-05:00',
      Permitter: person('p1', 'Ida', 'Berg'),
    }),
    of('release', {
      Permission: 'Released',
      PermissionDate: '2025-03-04T08:00:00Z',
      Permitter: person('p2', 'Omar', 'Haddad'),
    }),
  ];
  const ChangeDescription = of('change', {
    Label: 'A',
    Description: text('why', 'Longer mirror branch'),
    ChangeDate: '2025-02-20T10:00:00Z',
    ResponsibleDesigner: person('p3', 'Li', 'Wen'),
    RelatedChangeRequest: 'CR-77',
  });
  const harness = of('DOOR', {
    Description: [text('de', 'Tür links', 'De'), text('en', 'Left door')],
    CompanyName: 'ACME',
    Approval: of('approval', { Status: 'Approved', Permission }),
    ChangeDescription,
    Creation: of('creation', { CreationDate: '2025-01-15T09:00:00Z', Creator: person('p4', 'Li', 'Wen') }),
    DocumentNumber: 'DOOR',
    DocumentVersion: 'A',
    Specification: spec('Topology', 'TOPOLOGY', { TopologyNode: named('N1') }),
  });
  const step = (Type, from, to) => of(`${from}-${to}`, { Type, PredecessorVersion: from, SuccessorVersion: to });
  const history = [
    step('Sequence', 'OLD', 'NOW'),
    step('Derivation', 'BASE', 'OLD'),
    step('Derivation', 'NOW', 'GOLD'),
  ];
  return vec(
    version,
    harness,
    ['BASE', 'OLD', 'NOW', 'GOLD'].map((id) => part(id, 'Terminal')),
    history,
  );
}

/** Sections 1.1, 3.1 to 3.3 and 3.8: one drawing describes two housings, and a clip is first only required. */
export function partsXml(version) {
  const relation = (RelationType, AccessoryPart) => of(RelationType, { RelationType, AccessoryPart });
  const drawing = doc('DRAWING', {
    Specification: [
      spec('ConnectorHousing', 'HOUSING', { DescribedPart: 'H-1 H-2' }),
      spec('Fixing', 'FOOT', { DescribedPart: 'H-1' }),
      spec('GeneralTechnicalPart', 'GENERAL', {
        DescribedPart: 'H-1',
        MassInformation: of('mass', { Value: amount('grams', 4.5, 'gram') }),
        PartRelation: [relation('Mandatory', 'LOCK LOCK'), relation('OneOfAll', 'CAP-0 CAP-90')],
      }),
    ],
  });
  const harness = doc('HARNESS', {
    Specification: [
      spec('Fixing', 'NEED', { SpecialPartType: 'Edge clip' }),
      spec('PartOrUsageRelated', 'LOCKING', { SpecialPartType: 'Secondary lock', DescribedPart: 'LOCK' }),
      spec('PartUsage', 'USAGES', {
        PartUsage: ['U1', 'U2'].map((id) =>
          named(id, { PrimaryPartUsageType: 'Fixing', PartOrUsageRelatedSpecification: 'NEED' }),
        ),
      }),
      composition(
        named('X1', { Role: role('ConnectorHousing', 'x1', 'HOUSING'), Part: 'H-1' }),
        named(
          'X1-CAP',
          version < '1.2' ? { Part: 'CAP-90', ReferenceElement: 'X1' } : { ReferenceElement: 'X1', Part: 'CAP-90' },
        ),
        named('C1', { Part: 'CLIP', RealizedPartUsage: 'U1' }),
      ),
    ],
  });
  const others = ['LOCK', 'CAP-0', 'CAP-90'].map((id) => part(id, 'Other'));
  return vec(
    version,
    [harness, drawing],
    [part('H-1', 'ConnectorHousing'), part('H-2', 'ConnectorHousing'), part('CLIP', 'Fixing'), ...others],
  );
}

/** Sections 3.6 and 3.7: a change-over relay and a fuse in a box. VEC 1.1.1 has neither states nor couplings. */
export function componentsXml(version) {
  const isFirst = version === '1.1.1';
  const current = (id, PinType, amperes) =>
    of(id, {
      Identification: !isFirst && id,
      PinType,
      CurrentInformation: of(`${id}-i`, { Type: 'MaxCurrent', Current: amount(`${id}-a`, amperes, 'amp') }),
    });
  const timing = (Type, ms) => of(Type, { Type, Time: amount(`${Type}-ms`, ms, 'ms') });
  const pulse = of('pulse', {
    Identification: 'PWM',
    VoltageInformation: of('level', {
      Type: 'MaxVoltage',
      Voltage: amount('volts', 12, 'volt'),
      Timing: [timing('Duration', 2), timing('CurrentPeakDistances', 8)],
    }),
  });
  const housing = (id, SlotNumber, ...numbers) =>
    spec('ConnectorHousing', id, {
      Slot: of(
        `${id}-slot`,
        { SlotNumber, Cavity: numbers.map((CavityNumber) => of(`${id}-${CavityNumber}`, { CavityNumber })) },
        'Slot',
      ),
    });
  const state = (id, closes) =>
    named(id, { SwitchedConnections: closes, SwitchedLogicalConnections: version === '2.2.0' && `net-${id}` });
  const relay = spec('EEComponent', 'RELAY', {
    DescribedPart: 'R-1',
    Connections: !isFirst && [named('to-1', { Pins: 'A.1 B.1' }), named('to-2', { Pins: 'A.1 B.2' })],
    HousingComponent: [
      named('IN', {
        HousingSpecification: 'in',
        PinComponent: named('A.1', {
          PinSpecification: 'BLADE',
          ReferencedCavity: 'in-1',
          Behaviour: [current('r', 'Resistive', 30), current('l', 'Inductive', 12.5)],
        }),
      }),
      named('OUT', {
        HousingSpecification: 'out',
        PinComponent: [
          named('B.1', { ReferencedCavity: 'out-1', Behaviour: !isFirst && pulse }),
          named('B.2', { ReferencedCavity: 'out-2' }),
        ],
      }),
    ],
    States: !isFirst && [state('B1', 'to-1'), state('B2', 'to-2')],
  });
  const socket = (id, HousingComponent, kind) =>
    of(id, {
      HousingComponent,
      ConnectorHousingRole: !isFirst && of(`${id}-role`, { ConnectorHousingSpecification: kind }),
    });
  const use = (id, Part, specification, values) =>
    named(id, { Role: role('EEComponent', `${id}-role`, specification, values), Part });
  const end = (id, port) => named(`${id}-${port}`, { IsExternalEnd: 'false', ConnectedComponentPort: port });
  const Specification = [
    relay,
    housing('in', 'A', 1),
    housing('out', 'B', 1, 2),
    spec('Terminal', 'BLADE'),
    ...['SOCKET', 'MINI'].map((id) => spec('ConnectorHousing', id)),
    spec('Fuse', 'FUSE', {
      DescribedPart: 'F-15',
      HousingComponent: named('BODY', { HousingSpecification: 'MINI' }),
      IMax: amount('rating', 15, 'amp'),
    }),
    spec('EEComponent', 'CARRIER', {
      DescribedPart: 'BOX-2',
      ExtensionSlots: !isFirst && named('RAIL'),
      HousingComponent: ['S1', 'S2'].map((id) => named(id, { HousingSpecification: 'SOCKET' })),
    }),
    composition(
      use('K1', 'R-1', 'RELAY', {}),
      use('F1', 'F-15', 'FUSE', {
        MountingHousing: isFirst && 's1',
        HousingComponentRef: socket('body', 'BODY', 'MINI'),
      }),
      use('BOX', 'BOX-2', 'CARRIER', {
        ExtensionSlotRef: !isFirst && of('rail', { ExtensionSlot: 'RAIL', UsedInserts: 'K1-role' }),
        HousingComponentRef: socket('s1', 'S1', 'SOCKET'),
      }),
    ),
    !isFirst &&
      spec('Coupling', 'COUPLINGS', {
        CouplingPoint: of('plugged', { FirstConnector: 'body-role', SecondConnector: 's1-role' }),
      }),
    version === '1.1.3' &&
      spec('Compatibility', 'FITS', {
        CompatibilityStatement: of('fits', { HasCompatibility: 'true', ConnectorHousingSpecification: 'SOCKET MINI' }),
      }),
    version === '2.2.0' &&
      spec('Connection', 'SCHEMATIC', {
        ComponentNode: named('K', {
          ComponentConnector: named('KA', { ComponentPort: ['common', 'B1-port', 'B2-port'].map((id) => named(id)) }),
        }),
        Connection: ['B1', 'B2'].map((id) =>
          named(`net-${id}`, { ConnectionEnd: [end(id, 'common'), end(id, `${id}-port`)] }),
        ),
      }),
  ];
  return vec(
    version,
    doc('HARNESS', { Specification }),
    ['R-1', 'F-15', 'BOX-2'].map((id) => part(id, 'EEComponent')),
  );
}

/** Sections 1.2 and 8.1: a lamp with two interfaces, of which one has two alternatives. */
export function usageXml(version) {
  const node = (id, name, SubUsageNodes?) => named(id, { Description: text(`${id}-name`, name), SubUsageNodes });
  const variant = (id, pins) =>
    named(id, {
      RealizedUsageNode: 'E7',
      ComponentConnector: named(`${id}-A`, { ComponentPort: pins.map((pin) => named(`${id}-${pin}`)) }),
    });
  const usage = (id, node, specification) =>
    named(id, {
      Role: role('EEComponent', `${id}-role`, specification, { ComponentNode: node }),
      PrimaryPartUsageType: 'EEComponent',
      PartOrUsageRelatedSpecification: specification,
    });
  const lamp = (id, Part, RealizedPartUsage, ConfigInfo?) =>
    of(id, { ConfigInfo, Identification: id, Part, RealizedPartUsage });
  const Specification = [
    spec('UsageNode', 'PLACES', {
      UsageNodes: node('REAR', 'Rear lights', [node('E7', 'Left', node('E7B', 'Brake light')), node('E8', 'Right')]),
    }),
    spec('Connection', 'SCHEMATIC', { ComponentNode: [variant('E7.1', [1, 2]), variant('E7.2', [1, 2, 3])] }),
    spec('VariantConfiguration', 'MARKETS', {
      VariantConfiguration: ['EU', 'US'].map((id) => of(id, { LogisticControlExpression: `+${id}` })),
    }),
    spec('EEComponent', 'BULB', { DescribedPart: 'L-EU' }),
    spec('EEComponent', 'LED', { DescribedPart: 'L-LED' }),
    spec('PartUsage', 'USAGES', { PartUsage: [usage('PLAIN', 'E7.1', 'BULB'), usage('SMART', 'E7.2', 'LED')] }),
    composition(
      lamp('LAMP1', 'L-EU', 'PLAIN', 'EU'),
      lamp('LAMP2', 'L-US', 'PLAIN', 'US'),
      lamp('LAMP3', 'L-LED', 'SMART'),
    ),
  ];
  return vec(
    version,
    doc('LIGHTS', { Specification }),
    ['L-EU', 'L-US', 'L-LED'].map((id) => part(id, 'EEComponent')),
  );
}

export const SYMBOL = `<?xml version="1.0"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50" width="200" height="100"><!-- <g id="gone"/> -->
<rect id="ID 4711" x="5" y="5" width="90" height="40" fill="none" stroke="black"/>
<g id='c1'><circle cx="30" cy="25" r="10" style="fill:none;stroke:black"/></g>
<circle id="c&amp;2" cx="70" cy="25" r="10" fill="none" stroke="black"/></svg>`;

/** Sections 7.1 and 9.2. Only the index says which files the symbol and the standard are. */
export function attachmentFiles(version) {
  const mapping = (id, ExternalReference, MappedElement) => of(id, { ExternalReference, MappedElement });
  const byFile = (id, FileName) => of(id, { FileName }, 'FileBasedInstruction');
  const InstallationInstruction = [
    of(
      'say',
      { InstallationInstruction: of('said', { LanguageCode: 'En', Value: 'Push until it clicks' }) },
      'TextBasedInstruction',
    ),
    byFile('steps', 'notes/steps.txt'),
    byFile('photo', 'notes/photo.png'),
    of('norm', { ReferencedDocument: 'STANDARD', ReferencedSheetOrChapter: 'Latching' }, 'DocumentBasedInstruction'),
  ];
  const Cavity = [1, 2, 3].map((CavityNumber) => of(`cavity${CavityNumber}`, { CavityNumber }));
  const harness = doc('HARNESS', {
    Specification: [
      spec('Topology', 'TOPOLOGY', { TopologyNode: named('N1') }),
      spec('ConnectorHousing', 'HOUSING', { DescribedPart: 'H-1', Slot: of('slot', { Cavity }, 'Slot') }),
      composition(
        named('X1', { InstallationInstruction, Role: role('ConnectorHousing', 'x1', 'HOUSING'), Part: 'H-1' }),
      ),
    ],
  });
  const Mappings = [
    mapping('m0', 'ID 4711', 'HOUSING'),
    mapping('m1', '#c1', 'cavity1'),
    mapping('m2', 'c&amp;2', 'cavity2'),
    mapping('m3', 'gone', 'cavity3'),
  ];
  const documents = [
    harness,
    doc('MAPPING', { Specification: spec('ExternalMapping', 'MAP', { MappedDocument: 'SYMBOL', Mappings }) }),
    doc('SYMBOL'),
    doc('STANDARD', { SheetOrChapter: named('Latching') }),
  ];
  const entries = {
    HARNESS: 'harness_A.vec',
    TESTS: 'tests.vec',
    SYMBOL: 'symbols/h-1.svg',
    STANDARD: 'notes/standard.pdf',
  };
  return {
    'index.vec': vec(
      version,
      Object.entries(entries).map(([id, FileName]) => doc(id, { FileName })),
    ),
    'harness_A.vec': vec(version, documents, [part('H-1', 'ConnectorHousing')]),
    'tests.vec': vec(version, [doc('TESTS', { RelatedDocument: 'HARNESS' }), doc('HARNESS')]),
    'symbols/h-1.svg': SYMBOL,
    'notes/steps.txt': '1. Open the <b>latch</b>.',
    'notes/standard.pdf': '%PDF-1.4',
  };
}

export const attachmentPackage = (version, changes = {}) => zip({ ...attachmentFiles(version), ...changes });
