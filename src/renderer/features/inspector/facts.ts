// What the inspector says about each kind of element.
import { isHarnessObject } from '../../../core/harness/parts/harness-objects';
import { localised } from '../../../core/harness/parts/master-data';
import { isPresent } from '../../../core/harness/variants/presence';
import type { Vec } from '../../../core/model/vec';
import type { Workspace } from '../../../core/package/workspace';
import { infoOf } from '../../../core/reports/info';
import { mm } from '../../../core/wording';
import type { Fact, FactSheet } from './fact-sheets/fact-sheet';
import { partNumberSheet, partSheet } from './fact-sheets/part';
import { dimensionSheet, nodeSheet, segmentSheet } from './fact-sheets/topology';
import { wireSheet } from './fact-sheets/wire';

export type { Fact, FactSheet };

/** Whether `factsOf` has anything to say. */
export const hasFacts = (element: Vec<unknown>): boolean => isHarnessObject(element) || element.is('PartVersion');

export function factsOf(workspace: Workspace, element: Vec<unknown>): FactSheet {
  const [segment, node] = [element.as('TopologySegment'), element.as('TopologyNode')];
  const [wire, part, version] = [
    element.as('WireElementReference'),
    element.as('OccurrenceOrUsage'),
    element.as('PartVersion'),
  ];
  const dimension = element.as('Dimension');
  const sheet =
    (dimension && dimensionSheet(dimension)) ??
    (segment && segmentSheet(segment)) ??
    (node && nodeSheet(node)) ??
    (wire && wireSheet(workspace, wire)) ??
    (part && partSheet(workspace, part)) ??
    (version && partNumberSheet(workspace, version));
  if (!sheet) return { facts: [], lists: [] };
  // The lists show only what is in the chosen harness, unless the element itself is not in it.
  if (!isPresent(element)) return sheet;
  return { ...sheet, lists: sheet.lists.map((list) => ({ ...list, elements: list.elements.filter(isPresent) })) };
}

export function fileFacts(workspace: Workspace): FactSheet & { name: string } {
  const info = infoOf(workspace);
  const file = workspace.mainFile;
  const document = file?.all('TopologySpecification')[0]?.closest('DocumentVersion') ?? file?.all('DocumentVersion')[0];
  const facts: Fact[] = [
    ['Description', localised(document?.children('Description') ?? [])],
    ['Company', document?.text('CompanyName')],
    [
      'Format',
      info.format === 'kbl'
        ? `KBL ${info.version ?? ''}, as VEC ${workspace.files[0]!.version}`
        : `VEC ${info.version ?? ''}${workspace.isPackage ? ' package' : ''}`,
    ],
    ['Nodes', String(info.nodes)],
    ['Segments', String(info.segments)],
    ['Total length', mm(info.lengthMm ?? undefined)],
    ['Placements', `${info.onPointPlacements} on a point, ${info.onWayPlacements} on a way`],
    ['Routings', String(info.routings)],
    ['Splices', String(info.splices)],
  ];
  return { name: document?.text('DocumentNumber') ?? 'Overview', facts, lists: [] };
}
