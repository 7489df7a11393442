// Where elements of the VEC are found in other documents, such as an SVG symbol or drawing.
import { memoUntilEdit } from '../../cache';
import { groupBy, present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import type { Member } from '../../package/member';
import type { Workspace } from '../../package/workspace';
import {
  sameDocumentInOtherFiles,
  fileOfDocument,
  specificationsIn,
  type Attachment,
  type Document,
} from './documents';
import { specificationsOf, samePartInOtherFiles } from './master-data';
import { ownSpecificationsOf, partOf, partVersionOf } from './parts';

export type ExternalMapping = Vec<V.ExternalMapping>;

/** One mapped document, with the mappings into it that concern an element. */
export interface MappedDocument extends Attachment {
  document: Document | undefined;
  mappings: ExternalMapping[];
  /** The mappings to highlight: those of the element itself or, if it has none, those of the elements inside it. */
  highlighted: ExternalMapping[];
}

/** For each element, its own mappings and those of the elements inside it. */
const mappingsWithin = memoUntilEdit((file: VecFile): Map<Vec<unknown>, ExternalMapping[]> => {
  const within = new Map<Vec<unknown>, ExternalMapping[]>();
  for (const mapping of file.all('ExternalMapping')) {
    let at: Vec<unknown> | undefined = mapping.ref('MappedElement');
    for (; at; at = at.as('Specification') ? undefined : at.parent) pushTo(within, at, mapping);
  }
  return within;
});

const TYPE_FIELDS = ['ReferencedCavity', 'ReferencedSlot', 'HousingComponent', 'PinComponent'];

/** The elements whose mappings show this element. An occurrence is also shown wherever its master data is. */
function representativesOf(workspace: Workspace, element: Vec<unknown>): Vec<unknown>[] {
  const part = element.as('OccurrenceOrUsage');
  const version = part ? partVersionOf(part) : element.as('PartVersion');
  const types = TYPE_FIELDS.filter((name) => element.vecClass?.fields.get(name)?.kind === 'reference').flatMap((name) =>
    element.refIds(name).map((id) => element.file.byId(id)),
  );
  return present<Vec<unknown>>([
    element,
    element.as('WireElementReference') && partOf(element),
    ...types,
    ...(part ? [...part.children('Role'), ...ownSpecificationsOf(part)] : []),
    ...samePartInOtherFiles(workspace, version),
    ...specificationsOf(workspace, version, 'PartOrUsageRelatedSpecification'),
  ]);
}

const documentOf = (mapping: ExternalMapping): Document | undefined =>
  mapping.closest('ExternalMappingSpecification')?.ref('MappedDocument');

function groupByDocument(
  workspace: Workspace,
  all: ExternalMapping[],
  isOwn: (mapping: ExternalMapping) => boolean,
): MappedDocument[] {
  return [...groupBy(unique(all), documentOf)].map(([document, mappings]): MappedDocument => ({
    ...(document ? fileOfDocument(workspace, document) : { absence: 'The mapped document is not in the file.' }),
    document,
    mappings,
    highlighted: mappings.some(isOwn) ? mappings.filter(isOwn) : mappings,
  }));
}

const mappingsIn = (specifications: readonly Vec<unknown>[]): ExternalMapping[] =>
  specifications.flatMap((each) => each.as('ExternalMappingSpecification')?.children('Mappings') ?? []);

export function mappedDocumentsFor(workspace: Workspace, element: Vec<unknown>): MappedDocument[] {
  const [mapping, document] = [element.as('ExternalMapping'), element.as('DocumentVersion')];
  if (mapping) return groupByDocument(workspace, [mapping], () => true);
  const representatives = new Set(representativesOf(workspace, element));
  const into = (document ? sameDocumentInOtherFiles(workspace, document) : []).flatMap((each) =>
    each.usedBy('ExternalMappingSpecification', 'MappedDocument'),
  );
  const all = [
    ...mappingsIn([element, ...into, ...(document ? specificationsIn(document) : [])]),
    ...[...representatives].flatMap((each) => mappingsWithin(each.file).get(each) ?? []),
  ];
  return groupByDocument(workspace, all, (each) => {
    const mapped = each.ref('MappedElement');
    return !!mapped && representatives.has(mapped);
  });
}

/** All mappings into one member, as a single entry with nothing highlighted. */
export function mappedDocumentsIn(workspace: Workspace, member: Member): MappedDocument[] {
  const all = mappingsIn(workspace.files.flatMap((file) => file.all('ExternalMappingSpecification')));
  const documents = groupByDocument(workspace, all, () => true).filter((each) => each.member === member);
  return documents.slice(0, 1).map((first): MappedDocument => ({
    ...first,
    mappings: documents.flatMap((each) => each.mappings),
    highlighted: [],
  }));
}
