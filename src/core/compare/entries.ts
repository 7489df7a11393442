// Builds the fields of one row of the comparison from the differences that belong to it.
import { present, unique } from '../lists';
import type { Vec } from '../model/vec';
import { both, mapBoth, type BeforeAfter } from './change';
import { qualifierField } from './classes';
import type { Difference } from './differences';
import { factsOf } from './facts';
import { NAME_FIELDS } from './file-item';
import { recordOf } from './graph';
import type { GraphItem } from './item';
import { fieldWords } from './naming';
import { textSides } from './rounding';
import type { MatchedRuns } from './runs';
import type { FieldEntry } from './summary';
import type { ComparedValue } from './value';

export interface ChangeRow {
  items: BeforeAfter<GraphItem | undefined>;
  differences: Difference[];
  /** For an added or removed item, the modules and variants that gain or lose it. */
  owners: string[];
}

const LEADING_FIELDS = ['Name', 'Pieces', 'Part number', 'Place', 'Start place', 'End place', 'From', 'To', 'Route'];
const rankOf = ({ name }: FieldEntry): number =>
  LEADING_FIELDS.includes(name) ? LEADING_FIELDS.indexOf(name) : LEADING_FIELDS.length;

function displayValues(
  values: BeforeAfter<ComparedValue[]>,
): Pick<FieldEntry, 'before' | 'after' | 'unit' | 'rounded'> {
  const all = values.flat();
  const unit = all[0]?.unit;
  const areAmounts =
    values.every(({ length }) => length < 2) && all.every((each) => each.amount !== undefined && each.unit === unit);
  if (areAmounts) {
    const [before, after] = mapBoth(values, ([value]) => value?.amount ?? null);
    return { before, after, ...(unit ? { unit } : {}) };
  }
  // In two units, a rounded 1.0004 kg would read as if it equalled 1000 g.
  const mayRound = unique(present(all.map((each) => each.unit))).length < 2;
  return textSides((decimals) =>
    mapBoth(values, (list) =>
      list.length === 0 ? null : list.map((value) => value.text(mayRound ? decimals : undefined)).join(', '),
    ),
  );
}

function factEntries(runs: MatchedRuns, { items }: ChangeRow): FieldEntry[] {
  const [olds, news] = both((side) => factsOf(items[side]?.element));
  return unique([...olds.keys(), ...news.keys()]).flatMap((name) => {
    const [a, b] = [olds.get(name), news.get(name)];
    const others = new Set<Vec<unknown> | undefined>(b?.elements);
    const isSame =
      a?.text === b?.text ||
      (a?.elements.length === b?.elements.length && a!.elements.every((each) => others.has(runs.partnerOf(each))));
    // If a splice has gained or lost its sides, the entries for each side say more than the plain list of wires.
    const isMinor = name === 'Wires' && olds.size > 0 && news.size > 0 && !(a && b);
    return isSame ? [] : { name, before: a?.text ?? null, after: b?.text ?? null, isMinor };
  });
}

export function entriesOf(runs: MatchedRuns, row: ChangeRow): FieldEntry[] {
  const { items, differences, owners } = row;
  const facts = factEntries(runs, row);
  const isSplit = differences.some(({ field }) => field === 'Pieces');
  const isAddedOrRemoved = !items[0] || !items[1];
  const entries = differences.flatMap(({ items: pair, field, values, targets, movedMm }): FieldEntry[] => {
    const side = pair[1] ? 1 : 0;
    const [item, subject] = [pair[side]!, (items[side] ?? items[1 - side])!];
    const isOneSided = !pair[0] || !pair[1];
    const record = recordOf(item);
    const isOwn = record === recordOf(subject);
    // Leaves out what the row's name or the field's name already says.
    const repeatsName =
      field === 'Identification' &&
      (item === subject ? isAddedOrRemoved : pair.every((each, i) => each?.name === items[i]?.name || !each));
    if (item === subject && isAddedOrRemoved && NAME_FIELDS.includes(field) && field !== 'Identification') return [];
    if (repeatsName && (item === subject || differences.length > 1)) return [];
    if (isOneSided && field === qualifierField(item.element) && item.values.size > 1) return [];
    const isMinor =
      (item !== subject && field === 'Identification') ||
      (!isOwn && /^Topology/.test(record.type) && (isOneSided || item.type !== 'SegmentLength')) ||
      (isAddedOrRemoved && !isOwn && !/Placement$/.test(record.type)) ||
      (record.type === 'ContactPoint' && facts.length > 0) ||
      (isSplit && field !== 'Pieces' && (field === 'Nodes' || item.type === 'SegmentLength')) ||
      (item !== subject && !!targets && field !== 'Segment' && (isOwn || isOneSided)) ||
      field === 'PlacedPlacementPoints' ||
      (item.type === 'Path' && item.parent!.type !== 'Routing');
    return [{ name: fieldWords(item, field, subject), ...displayValues(values), isMinor, movedMm }];
  });
  const belonging = owners.length > 0 ? unique(owners).sort().join(', ') : undefined;
  const membership = belonging && {
    name: 'Belongs to',
    before: items[0] ? belonging : null,
    after: items[1] ? belonging : null,
  };
  const all = present<FieldEntry>([...entries, ...facts, membership || undefined]);
  const distinct = new Map(all.map((entry) => [JSON.stringify([entry.name, entry.before, entry.after]), entry]));
  return [...distinct.values()].sort((a, b) => Number(!!a.isMinor) - Number(!!b.isMinor) || rankOf(a) - rankOf(b));
}
