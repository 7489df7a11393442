import { element, fields, harnessXml, specification, tag, value } from './fixture';

const version = (number, type) =>
  element(
    'PartVersion',
    number,
    fields({ CompanyName: 'Clips Ltd', PartNumber: number, PartVersion: 'a', PrimaryPartType: type }),
  );
const relation = (id, RelationType, AccessoryPart) =>
  element('PartRelation', id, fields({ RelationType, AccessoryPart }));
const describes = (number) => tag('DescribedPart', number);

/** CLIP needs TIE-S and may have TIE-L. Only VEC 2 can say that HOUSING locks. */
export function partsLibrary(vecVersion = '2.1.0') {
  const specifications = [
    specification('FixingSpecification', 'clip-fixing', [describes('CLIP'), value('NominalSize', 'size', 6.5)]),
    specification('GeneralTechnicalPartSpecification', 'clip-general', [
      describes('CLIP'),
      relation('r1', 'Mandatory', 'TIE-S'),
      relation('r2', 'Optional', 'TIE-L'),
    ]),
    specification('PlaceableElementSpecification', 'clip-placeable', [
      describes('CLIP'),
      tag('ValidPlacementTypes', 'OnPoint'),
    ]),
    specification('CableTieSpecification', 'ties', describes('TIE-S TIE-L')),
    specification('ConnectorHousingSpecification', 'locking-housing', [
      describes('HOUSING'),
      vecVersion.startsWith('2') ? tag('LockingType', 'Lever') : [],
      element(
        'Slot',
        'own-slot',
        [1, 2, 3].map((n) => element('Cavity', `cavity-${n}`, tag('CavityNumber', n))),
        'Slot',
      ),
    ]),
  ];
  const versions = [
    version('CLIP', 'Fixing'),
    version('TIE-S', 'CableTie'),
    version('TIE-L', 'CableTie'),
    version('HOUSING', 'ConnectorHousing'),
  ];
  return harnessXml({ version: vecVersion, specifications }).replace('<Unit ', `${versions.join('')}<Unit `);
}
