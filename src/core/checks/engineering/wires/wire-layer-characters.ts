import { furtherKindsOf } from '../../../commands/wires/builds/design';
import { buildOf } from '../../../harness/wires/wire-build';
import { flattenTree, wireTreeOf } from '../../../harness/wires/wire-tree';
import { PAUSE, type Rule } from '../../rule';

export const wireLayerCharacters: Rule = {
  name: 'wire-layer-characters',
  severity: 'warning',
  title: 'A layer of a cable with several characters',
  *inFile(file) {
    const seen = new Set<unknown>();
    for (const wire of file.all('WireSpecification')) {
      yield PAUSE;
      if (wireTreeOf(wire).root.children.length === 0) continue;
      for (const node of flattenTree(buildOf(wire))) {
        const further = node.children.length > 0 && !seen.has(node.specification) ? furtherKindsOf(node) : [];
        if (further.length === 0) continue;
        seen.add(node.specification);
        yield {
          element: node.specification,
          message: `Element "${node.name}" of "${wire.name}" is ${[node.kind, ...further].join(' and ')} at once, which leaves their order open. Give each an element of its own.`,
        };
      }
    }
  },
};
