// Company, number and version identify a part across the files of a package, so they change in all of them.
import { versionedTitle } from '../../describe/outline';
import type { Transaction } from '../../document/transaction';
import { samePartInOtherFiles } from '../../harness/parts/master-data';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';

export const PART_IDENTITY = ['CompanyName', 'PartNumber', 'PartVersion'] as const;

export function setPartIdentity(
  tx: Transaction,
  workspace: Workspace,
  version: Vec<V.PartVersion>,
  field: (typeof PART_IDENTITY)[number],
  text: string,
): void {
  const files = (parts: Vec<unknown>[]): string => listed(unique(parts.map(({ file }) => workspace.pathOf(file))));
  const [old, sameParts] = [versionedTitle(version), samePartInOtherFiles(workspace, version).slice(1)];
  tx.set(version, field, text);
  const clashes = samePartInOtherFiles(workspace, version).slice(1);
  if (clashes.length > 0)
    tx.notify(`Part ${versionedTitle(version)} is already in ${files(clashes)}, and this now means the same part.`);
  const unread = workspace.members.filter(({ fault }) => fault).map(({ path }) => path);
  if (unread.length > 0) tx.notify(`The part was not looked for in what cannot be read: ${listed(unread)}.`);
  if (sameParts.length === 0) return;
  // Changing the other files too would merge two parts' master data, or take it from a duplicate in this file.
  if (clashes.length > 0 || sameParts.some(({ file }) => file === version.file))
    return tx.notify(`Part ${old} in ${files(sameParts)} was left as it is.`);
  for (const samePart of sameParts) tx.set(samePart, field, text);
  tx.notify(`The part was changed in ${files(sameParts)} too.`);
}
