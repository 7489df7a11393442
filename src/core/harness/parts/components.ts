// Finds the specification of an E/E component.
import { memoByElement, memoInWorkspace } from '../../cache';
import { minBy, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from './master-data';
import { ownSpecificationsOf, partVersionOf, roleOf } from './parts';

export type Component = Vec<V.EEComponentSpecification>;

const sizeOf = memoByElement((component: Component) => component.subtree().length);

/**
 * The component of a part, of a part number, or of any element inside a component. The fullest description wins,
 * because a harness file may hold only a stub.
 */
export const componentFor = memoInWorkspace((workspace: Workspace, element: Vec<unknown>): Component | undefined => {
  const inside = element.closest('EEComponentSpecification');
  if (inside) return inside;
  const part = element.as('OccurrenceOrUsage') ?? element.closest('EEComponentRole')?.closest('OccurrenceOrUsage');
  const candidates = present([
    part && roleOf(part, 'EEComponentRole')?.ref('EEComponentSpecification'),
    ...ofClass(part ? ownSpecificationsOf(part) : [], 'EEComponentSpecification'),
    ...specificationsOf(workspace, part ? partVersionOf(part) : element.as('PartVersion'), 'EEComponentSpecification'),
  ]);
  return minBy(candidates, (each) => -sizeOf(each));
});
