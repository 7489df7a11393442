import { memoByElement, memoByFile } from '../../cache';
import type * as V from '../../model/classes.generated';
import { ofClass, type ClassName, type Vec, type VecFile } from '../../model/vec';

/** One use of a part in the harness. */
export type Part = Vec<V.OccurrenceOrUsage>;

export type PartKind =
  | 'connector'
  | 'splice'
  | 'fixing'
  | 'grommet'
  | 'channel'
  | 'tube'
  | 'tape'
  | 'protection'
  | 'terminal'
  | 'component'
  | 'wire'
  | 'module'
  | 'other';

/** The kinds of part that hold the harness to the vehicle. */
export const FIXED_KINDS: readonly PartKind[] = ['fixing', 'grommet', 'channel'];
export const PROTECTION_KINDS: readonly PartKind[] = ['tube', 'tape', 'protection'];

export function roleOf<C extends ClassName>(part: Part, className: C): Vec<V.Classes[C]> | undefined {
  return ofClass(part.children('Role'), className)[0];
}

export function partOf(element: Vec<unknown> | undefined): Part | undefined {
  return element?.closest('OccurrenceOrUsage');
}

export function partVersionOf(part: Part): Vec<V.PartVersion> | undefined {
  return part.as('PartOccurrence')?.ref('Part');
}

const topologyDocuments = memoByFile((file: VecFile) =>
  file.all('TopologySpecification').map((each) => each.closest('DocumentVersion')),
);

/**
 * Whether the part is only a component in an assembly's master data. A harness uses it through an occurrence of its
 * own.
 */
export const isTemplate = memoByElement((part: Part): boolean => {
  const document = part.closest('DocumentVersion');
  const type = document && documentTypeOf(document);
  if (!document || type === 'HarnessDescription') return false;
  const harnesses = topologyDocuments(part.file);
  const isBesideHarness = type === 'PartMaster' && harnesses.length > 0 && !harnesses.includes(document);
  return isBesideHarness || part.usedBy('PartOccurrence', 'InstanciatedOccurrence').length > 0;
});

const documentTypeOf = memoByElement((document: Vec<V.DocumentVersion>) => document.text('DocumentType'));

const partsIn = memoByFile((file: VecFile) => file.all('OccurrenceOrUsage').filter((part) => !isTemplate(part)));

export function partsOf(file: VecFile): Part[] {
  return [...partsIn(file)];
}

export const isSpliceRole = (role: Vec<V.TerminalRole>): boolean =>
  !!(role.as('SpliceTerminalRole') ?? role.ref('TerminalSpecification')?.as('SpliceTerminalSpecification'));

export function spliceRoleOf(part: Part): Vec<V.TerminalRole> | undefined {
  return ofClass(part.children('Role'), 'TerminalRole').find(isSpliceRole);
}

export function placementsOf(part: Part): Vec<V.Placement>[] {
  return ofClass(part.children('Role'), 'PlaceableElementRole').flatMap((role) =>
    role.usedBy('Placement', 'PlacedElement'),
  );
}

export function placedParts(placement: Vec<V.Placement>): Part[] {
  return placement.refs('PlacedElement').flatMap((role) => partOf(role) ?? []);
}

export type PartSpecification = Vec<V.PartOrUsageRelatedSpecification>;

/** The specifications in the part's own file. `specificationsOf` also searches the rest of the package. */
export function ownSpecificationsOf(part: Part): PartSpecification[] {
  return [
    ...(partVersionOf(part)?.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart') ?? []),
    ...(part.as('PartUsage')?.refs('PartOrUsageRelatedSpecification') ?? []),
  ];
}

export function partTypeOf(part: Part): string | undefined {
  return partVersionOf(part)?.text('PrimaryPartType') ?? part.as('PartUsage')?.text('PrimaryPartUsageType');
}

/** The standard's type and the company's own, in one string to search. */
export function typeWords(type: string | undefined, specifications: readonly PartSpecification[]): string {
  return [type, ...specifications.flatMap((each) => [each.vecClass?.name, each.text('SpecialPartType')])].join(' ');
}

export const KIND_BY_ROLE: [ClassName, PartKind][] = [
  ['WireRole', 'wire'],
  ['ConnectorHousingRole', 'connector'],
  ['EEComponentRole', 'component'],
  ['GrommetRole', 'grommet'],
  ['CableDuctRole', 'channel'],
  ['WireProtectionRole', 'protection'],
  ['FixingRole', 'fixing'],
  ['CableTieRole', 'fixing'],
  ['TerminalRole', 'terminal'],
  ['PartWithSubComponentsRole', 'module'],
];

// Files converted from KBL tell these kinds apart only by a company's own words.
const FINER_KINDS: [RegExp, PartKind, within: PartKind[]][] = [
  [/cable_?duct|kabelkanal/i, 'channel', ['fixing', 'protection', 'module', 'other']],
  [/grommet|t(ü|ue)lle/i, 'grommet', ['fixing', 'module', 'other']],
  [/tape|band\b/i, 'tape', ['protection', 'other']],
  [/tube|pipe|rohr|schlauch/i, 'tube', ['protection', 'other']],
  [/fixing/i, 'fixing', ['module', 'other']],
];

export const kindOf = memoByElement((part: Part): PartKind => {
  if (spliceRoleOf(part)) return 'splice';
  const roles = part.children('Role');
  const kind = KIND_BY_ROLE.find(([role]) => roles.some((each) => each.is(role)))?.[1] ?? 'other';
  return finerKind(kind, () => typeWords(partTypeOf(part), ownSpecificationsOf(part)));
});

export function finerKind(kind: PartKind, wordsOf: () => string): PartKind {
  const finer = FINER_KINDS.filter(([, , within]) => within.includes(kind));
  const words = finer.length > 0 ? wordsOf() : '';
  return finer.find(([pattern]) => pattern.test(words))?.[1] ?? kind;
}
