import { partsOnNode } from '../../../harness/parts/parts-on-node';
import { partsAt, wireName } from '../../../harness/wires/wires';
import { PAUSE, type Rule } from '../../rule';
import { wiresIn } from '../shared/contents';
import { missedEndsOf, severityFor } from '../shared/routings';
import { placeText, quoted } from '../shared/wording';

export const routingEnd: Rule = {
  name: 'routing-end',
  severity: 'error',
  title: 'A routing that ends at the wrong part',
  *inFile(file) {
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      for (const { routing, end, places, reached } of missedEndsOf(wire)) {
        const goal = `"${partsAt(end)[0]!.name}", which is at ${places.map(placeText).join(' or ')}`;
        const there = reached?.node ? partsOnNode(reached.node).filter((part) => !partsAt(end).includes(part)) : [];
        const fault = reached
          ? `ends at ${placeText(reached)}${there.length > 0 ? ` (${quoted(there)})` : ''}, but the wire goes to`
          : 'does not pass';
        // The routing of a cable or of a connection need not hold for each of its wires to the very end.
        const isOwn = routing.ref('RoutedElement') === wire;
        yield {
          element: wire,
          severity: isOwn ? severityFor(routing) : 'warning',
          message: `The routing of wire "${wireName(wire)}" ${fault} ${goal}. Route it again, or move the part.`,
        };
      }
    }
  },
};
