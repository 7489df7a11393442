// What is plugged into what: mated slots and cavities, and components in their sockets.
import { draft, type Draft } from '../../document/draft';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, occurrencesIn } from '../conversion';
import { lacksCavities } from '../identity';
import type { Kbl } from '../source/source';
import { property } from '../values';

const SOCKETS = ['Connector_occurrence', 'Component_box_connectors', 'Component_slots'];

/** The element itself or its nearest ancestor that gets a ConnectorHousingRole. */
function socketOf(element: Kbl | undefined): Kbl | undefined {
  if (!element || !SOCKETS.includes(element.tag)) return element && socketOf(element.parent);
  return lacksCavities(element) ? undefined : element;
}

function mountings(component: Kbl): Draft<V.CouplingPoint>[] {
  const mounts = component.refs('Mounting');
  const sockets = unique(present(mounts.map(socketOf)));
  if (mounts.length > 0 && sockets.length === 0) component.countLoss('Mounting');
  return sockets.map((socket) => {
    // A KBL component has no cavities of its own to couple.
    const cavities = mounts
      .filter((mount) => socketOf(mount) === socket)
      .map((mount) => mount.peekRef('Part')?.peek('Cavity_number'));
    return draft('CouplingPoint', {
      Identification: present([component.peek('Id'), sockets.length > 1 ? socket.key : undefined]).join('-'),
      FirstConnector: idOf('ConnectorHousingRole', component),
      SecondConnector: idOf('ConnectorHousingRole', socket),
      CustomProperty: property('Mounting', present(cavities).join(', ')),
    });
  });
}

type Pair = [Kbl, Kbl];

/** Lists each mated pair once, although both of its sides may state it. */
function matedPairs(elements: readonly Kbl[], field: string): Pair[] {
  const pairs = elements.flatMap((element) =>
    element.refs(field).flatMap((other): Pair[] => {
      if (!socketOf(element) || !socketOf(other)) return element.countLoss(field) ?? [];
      return [element.row < other.row ? [element, other] : [other, element]];
    }),
  );
  return [...groupBy(pairs, pairKey).values()].map(([pair]) => pair!);
}

const pairKey = ([a, b]: Pair): string => `${a.row} ${b.row}`;
const parents = ([a, b]: Pair): Pair => [a.parent!, b.parent!];

export function couplingsOf(owner: Kbl): Draft<V.CouplingPoint>[] {
  const sockets = occurrencesIn(owner).flatMap((occurrence) => [
    occurrence,
    ...occurrence.children('Component_box_connectors'),
  ]);
  const slots = sockets.flatMap((socket) => socket.children('Slots')).filter((slot) => slot.child('Cavities'));
  const cavityPairs = matedPairs(
    slots.flatMap((slot) => slot.children('Cavities')),
    'Mated_cavities',
  );
  const cavitiesBySlots = groupBy(cavityPairs, (pair) => pairKey(parents(pair)));
  const slotPairs = [
    ...groupBy([...matedPairs(slots, 'Mated_slots'), ...cavityPairs.map(parents)], pairKey).values(),
  ].map(([pair]) => pair!);

  const mated = [...groupBy(slotPairs, (pair) => pairKey(parents(pair))).values()].map((pairs) => {
    const [first, second] = parents(pairs[0]!);
    const SlotCoupling = pairs.map((pair) =>
      draft('SlotCoupling', {
        FirstSlot: idOf('SlotReference', pair[0]),
        SecondSlot: idOf('SlotReference', pair[1]),
        CavityCoupling: (cavitiesBySlots.get(pairKey(pair)) ?? []).map(([a, b]) =>
          draft('CavityCoupling', {
            FirstCavity: idOf('CavityReference', a),
            SecondCavity: idOf('CavityReference', b),
          }),
        ),
      }),
    );
    return draft('CouplingPoint', {
      FirstConnector: idOf('ConnectorHousingRole', first),
      SecondConnector: idOf('ConnectorHousingRole', second),
      SlotCoupling,
    });
  });
  return [...owner.children('Component_occurrence').flatMap(mountings), ...mated];
}
