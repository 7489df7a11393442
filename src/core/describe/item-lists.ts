// The documents, usage nodes, part usages and components of a package, as rows of text.
import { componentFor } from '../harness/parts/components';
import { leadingDocument } from '../harness/parts/documents';
import { descriptionOf } from '../harness/parts/master-data';
import { isTemplate, partOf, partVersionOf } from '../harness/parts/parts';
import { present } from '../lists';
import type { ClassName, Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { blocking, mapTask, sortTask, type Task } from '../task';
import { compareNames } from '../wording';
import { ratingOf } from './components';
import { describedAs, inWords, titleOf } from './outline';
import { ancestorsOf } from './usage-nodes';

export interface ItemRow {
  element: Vec<unknown>;
  cells: (string | undefined)[];
}

export interface ItemList {
  title: string;
  columns: string[];
  count(workspace: Workspace): number;
  rows(workspace: Workspace): ItemRow[];
  rowsTask(workspace: Workspace): Task<ItemRow[]>;
}

const all = <C extends ClassName>({ files }: Workspace, className: C) => files.flatMap((file) => file.all(className));
const namesOf = (elements: readonly (Vec<unknown> | undefined)[]): string => present(elements).map(titleOf).join(', ');

function list<T extends Vec<unknown>>(
  title: string,
  columns: string[],
  find: (workspace: Workspace) => T[],
  cellsOf: (element: T, workspace: Workspace) => ItemRow['cells'],
): ItemList {
  function* rowsTask(workspace: Workspace): Task<ItemRow[]> {
    const leading: Vec<unknown> | undefined = leadingDocument(workspace);
    const rank = ({ element }: ItemRow): number => (element === leading ? 0 : 1);
    const rows = yield* mapTask(find(workspace), (element) => ({ element, cells: cellsOf(element, workspace) }));
    return yield* sortTask(rows, (a, b) => rank(a) - rank(b) || compareNames(a.cells[0] ?? '', b.cells[0] ?? ''));
  }
  return { title, columns, count: (workspace) => find(workspace).length, rows: blocking(rowsTask), rowsTask };
}

/** Each use of a component, and each component that is described but not used. */
function componentsIn(workspace: Workspace): Vec<unknown>[] {
  const parts = present(all(workspace, 'EEComponentRole').map(partOf)).filter((part) => !isTemplate(part));
  const used = new Set(parts.map((part) => componentFor(workspace, part)));
  const unused = all(workspace, 'EEComponentSpecification').filter(
    (each) => !used.has(each) && each.usedBy('EEComponentRole', 'EEComponentSpecification').length === 0,
  );
  return [...parts, ...unused];
}

export const ITEM_LISTS: readonly ItemList[] = [
  list(
    'Documents',
    ['Number', 'Version', 'Type', 'Description', 'Company', 'Approval', 'File'],
    (workspace) => all(workspace, 'DocumentVersion'),
    (document, workspace) => [
      titleOf(document),
      document.text('DocumentVersion'),
      inWords(document.text('DocumentType')),
      describedAs(document),
      document.text('CompanyName'),
      present(document.children('Approval').map((each) => inWords(each.text('Status')))).join(', '),
      document.text('FileName') ?? workspace.pathOf(document.file),
    ],
  ),
  list(
    'Usage nodes',
    ['Name', 'Description', 'Type', 'Realised by'],
    (workspace) => all(workspace, 'UsageNode'),
    (node) => [
      [...ancestorsOf(node), node].map(titleOf).join(' › '),
      describedAs(node),
      inWords(node.text('UsageNodeType')),
      namesOf(node.uses().map(({ owner, field }) => (field === 'RealizedUsageNode' ? owner : undefined))),
    ],
  ),
  list(
    'Part usages',
    ['Name', 'Description', 'Type', 'Realised by'],
    (workspace) => all(workspace, 'PartUsage'),
    (usage) => [
      usage.name,
      describedAs(usage),
      inWords(usage.text('PrimaryPartUsageType')),
      namesOf(usage.usedBy('PartOccurrence', 'RealizedPartUsage')),
    ],
  ),
  list(
    'Components',
    ['Name', 'Description', 'Kind', 'Part number', 'Usage node'],
    componentsIn,
    (element, workspace) => {
      const [part, component] = [element.as('OccurrenceOrUsage'), componentFor(workspace, element)];
      return [
        element.name,
        part ? descriptionOf(workspace, part) : describedAs(element),
        component && ratingOf(component),
        namesOf(part ? [partVersionOf(part)] : (component?.refs('DescribedPart') ?? [])),
        namesOf([part?.ref('RealizedUsageNode')]),
      ];
    },
  ),
];
