import { flattenTree, wireTreeOf, type WireTreeNode } from '../../../harness/wires/wire-tree';
import { counted } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

/**
 * The faults that are only warnings. With a repeated specification, or one that lists no sub-elements, there is still
 * only one way to read the wire.
 */
function readableFaultsAt({ element, specification, isRepeat, children }: WireTreeNode): WireTreeNode['element'][] {
  if (isRepeat) return [element];
  const isSilent = specification?.refIds('SubWireElementSpecification').length === 0;
  return isSilent
    ? children.filter((child) => child.specification && child.element?.parent === element).map((child) => child.element)
    : [];
}

export const wireHierarchy: Rule = {
  name: 'wire-hierarchy',
  severity: 'error',
  title: 'A wire whose two hierarchies disagree',
  *inFile(file) {
    for (const wire of file.all('WireSpecification')) {
      yield PAUSE;
      const { root, faults } = wireTreeOf(wire);
      // A cycle is reported by `wire-cycle`.
      const reported = faults.filter(({ isCycle }) => !isCycle);
      if (reported.length === 0) continue;
      const readable = new Set<unknown>(flattenTree(root).flatMap(readableFaultsAt));
      const unreadable = reported.find(({ element }) => !readable.has(element));
      const { element, message } = unreadable ?? reported[0]!;
      const more = reported.length > 1 ? ` It has ${counted(reported.length - 1, 'more fault')} of this kind.` : '';
      yield {
        element,
        severity: unreadable ? 'error' : 'warning',
        message: `Wire "${wire.ref('DescribedPart')?.text('PartNumber') ?? wire.name}": ${message}${more} Make its WireElements and SubWireElementSpecifications agree.`,
      };
    }
  },
};
