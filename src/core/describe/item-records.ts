// What product data management records of a document or a part: who made, approved and changed it, and its history.
import { sameDocumentInOtherFiles } from '../harness/parts/documents';
import { localised, samePartInOtherFiles } from '../harness/parts/master-data';
import { present } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import {
  block,
  describedAs,
  indented,
  inWords,
  joined,
  line,
  link,
  links,
  versioned,
  type OutlineBlock,
  type OutlineLine,
} from './outline';

type Item = Vec<V.ItemVersion>;

/** The date as written, which is in the writer's time zone. */
const day = (dateTime: string | undefined): string | undefined => dateTime?.replace(/T.*/, '');

function personText(person: Vec<V.Person> | undefined, before = ''): string | undefined {
  const name = present([person?.text('FirstName'), person?.text('LastName')]).join(' ');
  const unit = present([person?.text('Department'), person?.text('CompanyName')]).join(', ');
  return name ? before + name + (unit && ` (${unit})`) : undefined;
}

function approvalLines(approval: Vec<V.Approval>): OutlineLine[] {
  const scope = approval.texts('CompanyInScope').join(', ');
  const permissions = approval
    .children('Permission')
    .flatMap((each) =>
      line(
        inWords(each.text('Permission')),
        personText(each.child('Permitter')),
        day(each.text('PermissionDate')) ?? 'no date',
      ),
    );
  return [
    ...line(
      undefined,
      link(approval, inWords(approval.text('Status')) ?? 'No status'),
      inWords(approval.text('LevelOfApproval')),
      approval.text('Identification'),
      scope && `for ${scope}`,
      describedAs(approval),
    ),
    ...indented(permissions),
  ];
}

function changeLines(change: Vec<V.ChangeDescription>): OutlineLine[] {
  const requests = change.texts('RelatedChangeRequest').join(', ');
  const name = present([change.text('Label'), change.text('Identification')]).join(', ') || 'Change';
  return [
    ...line(undefined, link(change, name), describedAs(change)),
    ...indented(
      line(
        undefined,
        day(change.text('ChangeDate')),
        personText(change.child('ResponsibleDesigner')),
        personText(change.child('Approver'), 'approved by '),
        requests && `request ${requests}`,
      ),
    ),
  ];
}

/**
 * The same item in each file, the given one first. The package's index is left out, because it holds none of these
 * records and its elements cannot be selected.
 */
function sameItemInAllFiles(workspace: Workspace, item: Item): Item[] {
  const document = item.as('DocumentVersion');
  const part = item.as('PartVersion');
  const sameItems: Item[] = document
    ? sameDocumentInOtherFiles(workspace, document)
    : part
      ? samePartInOtherFiles(workspace, part)
      : [item];
  return sameItems.filter((same) => same.file !== workspace.indexMember?.file);
}

const HISTORY_DIRECTIONS = {
  PredecessorVersion: { from: 'SuccessorVersion', Sequence: 'Replaces', Derivation: 'Derived from' },
  SuccessorVersion: { from: 'PredecessorVersion', Sequence: 'Replaced by', Derivation: 'Basis of' },
} as const;

/** The item's whole history in one direction. Each line is indented under the version that it relates to. */
function historyLines(
  workspace: Workspace,
  item: Item,
  to: keyof typeof HISTORY_DIRECTIONS,
  seen = new Set<Item>(),
): OutlineLine[] {
  if (seen.has(item)) return [];
  const sameItems = sameItemInAllFiles(workspace, item);
  for (const same of sameItems) seen.add(same);
  const listed = new Set<Item>();
  return sameItems
    .flatMap((same) => same.usedBy('ItemHistoryEntry', HISTORY_DIRECTIONS[to].from))
    .flatMap((entry) => {
      const next = entry.ref(to);
      if (!next || listed.has(next)) return [];
      for (const same of sameItemInAllFiles(workspace, next)) listed.add(same);
      const type = entry.text('Type');
      const label = type === 'Sequence' || type === 'Derivation' ? HISTORY_DIRECTIONS[to][type] : inWords(to);
      return [...line(label, versioned(next)), ...indented(historyLines(workspace, next, to, seen))];
    });
}

export function recordBlocks(workspace: Workspace, item: Item): OutlineBlock[] {
  const sameItems = sameItemInAllFiles(workspace, item);
  /** Reads from the first file that has such records, because a stub has none of its own. */
  const firstFound = <T>(read: (same: Item) => T[]): T[] => sameItems.map(read).find((found) => found.length > 0) ?? [];
  const [creation] = firstFound((same) => same.children('Creation'));
  const copyright = item.ref('CopyrightInformation') ?? item.file.root.ref('StandardCopyrightInformation');
  const equivalents = firstFound((same) => same.usedBy('ItemEquivalence', 'Item')).flatMap((each) => each.refs('Item'));
  const sheets = item.as('DocumentVersion')?.children('SheetOrChapter') ?? [];
  const changes = [
    ...firstFound((same) => same.children('ChangeDescription')),
    ...sheets.flatMap((sheet) => sheet.children('ChangeDescription')),
  ];
  return [
    ...block(
      'Origin',
      line('Created', day(creation?.text('CreationDate')), personText(creation?.child('Creator'))),
      line('Designer', personText(creation?.child('ResponsibleDesigner'))),
      line('Project', links([item.as('PartVersion')?.ref('Project')])),
      item.refs('Contract').flatMap((each) => line(inWords(each.text('ContractRole')), each.text('CompanyName'))),
      line('Copyright', localised(copyright?.children('CopyrightNote') ?? [])),
      line('Same as', joined(equivalents.filter((each) => !sameItems.includes(each)).map(versioned), '; ')),
    ),
    ...block('Approvals', firstFound((same) => same.children('Approval')).flatMap(approvalLines)),
    ...block('Changes', changes.flatMap(changeLines)),
    ...block(
      'History',
      historyLines(workspace, item, 'PredecessorVersion'),
      historyLines(workspace, item, 'SuccessorVersion'),
    ),
  ];
}
