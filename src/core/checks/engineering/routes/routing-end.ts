import { partsOnNode } from '../../../harness/parts/parts-on-node';
import { contactPointsFor } from '../../../harness/variants/chosen-contacts';
import { partsAt, partsAtContactPoint, wireName } from '../../../harness/wires/wires';
import { quotedNames } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { wiresIn } from '../shared/contents';
import { missedEndsOf, severityFor } from '../shared/routings';
import { positionText } from '../shared/wording';

export const routingEnd: Rule = {
  name: 'routing-end',
  severity: 'error',
  title: 'A routing that ends at the wrong part',
  *inFile(file) {
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      for (const { routing, end, places, reached, isOutOfOrder } of missedEndsOf(wire)) {
        const [goal] = contactPointsFor(end, routing).flatMap(partsAtContactPoint);
        const goalText = `"${goal!.name}", which is at ${places.map(positionText).join(' or ')}`;
        const partsThere = reached?.node
          ? partsOnNode(reached.node).filter((part) => !partsAt(end).includes(part))
          : [];
        const fault = reached
          ? `ends at ${positionText(reached)}${partsThere.length > 0 ? ` (${quotedNames(partsThere, 4)})` : ''}, but the wire goes to`
          : isOutOfOrder
            ? 'does not keep the order of its contacts at'
            : 'does not pass';
        // A routing shared by a cable or a connection need not fit each of its wires to the very end.
        const isOwn = routing.ref('RoutedElement') === wire;
        yield {
          element: wire,
          severity: isOwn ? severityFor(routing) : 'warning',
          message: `The routing of wire "${wireName(wire)}" ${fault} ${goalText}. Route it again, or move the part.`,
        };
      }
    }
  },
};
