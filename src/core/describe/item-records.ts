// What product data management records of a document or a part: who made, approved and changed it, and its history.
import { documentTwinsOf } from '../harness/parts/documents';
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
  type Block,
  type Line,
} from './outline';

type Item = Vec<V.ItemVersion>;

/** The day as written, in the writer's time zone. */
const day = (dateTime: string | undefined): string | undefined => dateTime?.replace(/T.*/, '');

function personText(person: Vec<V.Person> | undefined, before = ''): string | undefined {
  const name = present([person?.text('FirstName'), person?.text('LastName')]).join(' ');
  const unit = present([person?.text('Department'), person?.text('CompanyName')]).join(', ');
  return name ? before + name + (unit && ` (${unit})`) : undefined;
}

function approvalLines(approval: Vec<V.Approval>): Line[] {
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

function changeLines(change: Vec<V.ChangeDescription>): Line[] {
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

/** Those of this file first. The index holds none of these records, and its elements cannot be selected. */
function itemTwins(workspace: Workspace, item: Item): Item[] {
  const document = item.as('DocumentVersion');
  const part = item.as('PartVersion');
  const twins: Item[] = document
    ? documentTwinsOf(workspace, document)
    : part
      ? samePartInOtherFiles(workspace, part)
      : [item];
  return twins.filter((twin) => twin.file !== workspace.indexMember?.file);
}

const STEPS = {
  PredecessorVersion: { from: 'SuccessorVersion', Sequence: 'Replaces', Derivation: 'Derived from' },
  SuccessorVersion: { from: 'PredecessorVersion', Sequence: 'Replaced by', Derivation: 'Basis of' },
} as const;

/** The whole chain in one direction; each line is about the one that it stands under. */
function historyLines(workspace: Workspace, item: Item, to: keyof typeof STEPS, seen = new Set<Item>()): Line[] {
  if (seen.has(item)) return [];
  const twins = itemTwins(workspace, item);
  for (const twin of twins) seen.add(twin);
  const said = new Set<Item>();
  return twins
    .flatMap((twin) => twin.usedBy('ItemHistoryEntry', STEPS[to].from))
    .flatMap((entry) => {
      const next = entry.ref(to);
      if (!next || said.has(next)) return [];
      for (const twin of itemTwins(workspace, next)) said.add(twin);
      const type = entry.text('Type');
      const label = type === 'Sequence' || type === 'Derivation' ? STEPS[to][type] : inWords(to);
      return [...line(label, versioned(next)), ...indented(historyLines(workspace, next, to, seen))];
    });
}

export function recordBlocks(workspace: Workspace, item: Item): Block[] {
  const twins = itemTwins(workspace, item);
  /** A stub has none of its own. */
  const first = <T>(read: (twin: Item) => T[]): T[] => twins.map(read).find((found) => found.length > 0) ?? [];
  const [creation] = first((twin) => twin.children('Creation'));
  const copyright = item.ref('CopyrightInformation') ?? item.file.root.ref('StandardCopyrightInformation');
  const equivalents = first((twin) => twin.usedBy('ItemEquivalence', 'Item')).flatMap((each) => each.refs('Item'));
  const sheets = item.as('DocumentVersion')?.children('SheetOrChapter') ?? [];
  const changes = [
    ...first((twin) => twin.children('ChangeDescription')),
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
      line('Same as', joined(equivalents.filter((each) => !twins.includes(each)).map(versioned), '; ')),
    ),
    ...block('Approvals', first((twin) => twin.children('Approval')).flatMap(approvalLines)),
    ...block('Changes', changes.flatMap(changeLines)),
    ...block(
      'History',
      historyLines(workspace, item, 'PredecessorVersion'),
      historyLines(workspace, item, 'SuccessorVersion'),
    ),
  ];
}
