// What differs between two counterparts, field by field.
import { extentOf } from '../harness/topology/topology';
import { unique } from '../lists';
import { mm } from '../wording';
import { ORDERED } from './classes';
import { fieldsOf } from './fields';
import type { Item, Spot } from './item';
import { nameOf } from './naming';
import { both, type Both, type Pairing } from './pairing';
import { countOtherWays, movedMm, piecesOf, spotOnRunText, spotText, takeSameWay } from './places';
import type { Runs } from './runs';
import { unshared, word, type Value } from './value';

export interface Difference {
  /** One is missing for what was added or removed. */
  items: Both<Item | undefined>;
  field: string;
  values: Both<Value[]>;
  /** For a link: the targets that only one side has. */
  targets?: Both<Item[]>;
  movedMm?: number;
}

const names = (items: readonly Item[]): Value[] => items.map((item) => word(nameOf(item)));
const fieldsIn = (maps: ReadonlyMap<string, unknown>[]): string[] => unique(maps.flatMap((map) => [...map.keys()]));

/** All that an element states, for one that only one side has. */
export function statementsOf(item: Item, side: 0 | 1): Difference[] {
  const on = <T>(value: T, none: T): Both<T> => (side ? [none, value] : [value, none]);
  const items = on<Item | undefined>(item, undefined);
  const all: Difference[] = [
    ...(item.spot ? [{ items, field: 'Place', values: on([word(spotText(item.spot))], []) }] : []),
    ...[...item.values].map(([field, values]) => ({ items, field, values: on(values, []) })),
    ...[...item.links].map(([field, to]) => ({ items, field, values: on(names(to), []), targets: on(to, []) })),
  ];
  return all.length > 0 ? all : [{ items, field: '', values: on([word('present')], []) }];
}

function unsharedTargets(pairing: Pairing, a: readonly Item[], b: readonly Item[]): Both<Item[]> {
  const only = (own: readonly Item[], others: readonly Item[]): Item[] => {
    const left = new Map<Item | undefined, number>();
    for (const other of others) left.set(other, (left.get(other) ?? 0) + 1);
    return own.filter((item) => {
      const partner = pairing.partnerOf(item);
      return left.set(partner, (left.get(partner) ?? 0) - 1).get(partner)! < 0;
    });
  };
  return [only(a, b), only(b, a)];
}

/** The newer one's values, where it has to be read the other way round to go in the direction of the older. */
function turnedValues(runs: Runs, a: Item, b: Item): Item['values'] | undefined {
  const tolerance = a.spot && b.spot && countOtherWays(runs, a.spot, b.spot) && b.values.get('Tolerance')?.[0];
  if (tolerance)
    return new Map(b.values).set('Tolerance', [{ ...tolerance, numbers: tolerance.numbers.map((n) => -n).reverse() }]);
  if (!a.element.as('GeometrySegment')) return undefined;
  const nodeOf = ({ element }: Item, field: string) => element.file.byId(element.refIds(field)[0] ?? '');
  const start = runs.partnerOf(nodeOf(a, 'StartNode'));
  if (!start || start === nodeOf(b, 'StartNode') || start !== nodeOf(b, 'EndNode')) return undefined;
  const swapped = (name: string): string =>
    name === 'StartVector' ? 'EndVector' : name === 'EndVector' ? 'StartVector' : name;
  return new Map([...fieldsOf(b.element, { isReversed: true }).values].map(([name, list]) => [swapped(name), list]));
}

function isSamePath(pairing: Pairing, runs: Runs, [a, b]: Both<Item>, [x, y]: Both<Item[]>): boolean {
  const follows = (list: Item[]): boolean =>
    x.length === list.length && x.every((each, i) => pairing.partnerOf(each) === list[i]);
  return (
    follows(y) ||
    follows(y.toReversed()) ||
    takeSameWay(runs, [a.parent!.element, a.element], [b.parent!.element, b.element])
  );
}

/** A segment that is several in the other file. */
export function splitOf(runs: Runs, items: Both<Item | undefined>): Difference[] {
  const pieces = both((side) => items[side] && piecesOf(runs, items[side].element));
  if (!pieces[0] && !pieces[1]) return [];
  const values = both((side) => {
    const segments = pieces[1 - side]?.map(({ segment }) => segment) ?? [items[side]!.element.as('TopologySegment')!];
    return segments.map((segment) => word(`${segment.name} (${mm(extentOf(segment), 3)})`));
  });
  return [{ items, field: 'Pieces', values }];
}

export function differencesOf(pairing: Pairing, runs: Runs, a: Item, b: Item): Difference[] {
  const items: Both<Item> = [a, b];
  const found: Difference[] = a.type === 'TopologySegment' ? splitOf(runs, items) : [];
  const add = (field: string, values: Both<Value[]>, more?: Partial<Difference>): void =>
    void found.push({ items, field, values, ...more });

  if (a.spot || b.spot) {
    const moved = a.spot && b.spot && movedMm(runs, a.spot, b.spot);
    const isCarried = !!b.spot?.node && runs.partnerOf(a.spot?.node) === b.spot.node;
    const isOnOwnNode = ({ node }: Spot): boolean => isCarried || (!!node && !runs.partnerOf(node));
    const told = ({ spot }: Item): Value[] =>
      spot ? [word(isOnOwnNode(spot) ? spotOnRunText(runs, spot) : spotText(spot))] : [];
    if (moved !== 0) add('Place', [told(a), told(b)], { movedMm: moved });
  }
  const aligned = turnedValues(runs, a, b) ?? (a.statement === b.statement ? undefined : b.values);
  for (const field of aligned ? fieldsIn([a.values, aligned]) : []) {
    const values = unshared(a.values.get(field) ?? [], aligned!.get(field) ?? [], ORDERED.has(field));
    if (values[0].length + values[1].length > 0) add(field, values);
  }
  for (const field of fieldsIn([a.links, b.links])) {
    const lists = both((side) => items[side].links.get(field) ?? []);
    if (a.type === 'Path' && field === 'Segment') {
      if (!isSamePath(pairing, runs, items, lists))
        add(
          field,
          both((side) => names(lists[side])),
        );
      continue;
    }
    const targets = unsharedTargets(pairing, ...lists);
    if (targets[0].length + targets[1].length > 0)
      add(
        field,
        both((side) => names(targets[side])),
        { targets },
      );
  }
  for (const field of unique(a.children.map((child) => child.field).filter((each) => ORDERED.has(each)))) {
    const lists = both((side) =>
      items[side].children.filter((child) => child.field === field && pairing.partnerOf(child)),
    );
    if (lists[0].some((child, i) => pairing.partnerOf(child) !== lists[1][i]))
      add(
        `${field}Order`,
        both((side) => names(lists[side])),
      );
  }
  const owners = both((side) => pairing.partnerOf(items[side].parent));
  if (owners[0] !== b.parent && (owners[0] || owners[1]))
    add(
      'ListedIn',
      both((side) => names([items[side].parent!])),
    );
  return found;
}
