// What differs between two counterparts, field by field.
import { extentOf } from '../harness/topology/topology';
import { unique } from '../lists';
import { mm } from '../wording';
import { both, type BeforeAfter } from './change';
import { ORDERED } from './classes';
import { fieldsOf } from './fields';
import type { GraphItem, RawPosition } from './item';
import { nameOf } from './naming';
import type { Pairing } from './pairing';
import {
  countFromOppositeSides,
  movedMm,
  splitPiecesOf,
  positionOnRunText,
  positionText,
  followSameCourse,
} from './places';
import type { MatchedRuns } from './runs';
import { measuredText, unsharedValues, textValue, type ComparedValue } from './value';

export interface Difference {
  /** One of the two is missing if the item was added or removed. */
  items: BeforeAfter<GraphItem | undefined>;
  field: string;
  values: BeforeAfter<ComparedValue[]>;
  /** If the field is a link, these are the targets that only one side has. */
  targets?: BeforeAfter<GraphItem[]>;
  movedMm?: number;
}

const names = (items: readonly GraphItem[]): ComparedValue[] => items.map((item) => textValue(nameOf(item)));
const placeValue = (position: RawPosition): ComparedValue =>
  measuredText((decimals) => positionText(position, decimals));
const fieldsIn = (maps: ReadonlyMap<string, unknown>[]): string[] => unique(maps.flatMap((map) => [...map.keys()]));

/** Lists every value and link of an item that only one file has. */
export function oneSidedDifferences(item: GraphItem, side: 0 | 1): Difference[] {
  const on = <T>(value: T, none: T): BeforeAfter<T> => (side ? [none, value] : [value, none]);
  const items = on<GraphItem | undefined>(item, undefined);
  const all: Difference[] = [
    ...(item.position ? [{ items, field: 'Place', values: on([placeValue(item.position)], []) }] : []),
    ...[...item.values].map(([field, values]) => ({ items, field, values: on(values, []) })),
    ...[...item.links].map(([field, to]) => ({ items, field, values: on(names(to), []), targets: on(to, []) })),
  ];
  return all.length > 0 ? all : [{ items, field: '', values: on([textValue('present')], []) }];
}

function unsharedTargets(pairing: Pairing, a: readonly GraphItem[], b: readonly GraphItem[]): BeforeAfter<GraphItem[]> {
  const only = (own: readonly GraphItem[], others: readonly GraphItem[]): GraphItem[] => {
    // Counts each target, since a list may name it several times.
    const unmatched = new Map<GraphItem | undefined, number>();
    for (const other of others) unmatched.set(other, (unmatched.get(other) ?? 0) + 1);
    return own.filter((item) => {
      const partner = pairing.partnerOf(item);
      return unmatched.set(partner, (unmatched.get(partner) ?? 0) - 1).get(partner)! < 0;
    });
  };
  return [only(a, b), only(b, a)];
}

/** The values of `b` as read in the direction of `a`. Returns nothing if both already have the same direction. */
function alignedValues(runs: MatchedRuns, a: GraphItem, b: GraphItem): GraphItem['values'] | undefined {
  const tolerance =
    a.position && b.position && countFromOppositeSides(runs, a.position, b.position) && b.values.get('Tolerance')?.[0];
  if (tolerance)
    return new Map(b.values).set('Tolerance', [{ ...tolerance, numbers: tolerance.numbers.map((n) => -n).reverse() }]);
  if (!a.element.as('GeometrySegment')) return undefined;
  const nodeOf = ({ element }: GraphItem, field: string) => element.file.byId(element.refIds(field)[0] ?? '');
  const start = runs.partnerOf(nodeOf(a, 'StartNode'));
  if (!start || start === nodeOf(b, 'StartNode') || start !== nodeOf(b, 'EndNode')) return undefined;
  const swapped = (name: string): string =>
    name === 'StartVector' ? 'EndVector' : name === 'EndVector' ? 'StartVector' : name;
  return new Map([...fieldsOf(b.element, { isReversed: true }).values].map(([name, list]) => [swapped(name), list]));
}

function isSamePath(
  pairing: Pairing,
  runs: MatchedRuns,
  [a, b]: BeforeAfter<GraphItem>,
  [x, y]: BeforeAfter<GraphItem[]>,
): boolean {
  const follows = (list: GraphItem[]): boolean =>
    x.length === list.length && x.every((each, i) => pairing.partnerOf(each) === list[i]);
  return (
    follows(y) ||
    follows(y.toReversed()) ||
    followSameCourse(runs, [a.parent!.element, a.element], [b.parent!.element, b.element])
  );
}

/** Reports a segment that is split into several in the other file. */
export function splitOf(runs: MatchedRuns, items: BeforeAfter<GraphItem | undefined>): Difference[] {
  const pieces = both((side) => items[side] && splitPiecesOf(runs, items[side].element));
  if (!pieces[0] && !pieces[1]) return [];
  const values = both((side) => {
    const segments = pieces[1 - side]?.map(({ segment }) => segment) ?? [items[side]!.element.as('TopologySegment')!];
    return segments.map((segment) =>
      measuredText((decimals) => `${segment.name} (${mm(extentOf(segment), decimals)})`),
    );
  });
  return [{ items, field: 'Pieces', values }];
}

export function differencesOf(pairing: Pairing, runs: MatchedRuns, a: GraphItem, b: GraphItem): Difference[] {
  const items: BeforeAfter<GraphItem> = [a, b];
  const found: Difference[] = a.type === 'TopologySegment' ? splitOf(runs, items) : [];
  const add = (field: string, values: BeforeAfter<ComparedValue[]>, more?: Partial<Difference>): void =>
    void found.push({ items, field, values, ...more });

  if (a.position || b.position) {
    const moved = a.position && b.position && movedMm(runs, a.position, b.position);
    const isOnSameNode = !!b.position?.node && runs.partnerOf(a.position?.node) === b.position.node;
    const isOnOwnNode = ({ node }: RawPosition): boolean => isOnSameNode || (!!node && !runs.partnerOf(node));
    const describe = ({ position }: GraphItem): ComparedValue[] => {
      if (!position) return [];
      if (!isOnOwnNode(position)) return [placeValue(position)];
      return [measuredText((decimals) => positionOnRunText(runs, position, decimals))];
    };
    if (moved !== 0) add('Place', [describe(a), describe(b)], { movedMm: moved });
  }
  const aligned = alignedValues(runs, a, b) ?? (a.fingerprint === b.fingerprint ? undefined : b.values);
  for (const field of aligned ? fieldsIn([a.values, aligned]) : []) {
    const values = unsharedValues(a.values.get(field) ?? [], aligned?.get(field) ?? [], ORDERED.has(field));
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
