// The fields of one row, from the differences that belong in it.
import { present, unique } from '../lists';
import type { Vec } from '../model/vec';
import { qualifierField } from './classes';
import type { Difference } from './differences';
import { factsOf } from './facts';
import { NAME_FIELDS } from './file-item';
import type { Item } from './item';
import { recordOf } from './items';
import { fieldWords } from './naming';
import { both, type Both } from './pairing';
import type { Runs } from './runs';
import type { Entry } from './summary';
import type { Value } from './value';

export interface Row {
  items: Both<Item | undefined>;
  differences: Difference[];
  /** The modules and variants that gain or lose it, where it is added or removed. */
  owners: string[];
}

const FIRST = ['Name', 'Pieces', 'Part number', 'Place', 'Start place', 'End place', 'From', 'To', 'Route'];
const rankOf = ({ name }: Entry): number => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

function shown(values: Both<Value[]>): Pick<Entry, 'before' | 'after' | 'unit'> {
  const all = values.flat();
  const unit = all[0]?.unit;
  const areAmounts =
    values.every(({ length }) => length < 2) && all.every((each) => each.amount !== undefined && each.unit === unit);
  const [before, after] = values.map((list) =>
    list.length === 0 ? null : areAmounts ? list[0]!.amount! : list.map((value) => value.text()).join(', '),
  );
  return { before: before!, after: after!, ...(areAmounts && unit ? { unit } : {}) };
}

function factEntries(runs: Runs, { items }: Row): Entry[] {
  const [olds, news] = both((side) => factsOf(items[side]?.element));
  return unique([...olds.keys(), ...news.keys()]).flatMap((name) => {
    const [a, b] = [olds.get(name), news.get(name)];
    const others = new Set<Vec<unknown> | undefined>(b?.elements);
    const isSame =
      a?.text === b?.text ||
      (a?.elements.length === b?.elements.length && a!.elements.every((each) => others.has(runs.partnerOf(each))));
    // Wires that have got sides, or lost them, are told by side.
    const isMinor = name === 'Wires' && olds.size > 0 && news.size > 0 && !(a && b);
    return isSame ? [] : { name, before: a?.text ?? null, after: b?.text ?? null, isMinor };
  });
}

export function entriesOf(runs: Runs, row: Row): Entry[] {
  const { items, differences, owners } = row;
  const facts = factEntries(runs, row);
  const isSplit = differences.some(({ field }) => field === 'Pieces');
  const isWhole = !items[0] || !items[1];
  const entries = differences.flatMap(({ items: pair, field, values, targets, movedMm }): Entry[] => {
    const side = pair[1] ? 1 : 0;
    const [item, subject] = [pair[side]!, (items[side] ?? items[1 - side])!];
    const isOneSided = !pair[0] || !pair[1];
    const record = recordOf(item);
    const isOwn = record === recordOf(subject);
    // What the row or the field's name says already.
    const repeatsName =
      field === 'Identification' &&
      (item === subject ? isWhole : pair.every((each, i) => each?.name === items[i]?.name || !each));
    if (item === subject && isWhole && NAME_FIELDS.includes(field) && field !== 'Identification') return [];
    if (repeatsName && (item === subject || differences.length > 1)) return [];
    if (isOneSided && field === qualifierField(item.element) && item.values.size > 1) return [];
    const isMinor =
      (item !== subject && field === 'Identification') ||
      (!isOwn && /^Topology/.test(record.type) && (isOneSided || item.type !== 'SegmentLength')) ||
      (isWhole && !isOwn && !/Placement$/.test(record.type)) ||
      (record.type === 'ContactPoint' && facts.length > 0) ||
      (isSplit && field !== 'Pieces' && (field === 'Nodes' || item.type === 'SegmentLength')) ||
      (item !== subject && !!targets && field !== 'Segment' && (isOwn || isOneSided)) ||
      field === 'PlacedPlacementPoints' ||
      (item.type === 'Path' && item.parent!.type !== 'Routing');
    return [{ name: fieldWords(item, field, subject), ...shown(values), isMinor, movedMm }];
  });
  const belonging = owners.length > 0 ? unique(owners).sort().join(', ') : undefined;
  const membership = belonging && {
    name: 'Belongs to',
    before: items[0] ? belonging : null,
    after: items[1] ? belonging : null,
  };
  const all = present<Entry>([...entries, ...facts, membership || undefined]);
  const distinct = new Map(all.map((entry) => [JSON.stringify([entry.name, entry.before, entry.after]), entry]));
  return [...distinct.values()].sort((a, b) => Number(!!a.isMinor) - Number(!!b.isMinor) || rankOf(a) - rankOf(b));
}
