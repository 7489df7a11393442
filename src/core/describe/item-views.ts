// Puts together the blocks that describe an element as a document, a part or a component.
import { componentFor } from '../harness/parts/components';
import { roleOf } from '../harness/parts/parts';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { slotBlocks } from './component-slots';
import { housingBlocks, ratingBlocks } from './components';
import { documentBlocks } from './documents';
import { mountingBlocks } from './fixed-parts';
import { recordBlocks } from './item-records';
import type { OutlineBlock } from './outline';
import { partBlocks, partNumberBlocks } from './part-descriptions';
import { usageNodeBlocks, variantBlocks } from './usage-nodes';

export function itemView(workspace: Workspace, element: Vec<unknown>): OutlineBlock[] {
  const [item, document, version] = [
    element.as('ItemVersion'),
    element.as('DocumentVersion'),
    element.as('PartVersion'),
  ];
  const [part, node] = [element.as('OccurrenceOrUsage'), element.as('UsageNode')];
  return [
    mountingBlocks(workspace, element),
    item && recordBlocks(workspace, item),
    document && documentBlocks(workspace, document),
    version && partNumberBlocks(workspace, version),
    variantBlocks(element),
    part && partBlocks(workspace, part),
    node && usageNodeBlocks(workspace, node),
  ].flatMap((blocks) => blocks ?? []);
}

export function componentView(workspace: Workspace, element: Vec<unknown>): OutlineBlock[] {
  const component = componentFor(workspace, element);
  if (!component) return [];
  const part = element.as('OccurrenceOrUsage');
  const role = part ? roleOf(part, 'EEComponentRole') : element.as('EEComponentRole');
  return [
    ...ratingBlocks(component),
    ...(role ? slotBlocks(workspace, role) : []),
    ...housingBlocks(component, element),
  ];
}
