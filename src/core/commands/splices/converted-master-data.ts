// The master data of a connector or terminal that becomes a splice. Other uses of its part keep what they need.
import { copyOf, retypedDraft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { samePartInOtherFiles } from '../../harness/parts/master-data';
import { partVersionOf, spliceRoleOf, type Part } from '../../harness/parts/parts';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';

type Specification = Vec<V.PartOrUsageRelatedSpecification>;
type SpliceSpecification = Vec<V.SpliceTerminalSpecification>;

/** The splice specification for the part. It is written beside `old` once, with all of `old` that a splice can have. */
export function spliceSpecificationFor(tx: Transaction, part: Part, old: Specification): SpliceSpecification {
  const [version, Identification] = [partVersionOf(part), `${old.name}-Splice`];
  const candidates = version
    ? version.usedBy('SpliceTerminalSpecification', 'DescribedPart')
    : ofClass(old.closest('DocumentVersion')?.children('Specification') ?? [], 'SpliceTerminalSpecification');
  const isSuitable = (each: SpliceSpecification): boolean =>
    version
      ? each.name.startsWith(Identification) || old.is('ConnectorHousingSpecification')
      : each.name === Identification;
  const known = candidates.find(isSuitable);
  if (known) return known;
  // One specification may describe several parts, of which only some are splices.
  const isTaken = old
    .refs('DescribedPart')
    .some((other) =>
      other.usedBy('SpliceTerminalSpecification', 'DescribedPart').some((each) => each.name === Identification),
    );
  const copy = copyOf(old, {
    Identification: isTaken && version ? `${Identification}-${version.text('PartNumber')}` : Identification,
    DescribedPart: version,
  });
  return tx.addAfter(old, retypedDraft(old.file, copy, 'SpliceTerminalSpecification'));
}

const CAVITY_FIELDS = ['Slot', 'SlotNumber', 'Cavity', 'CavityNumber'];

/** Whether the old specification says nothing but that it has cavities, beyond what was copied from it. */
function isFullyCopied(old: Specification, copy: SpliceSpecification): boolean {
  const hasOnly = (element: Vec<unknown>, isKept: (field: string) => boolean): boolean =>
    element.file.tree.content(element.row).every((piece) => {
      if (typeof piece === 'string') return !piece.startsWith('<');
      const field = element.file.tree.name(piece);
      return CAVITY_FIELDS.includes(field) || isKept(field);
    });
  return (
    copy.name.startsWith(`${old.name}-Splice`) &&
    hasOnly(old, (field) => copy.supports(field)) &&
    old.subtree().every((each) => !each.closest('AbstractSlot') || hasOnly(each, () => false))
  );
}

/** Makes the part a splice part, once every use of it in the package is a splice. */
function updatePartType(tx: Transaction, workspace: Workspace, version: Vec<V.PartVersion>): boolean {
  const all = samePartInOtherFiles(workspace, version);
  const isSplicePart = (same: Vec<V.PartVersion>): boolean => {
    const specifications = same.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart');
    // A member that describes the part as something else is a library, which is not ours to change.
    const isDescribedOtherwise =
      specifications.length > 0 && !specifications.some((each) => each.is('SpliceTerminalSpecification'));
    return !isDescribedOtherwise && !same.usedBy('PartOccurrence', 'Part').findLast((use) => !spliceRoleOf(use));
  };
  if (!all.every(isSplicePart)) return false;
  for (const same of all) tx.set(same, 'PrimaryPartType', 'SpliceTerminal');
  return true;
}

function removeIfReplaced(
  tx: Transaction,
  old: Specification,
  copy: SpliceSpecification,
  version: Vec<V.PartVersion> | undefined,
): void {
  const inside = old.subtree();
  const isUnused = inside.every((each) => each.uses().every(({ owner }) => inside.includes(owner)));
  const describesOthers = old.refs('DescribedPart').some((each) => each !== version);
  if (isUnused && !describesOthers && isFullyCopied(old, copy)) tx.remove(old);
}

/** Lets go of the old specification, and removes it where nothing needs it and nothing is lost with it. */
export function retireSpecification(
  tx: Transaction,
  workspace: Workspace,
  part: Part,
  old: Specification,
  specification: SpliceSpecification,
): void {
  const [version, usage] = [partVersionOf(part), part.as('PartUsage')];
  const [name, className] = [old.name, old.vecClass?.name];
  if (usage) {
    tx.substitute(usage, 'PartOrUsageRelatedSpecification', old, []);
    tx.include(usage, 'PartOrUsageRelatedSpecification', specification);
    tx.set(usage, 'PrimaryPartUsageType', 'SpliceTerminal');
  }
  if (version && !updatePartType(tx, workspace, version)) return;
  removeIfReplaced(tx, old, specification, version);
  // Another member keeps its old specification for as long as this one uses the part as something else.
  for (const same of version ? samePartInOtherFiles(workspace, version).filter((each) => each !== version) : []) {
    const namesake = same
      .usedBy('PartOrUsageRelatedSpecification', 'DescribedPart')
      .find((each) => each.name === name && each.vecClass?.name === className);
    const copy = same.usedBy('SpliceTerminalSpecification', 'DescribedPart')[0];
    if (namesake && copy && namesake !== copy) removeIfReplaced(tx, namesake, copy, same);
  }
}
