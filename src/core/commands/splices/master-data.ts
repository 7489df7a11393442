// The part behind a splice: found in the package or a library, or written as the splice guideline lays it out.
import { draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import { removeIfUnused, removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { partsOf, partVersionOf, placementsOf, roleOf, type Part } from '../../harness/parts/parts';
import { hasReceptionsFor, isMadeFor } from '../../harness/splices/splice-parts';
import { DEFAULT_RECEPTION_NAMES, statedKind, type Splice } from '../../harness/splices/splices';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import type { SpliceKind } from '../../results';
import { containerFor, documentOf } from '../containers';
import type { PartChoice } from '../parts/definition';
import { addPartNumber, findByPartNumber, masterIn, partsMatching } from '../parts/master';

type Terminal = Vec<V.TerminalSpecification>;
type PartVersion = Vec<V.PartVersion>;

const SPLICE_TYPES = { inline: 'InlineSplice', end: 'EndSplice' };
export const DEFAULT_PART_NUMBERS = { inline: 'SPLICE-INLINE', end: 'SPLICE-END' };

/** Without a part number, a splice keeps its own part or gets the default one. */
export type SplicePartChoice = Pick<PartChoice, 'partNumber' | 'company' | 'version'>;

const OWN_RECEPTION_NAME = 'SpliceReception';

/** The known part that `choice` names. Of several, that of `file` comes first, and then that of another member. */
export function findSplicePart(
  workspace: Workspace,
  file: VecFile,
  kind: SpliceKind,
  choice: SplicePartChoice,
): CataloguePart | undefined {
  const matches = partsMatching(workspace, choice);
  const suitable = matches.filter((part) => isMadeFor(part, kind));
  if (matches.length > 0 && suitable.length === 0)
    refuse(`part "${choice.partNumber}" is not made to be an ${kind} splice`);
  const isAmbiguous = suitable.length > 1 && choice.partNumber !== DEFAULT_PART_NUMBERS[kind];
  return (
    suitable.find(({ versions }) => versions.some((each) => each.file === file)) ??
    suitable.find(({ source }) => source === workspace) ??
    (isAmbiguous ? findByPartNumber(workspace, choice) : suitable[0])
  );
}

/** Writes the least that a splice's part must say. */
function describeSplice(tx: Transaction, document: Vec<V.DocumentVersion>, version: PartVersion, kind: SpliceKind) {
  const isAlone = !document.child('Specification');
  const named = (name: string): string => (isAlone ? name : `${version.text('PartNumber')}-${name}`);
  const WireReceptionSpecification = tx.add(
    document,
    'Specification',
    draft('WireReceptionSpecification', { Identification: named(OWN_RECEPTION_NAME), MultiContact: true }),
  );
  const WireReception = DEFAULT_RECEPTION_NAMES[kind].map((Identification) =>
    draft('WireReception', { Identification, WireReceptionSpecification }),
  );
  const values = { Identification: named('Splice'), DescribedPart: version, WireReception };
  return tx.add(document, 'Specification', draft('SpliceTerminalSpecification', values));
}

/** Whether `describeSplice` wrote the specification, rather than the part's supplier. */
export function isOwnDescription(terminal: Terminal): boolean {
  const reception = terminal.child('WireReception')?.ref('WireReceptionSpecification');
  return isMadeByVecLoom(terminal) && !!reception?.name.endsWith(OWN_RECEPTION_NAME);
}

/** The part in `near`'s file. What other files say of it is copied, and only what no file says is made up. */
export function spliceMasterDataFor(
  tx: Transaction,
  workspace: Workspace,
  near: Vec<unknown>,
  kind: SpliceKind,
  wanted: SplicePartChoice,
): { version: PartVersion; specification: Terminal } {
  const [harness, choice] = [
    documentOf(near),
    { ...wanted, partNumber: wanted.partNumber ?? DEFAULT_PART_NUMBERS[kind] },
  ];
  const known = findSplicePart(workspace, near.file, kind, choice);
  if (!known) {
    const { version, document } = addPartNumber(tx, near.file, choice, { primaryType: 'SpliceTerminal' }, harness);
    return { version, specification: describeSplice(tx, document, version, kind) };
  }
  const master = masterIn(tx, near.file, known);
  const version = master.version!;
  const terminals = ofClass(master.specifications, 'TerminalSpecification');
  const suitable = terminals.filter((each) => hasReceptionsFor(each, kind));
  const stated = ofClass(suitable, 'SpliceTerminalSpecification')[0] ?? suitable[0] ?? terminals[0];
  const others = ofClass(known.specifications, 'TerminalSpecification').filter((each) => each.file !== near.file);
  if (stated && isOwnDescription(stated) && !others.every(isOwnDescription)) {
    tx.notify(
      `This file describes part "${choice.partNumber}" with data that VecLoom made up, so its real master data was not copied. To get it, delete the splices that have this part, and place them again.`,
    );
  }
  // The part's own document is its supplier's, so what is made up goes into the harness's.
  return { version, specification: stated ?? describeSplice(tx, harness, version, kind) };
}

/** Whether the splice has the part that `choice` names. A choice without a number names any. */
export function hasChosenPart({ part }: Splice, { partNumber, company, version }: SplicePartChoice): boolean {
  const own = partVersionOf(part);
  const fields = { PartNumber: partNumber, CompanyName: company, PartVersion: version };
  return Object.entries(fields).every(
    ([field, wanted]) => wanted === undefined || own?.text(field as keyof typeof fields) === wanted,
  );
}

export function createSplice(
  tx: Transaction,
  workspace: Workspace,
  name: string,
  kind: SpliceKind,
  choice: SplicePartChoice,
  near: Vec<unknown>,
  neighbours: readonly Part[],
): Part {
  const { version, specification } = spliceMasterDataFor(tx, workspace, near, kind, choice);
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
    Part: version,
  });
  return tx.add(composition, 'Component', occurrence);
}

/** Gives the splice a part of the wanted kind or number. It keeps its own part where that part is suitable. */
export function fitPart(
  tx: Transaction,
  workspace: Workspace,
  splice: Splice,
  kind: SpliceKind,
  choice: SplicePartChoice = {},
): void {
  const { part, role } = splice;
  const current = role.ref('TerminalSpecification');
  const oldNumber = partVersionOf(part)?.text('PartNumber');
  // A part with the wrong number of receptions is suitable if the role states the wanted kind. Missing ones are added
  // later.
  const isSuitable = current && (hasReceptionsFor(current, kind) || statedKind(role) === kind);
  if (role.is('SpliceTerminalRole') && splice.kind !== kind) tx.set(role, 'SpliceType', SPLICE_TYPES[kind]);
  if (isSuitable && hasChosenPart(splice, choice)) return;

  const { version, specification } = spliceMasterDataFor(tx, workspace, part, kind, choice);
  for (const reference of [
    ...role.children('WireReceptionReference'),
    ...role.children('TerminalReceptionReference'),
  ]) {
    removeWithUses(tx, reference);
  }
  const placeable = roleOf(part, 'PlaceableElementRole');
  for (const reference of placeable?.children('PlacementPointReference') ?? []) removeWithUses(tx, reference);
  const oldSpecifications = [current, placeable?.ref('PlaceableElementSpecification')];
  const specifications = [specification, placeableSpecificationFor(tx, part, specification, version)] as const;
  tx.link(role, 'TerminalSpecification', specification);
  if (placeable) tx.link(placeable, 'PlaceableElementSpecification', specifications[1]);
  if (part.is('PartOccurrence')) tx.link(part, 'Part', version);
  else {
    const others = (part as Vec<V.PartUsage>)
      .refs('PartOrUsageRelatedSpecification')
      .filter((each) => !oldSpecifications.includes(each as Terminal));
    tx.link(part as Vec<V.PartUsage>, 'PartOrUsageRelatedSpecification', [...others, ...specifications]);
  }
  if (choice.partNumber === undefined && oldNumber !== undefined) {
    tx.notify(
      `Part "${oldNumber}" is not made to be an ${kind} splice, so "${splice.name}" now uses part "${DEFAULT_PART_NUMBERS[kind]}".`,
    );
  }
}

export function placeableSpecificationFor(
  tx: Transaction,
  part: Part,
  terminal: Terminal,
  version: PartVersion | undefined,
): Vec<V.PlaceableElementSpecification> {
  const described = version?.usedBy('PlaceableElementSpecification', 'DescribedPart')[0];
  const point = terminal
    .children('WireReception')
    .find((reception) => reception.ref('PlacementPoint'))
    ?.ref('PlacementPoint');
  const stated = point?.parent?.as('PlaceableElementSpecification') ?? described;
  if (stated) return stated;
  const isBesideTerminal = isOwnDescription(terminal) || documentOf(terminal) === documentOf(part);
  const made = draft('PlaceableElementSpecification', {
    Identification: `${(!isBesideTerminal && version?.text('PartNumber')) || terminal.name}-Placeable`,
    DescribedPart: version,
    ValidPlacementTypes: 'OnPoint',
  });
  return isBesideTerminal ? tx.addAfter(terminal, made) : tx.add(documentOf(part), 'Specification', made);
}

/** Removes the master data that VecLoom wrote or copied for a splice part, once nothing uses it. */
export function removeIfUnusedPart(tx: Transaction, specification: Terminal): void {
  const document = documentOf(specification);
  if (!isMadeByVecLoom(document) || document.text('DocumentType') !== 'PartMaster') return;
  const versions = specification.refs('DescribedPart');
  const placeables = versions
    .flatMap((version) => version.usedBy('PlaceableElementSpecification', 'DescribedPart'))
    .filter((each) => isMadeByVecLoom(each) && documentOf(each) !== document);
  const removed = unique([document, ...placeables]);
  const elements = new Set(removed.flatMap((each) => each.subtree()));
  if (![...elements].every((element) => element.uses().every(({ owner }) => elements.has(owner)))) return;
  for (const each of removed) tx.remove(each);
  for (const version of versions.filter(isMadeByVecLoom)) removeIfUnused(tx, version);
}
