// Where elements of the VEC are found in other documents, such as an SVG symbol or drawing.
import { memoUntilEdit } from '../../cache';
import { groupBy, present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import type { Member } from '../../package/member';
import type { Workspace } from '../../package/workspace';
import { documentTwinsOf, fileOfDocument, specificationsIn, type Attachment, type Document } from './documents';
import { specificationsOf, samePartInOtherFiles } from './master-data';
import { ownSpecificationsOf, partOf, partVersionOf } from './parts';

export type Mapping = Vec<V.ExternalMapping>;

/** One mapped document, with the mappings into it that concern an element. */
export interface Picture extends Attachment {
  document: Document | undefined;
  mappings: Mapping[];
  /** Those of the element itself; where it has none, those of what it holds. */
  marked: Mapping[];
}

/** For each element, the mappings of itself and of what it holds. */
const mappingsWithin = memoUntilEdit((file: VecFile): Map<Vec<unknown>, Mapping[]> => {
  const within = new Map<Vec<unknown>, Mapping[]>();
  for (const mapping of file.all('ExternalMapping')) {
    let at: Vec<unknown> | undefined = mapping.ref('MappedElement');
    for (; at; at = at.as('Specification') ? undefined : at.parent) pushTo(within, at, mapping);
  }
  return within;
});

const TYPE_FIELDS = ['ReferencedCavity', 'ReferencedSlot', 'HousingComponent', 'PinComponent'];

/** An instance is also shown wherever its master data are. */
function subjectsOf(workspace: Workspace, element: Vec<unknown>): Vec<unknown>[] {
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

const documentOf = (mapping: Mapping): Document | undefined =>
  mapping.closest('ExternalMappingSpecification')?.ref('MappedDocument');

function picturesOf(workspace: Workspace, all: Mapping[], isOwn: (mapping: Mapping) => boolean): Picture[] {
  return [...groupBy(unique(all), documentOf)].map(([document, mappings]) => ({
    ...(document ? fileOfDocument(workspace, document) : { absence: 'The mapped document is not in the file.' }),
    document,
    mappings,
    marked: mappings.some(isOwn) ? mappings.filter(isOwn) : mappings,
  }));
}

const mappingsIn = (specifications: readonly Vec<unknown>[]): Mapping[] =>
  specifications.flatMap((each) => each.as('ExternalMappingSpecification')?.children('Mappings') ?? []);

export function picturesFor(workspace: Workspace, element: Vec<unknown>): Picture[] {
  const [mapping, document] = [element.as('ExternalMapping'), element.as('DocumentVersion')];
  if (mapping) return picturesOf(workspace, [mapping], () => true);
  const subjects = new Set(subjectsOf(workspace, element));
  const into = (document ? documentTwinsOf(workspace, document) : []).flatMap((twin) =>
    twin.usedBy('ExternalMappingSpecification', 'MappedDocument'),
  );
  const all = [
    ...mappingsIn([element, ...into, ...(document ? specificationsIn(document) : [])]),
    ...[...subjects].flatMap((subject) => mappingsWithin(subject.file).get(subject) ?? []),
  ];
  return picturesOf(workspace, all, (each) => subjects.has(each.ref('MappedElement')!));
}

/** All mappings into one member, as one picture with nothing marked yet. */
export function picturesIn(workspace: Workspace, member: Member): Picture[] {
  const all = mappingsIn(workspace.files.flatMap((file) => file.all('ExternalMappingSpecification')));
  const pictures = picturesOf(workspace, all, () => true).filter((picture) => picture.member === member);
  return pictures
    .slice(0, 1)
    .map((first) => ({ ...first, mappings: pictures.flatMap((each) => each.mappings), marked: [] }));
}
