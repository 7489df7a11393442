// What all parts have: a PartVersion, and a document with their specifications.
import { draft, type Draft } from '../../document/draft';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import { partVersionId } from '../identity';
import { recordsOf } from '../records';
import type { Kbl } from '../source/source';
import {
  aliasesOf,
  colour,
  descriptionsOf,
  externalDocuments,
  labelsOf,
  measure,
  plainText,
  propertiesOf,
} from '../values';

export interface PartDescription {
  type: string;
  specifications: Draft<V.Specification>[];
  colour?: string;
  relations?: Draft<V.PartRelation>[];
}

/** The fields that every specification of a part starts with. */
export function partSpecificationFields(c: Conversion, part: Kbl, prefix: string) {
  return { Identification: `${prefix}-${part.peek('Part_number') ?? part.key}`, DescribedPart: partVersionId(c, part) };
}

function projectOf(c: Conversion, part: Kbl): string | undefined {
  const values = {
    Identification: part.text('Project_number'),
    CarClassificationLevel2: part.text('Car_classification_level_2'),
    CarClassificationLevel3: part.text('Car_classification_level_3'),
    CarClassificationLevel4: part.text('Car_classification_level_4'),
  };
  if (present(Object.values(values)).length === 0) return undefined;
  const known = c.projects.find((project) => JSON.stringify(project.values) === JSON.stringify(values));
  if (!known) c.projects.push(draft('Project', values, idOf('Project', part)));
  return known?.id ?? idOf('Project', part);
}

function copyrightOf(c: Conversion, part: Kbl): string | undefined {
  const CopyrightNote = plainText(part.text('Copyright_note'));
  const known = c.copyrights.find(({ values }) => JSON.stringify(values) === JSON.stringify({ CopyrightNote }));
  if (known || CopyrightNote.length === 0) return known?.id;
  c.copyrights.push(draft('CopyrightInformation', { CopyrightNote }, idOf('CopyrightInformation', part)));
  return c.copyrights.at(-1)!.id;
}

/** Adds the PartVersion, and returns the specification for the part's mass, material and colour, if it has any. */
export function addPartVersion(
  c: Conversion,
  part: Kbl,
  description: Omit<PartDescription, 'specifications'>,
  ...extra: Draft<V.CustomProperty>[]
): Draft<V.Specification>[] {
  const records = recordsOf(c, part);
  const properties = [
    ...labelsOf(part, 'Predecessor_part_number', 'Degree_of_maturity', 'Part_number_type', 'Model_year'),
    ...propertiesOf(part),
  ];
  const company = part.text('Company_name');
  const values = {
    ...records,
    CompanyName: company,
    PartNumber: part.text('Part_number'),
    PartVersion: part.text('Version'),
    PrimaryPartType: description.type,
    Abbreviation: plainText(part.text('Abbreviation')),
    Description: descriptionsOf(c, part),
    AliasId: aliasesOf(c, part),
    Project: projectOf(c, part),
    CopyrightInformation: copyrightOf(c, part),
    ReferencedExternalDocuments: externalDocuments(part),
    CustomProperty: [...properties, ...records.CustomProperty, ...extra],
  };
  c.partVersions.push(draft('PartVersion', values, c.carry('PartVersion', part)));

  const [mass, material] = [measure(part.child('Mass_information')), part.child('Material_information')];
  const general = {
    MassInformation: mass ? [draft('MassInformation', { Value: mass })] : [],
    MaterialInformation: material
      ? [
          draft('Material', {
            Key: material.text('Material_key'),
            ReferenceSystem: material.text('Material_reference_system') ?? company,
          }),
        ]
      : [],
    ColorInformation: colour(description.colour, company),
    PartRelation: description.relations ?? [],
  };
  const isEmpty = Object.values(general).every((list) => list.length === 0);
  return isEmpty
    ? []
    : [draft('GeneralTechnicalPartSpecification', { ...partSpecificationFields(c, part, 'General'), ...general })];
}

export function addDocument(
  c: Conversion,
  part: Kbl,
  DocumentType: string,
  Specification: Draft<V.Specification>[],
  more = {},
): void {
  const partNumber = part.peek('Part_number');
  const values = {
    CompanyName: part.peek('Company_name'),
    DocumentNumber: partNumber && c.newDocumentNumber(partNumber, DocumentType),
    DocumentVersion: part.peek('Version'),
    ReferencedPart: partVersionId(c, part),
  };
  c.documents.push(
    draft('DocumentVersion', { ...values, DocumentType, Specification, ...more }, idOf('DocumentVersion', part)),
  );
}

/** Marks as carried whatever a second listing of a part only repeats. */
export function markRepeatsCarried(duplicate: Kbl, original: Kbl): void {
  const contentOf = (element: Kbl): string => element.content + element.allChildren.map(contentOf).join(' ');
  for (const child of duplicate.markCarried().allChildren) {
    if (original.children(child.tag).some((other) => contentOf(other) === contentOf(child))) child.markAllCarried();
  }
}
