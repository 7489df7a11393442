// The part behind a splice: found in the package, or written as the splice guideline lays it out.
import { draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import { removeIfUnused, removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { specificationsOf } from '../../harness/parts/master-data';
import { partsOf, partVersionOf, placementsOf, roleOf, type Part } from '../../harness/parts/parts';
import { DEFAULT_RECEPTION_NAMES, statedKind, type Splice } from '../../harness/splices/splices';
import type { Node } from '../../harness/topology/topology';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import type { SpliceKind } from '../../results';
import { containerFor, documentOf } from '../containers';

type Terminal = Vec<V.TerminalSpecification>;
type PartVersion = Vec<V.PartVersion>;

const SPLICE_TYPES = { inline: 'InlineSplice', end: 'EndSplice' };
export const DEFAULT_PART_NUMBERS = { inline: 'SPLICE-INLINE', end: 'SPLICE-END' };

function fits(specification: Terminal, kind: SpliceKind): boolean {
  const count = specification.children('WireReception').length;
  return count === 0 || (kind === 'end') === (count === 1);
}

/** The splice parts of the package that are made for that kind, the file's own first. */
export function spliceParts(workspace: Workspace, file: VecFile, kind: SpliceKind): PartVersion[] {
  const versions = unique([file, ...workspace.files])
    .flatMap((each) => each.all('SpliceTerminalSpecification'))
    .filter((specification) => fits(specification, kind))
    .flatMap((specification) => specification.refs('DescribedPart'));
  return versions.filter((version, i) => versions.findIndex((other) => partKey(other) === partKey(version)) === i);
}

/**
 * Finds the part's specification in the file, or writes one. A part known only to another member keeps its identity.
 */
function specificationFor(
  tx: Transaction,
  workspace: Workspace,
  near: Vec<unknown>,
  kind: SpliceKind,
  PartNumber: string,
): Terminal {
  const { file } = near;
  const hasNumber = (version: PartVersion): boolean => version.text('PartNumber') === PartNumber;
  const known = spliceParts(workspace, file, kind).find(hasNumber);
  const stated = specificationsOf(workspace, known, 'SpliceTerminalSpecification');
  const own = stated.find((specification) => specification.file === file);
  if (own) return own;
  if (!known && workspace.files.some((each) => each.all('PartVersion').some(hasNumber))) {
    refuse(`part "${PartNumber}" is not made to be an ${kind} splice`);
  }

  const owner: Vec<V.ItemVersion> = known ?? documentOf(near);
  const CompanyName = owner.texts('CompanyName')[0] ?? 'Unknown';
  const identity = { CompanyName, PartNumber, PartVersion: known?.texts('PartVersion')[0] ?? '1' };
  const version =
    file.all('PartVersion').find((each) => known && partKey(each) === partKey(known)) ??
    tx.add(file.root, 'PartVersion', draft('PartVersion', { ...identity, PrimaryPartType: 'SpliceTerminal' }));
  const master = stated[0] && documentOf(stated[0]);
  const document = tx.add(
    file.root,
    'DocumentVersion',
    draft('DocumentVersion', {
      CompanyName,
      DocumentNumber: master?.text('DocumentNumber') ?? PartNumber,
      DocumentType: 'PartMaster',
      DocumentVersion: master?.text('DocumentVersion') ?? '1',
      ReferencedPart: version,
    }),
  );
  const WireReceptionSpecification = tx.add(
    document,
    'Specification',
    draft('WireReceptionSpecification', { Identification: 'SpliceReception', MultiContact: true }),
  );
  const names = stated[0]?.children('WireReception').map((reception) => reception.name) ?? [];
  const WireReception = (names.length > 0 ? names : DEFAULT_RECEPTION_NAMES[kind]).map((Identification) =>
    draft('WireReception', { Identification, WireReceptionSpecification }),
  );
  const values = { Identification: 'Splice', DescribedPart: version, WireReception };
  return tx.add(document, 'Specification', draft('SpliceTerminalSpecification', values));
}

function describedPart(specification: Terminal, partNumber: string): PartVersion | undefined {
  return specification.refs('DescribedPart').find((version) => version.text('PartNumber') === partNumber);
}

export function createSplice(
  tx: Transaction,
  workspace: Workspace,
  name: string,
  kind: SpliceKind,
  partNumber = DEFAULT_PART_NUMBERS[kind],
  near: Node,
  neighbours: readonly Part[],
): Part {
  const specification = specificationFor(tx, workspace, near, kind, partNumber);
  const role = draft('SpliceTerminalRole', {
    Identification: name,
    TerminalSpecification: specification,
    SpliceType: SPLICE_TYPES[kind],
  });
  const placed = partsOf(near.file).find(
    (part) =>
      placementsOf(part).length > 0 &&
      documentOf(part) === documentOf(near) &&
      part.closest('CompositionSpecification'),
  );
  const composition = containerFor(tx, 'CompositionSpecification', near, placed ? [...neighbours, placed] : neighbours);
  const occurrence = draft('PartOccurrence', {
    Identification: name,
    Role: role,
    Part: describedPart(specification, partNumber),
  });
  return tx.add(composition, 'Component', occurrence);
}

/** Gives the splice a part of the wanted kind or number. It keeps its own part where that part is suitable. */
export function fitPart(
  tx: Transaction,
  workspace: Workspace,
  splice: Splice,
  kind: SpliceKind,
  partNumber?: string,
): void {
  const { part, role } = splice;
  const current = role.ref('TerminalSpecification');
  const oldNumber = partVersionOf(part)?.text('PartNumber');
  // A part with the wrong number of receptions is suitable if the role states the wanted kind. Missing ones are added
  // later.
  const isSuitable = current && (fits(current, kind) || statedKind(role) === kind);
  if (role.is('SpliceTerminalRole') && splice.kind !== kind) tx.set(role, 'SpliceType', SPLICE_TYPES[kind]);
  if (isSuitable && (partNumber === undefined || partNumber === oldNumber)) return;

  const number = partNumber ?? DEFAULT_PART_NUMBERS[kind];
  const specification = specificationFor(tx, workspace, part, kind, number);
  for (const reference of [
    ...role.children('WireReceptionReference'),
    ...role.children('TerminalReceptionReference'),
  ]) {
    removeWithUses(tx, reference);
  }
  const placeable = roleOf(part, 'PlaceableElementRole');
  for (const reference of placeable?.children('PlacementPointReference') ?? []) removeWithUses(tx, reference);
  const oldSpecifications = [current, placeable?.ref('PlaceableElementSpecification')];
  const specifications = [
    specification,
    placeableSpecificationFor(tx, specification, describedPart(specification, number)),
  ] as const;
  tx.link(role, 'TerminalSpecification', specification);
  if (placeable) tx.link(placeable, 'PlaceableElementSpecification', specifications[1]);
  if (part.is('PartOccurrence')) tx.link(part, 'Part', describedPart(specification, number)!);
  else {
    const others = (part as Vec<V.PartUsage>)
      .refs('PartOrUsageRelatedSpecification')
      .filter((each) => !oldSpecifications.includes(each as Terminal));
    tx.link(part as Vec<V.PartUsage>, 'PartOrUsageRelatedSpecification', [...others, ...specifications]);
  }
  if (partNumber === undefined && oldNumber !== undefined) {
    tx.notify(
      `Part "${oldNumber}" is not made to be an ${kind} splice, so "${splice.name}" now uses part "${number}".`,
    );
  }
}

export function placeableSpecificationFor(
  tx: Transaction,
  terminal: Terminal,
  version: PartVersion | undefined,
): Vec<V.PlaceableElementSpecification> {
  const described = version?.usedBy('PlaceableElementSpecification', 'DescribedPart')[0];
  const point = terminal
    .children('WireReception')
    .find((reception) => reception.ref('PlacementPoint'))
    ?.ref('PlacementPoint');
  const values = {
    Identification: `${terminal.name}-Placeable`,
    DescribedPart: version,
    ValidPlacementTypes: 'OnPoint',
  };
  return (
    point?.parent?.as('PlaceableElementSpecification') ??
    described ??
    tx.addAfter(terminal, draft('PlaceableElementSpecification', values))
  );
}

/** Removes the master data that VecLoom wrote for a splice part, once nothing uses it. */
export function removeIfUnusedPart(tx: Transaction, specification: Terminal): void {
  const document = documentOf(specification);
  const version = specification.ref('DescribedPart');
  const isUnused = (element: Vec<unknown>): boolean =>
    element.uses().every(({ owner }) => owner.closest('DocumentVersion') === document);
  if (!isMadeByVecLoom(document) || !document.subtree().every(isUnused)) return;
  tx.remove(document);
  if (version && isMadeByVecLoom(version)) removeIfUnused(tx, version);
}
