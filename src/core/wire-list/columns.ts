// Decides what each column holds, from its heading, its place and its values.
import { refuse } from '../errors';
import { groupBy, unique } from '../lists';
import { listed } from '../wording';
import { textOf, textsIn, widthOf } from './cells';
import { meaningOf, squeezed, unitIn, type Meaning } from './headings';
import { markField } from './modules';
import type { Table } from './table';
import {
  FIELD_LABELS,
  SIDES,
  type ColumnReading,
  type Corrections,
  type Field,
  type KnownNames,
  type Remarks,
  type Side,
} from './types';
import type { Detail } from './vocabulary';

interface Column {
  index: number;
  heading: string;
  meaning?: Meaning;
  values: string[];
  field?: Field;
  /** Of several columns for one field, the lowest is read. */
  rank: number;
}

const BY_USER = -1;
const fieldAt = (side: Side, detail: Detail): Field => `${side}${detail}`;

export const columnLabel = ({ index, heading }: { index: number; heading: string }): string =>
  heading ? `"${heading}" (column ${index + 1})` : `column ${index + 1}`;

const candidate = (column: Column, field: Field, label = columnLabel(column)) => ({
  label,
  corrections: { columns: { [column.index]: field } },
});

/** Programs that need unique headings write the second "Pin" as "Pin.1" or "Pin_1". That 1 is no side. */
function meaningAmong(headings: readonly string[], heading: string): Meaning | undefined {
  const stem = heading.replace(/[ ._]?\d$/, '');
  const meaning = headings.includes(stem) ? meaningOf(stem) : undefined;
  return meaning?.end && !meaning.end.side ? meaning : meaningOf(heading);
}

function assign(column: Column, field: Field, rank: number): void {
  if (column.rank !== BY_USER) Object.assign(column, { field, rank });
}

/** A heading that stands twice is the first end's, and then the second's. `#3` is the third column. */
function columnHeaded(columns: readonly Column[], field: Field, heading: string): Column[] {
  const exact = columns.filter((each) => each.heading === heading);
  const alike = columns.filter((each) => each.heading && squeezed(each.heading) === squeezed(heading));
  const found = [exact, columns.filter(({ index }) => `#${index + 1}` === heading), alike].find(
    (each) => each.length > 0,
  );
  if (!found) refuse(`no column is headed "${heading}"; the columns are ${listed(columns.map(columnLabel), 60)}`);
  if (found.length === 1 || field === 'ignore') return found;
  const side = SIDES.findIndex((each) => field.startsWith(each));
  if (found.length === 2 && side >= 0) return [found[side]!];
  return refuse(
    `several columns are headed "${heading}"; name one of ${listed(found.map(({ index }) => `#${index + 1}`))}`,
  );
}

function applyCorrections(columns: readonly Column[], corrections: Corrections): void {
  for (const { field, heading } of corrections.headings ?? [])
    for (const column of columnHeaded(columns, field, heading)) Object.assign(column, { field, rank: BY_USER });
  for (const column of columns) {
    const field = corrections.columns?.[column.index];
    if (field) Object.assign(column, { field, rank: BY_USER });
  }
}

/** Gives a side to headings such as "Pin", which repeat for each end. */
function assignByPlace(columns: readonly Column[], remarks: Remarks): void {
  const unsided = columns.filter(({ meaning }) => meaning?.end && !meaning.end.side);
  const groups = [...groupBy(unsided, ({ heading }) => squeezed(heading).replace(/\d$/, '')).values()];
  const endOf = ([first]: readonly Column[]) => first!.meaning!.end!;
  const startOf = (side: Side): number =>
    columns.find(({ field }) => field === side)?.index ?? (side === 'to' ? Infinity : -1);
  const inOrder = (): Side[] => (startOf('to') < startOf('from') ? ['to', 'from'] : ['from', 'to']);
  const assignPair = (pair: readonly Column[]): void =>
    pair.forEach((column, i) => assign(column, fieldAt(inOrder()[i]!, endOf(pair).detail), endOf(pair).rank + 0.5));

  groups.filter((group) => endOf(group).detail === '' && group.length === 2).forEach(assignPair);
  const [first, second] = inOrder().map(startOf) as [number, number];
  for (const group of groups.filter((each) => endOf(each).detail !== '')) {
    const { detail, rank } = endOf(group);
    const between = group.find(({ index }) => index > first && index < second);
    const after = group.find(({ index }) => index > second);
    const mayBeWires = ['Description', 'Assignment', 'Location'].includes(detail) || group[0]!.meaning!.wire;
    const only = group.length === 1 && group[0]!.rank !== BY_USER ? group[0] : undefined;
    if (group.length === 2 && !mayBeWires) assignPair(group);
    else if (between && after) assignPair([between, after]);
    else if (group.length === 2 && (detail === 'Assignment' || detail === 'Location')) assignPair(group);
    else if (mayBeWires || !only || only.values.length === 0) continue;
    else if (between) assignPair([between]);
    else if (after && (detail === 'Pin' || detail === 'Slot'))
      assign(after, fieldAt(inOrder()[1]!, detail), rank + 0.5);
    else
      remarks.questions.push({
        message: `Which end is ${columnLabel(only)} for?`,
        candidates: [...SIDES.map((side) => fieldAt(side, detail)), 'ignore' as const].map((field) =>
          candidate(only, field, FIELD_LABELS[field]),
        ),
      });
  }
}

/** Some headings mean one thing beside a better column, and another without it. */
function reinterpret(columns: readonly Column[]): void {
  const having = (field: Field): Column[] => columns.filter((column) => column.field === field);
  const move = (from: Field, to: Field, when: (column: Column) => boolean): void => {
    const column = having(to).length === 0 && having(from).find(when);
    if (column) assign(column, to, column.rank);
  };
  const isShort = ({ values }: Column): boolean => values.length > 0 && values.every((value) => value.length <= 3);
  const isUnique = ({ values }: Column): boolean => unique(values).length === values.length;
  for (const side of SIDES) {
    move(`${side}Description`, side, () => true);
    move(`${side}Location`, side, () => true);
    move(`${side}Terminal`, `${side}Pin`, isShort);
    move(
      side,
      `${side}Description`,
      ({ heading, rank }) => /name/i.test(heading) && having(side).some((other) => other.rank < rank),
    );
  }
  const hasWireNumbers = having('wire').some(({ rank }) => rank <= 0);
  if (hasWireNumbers) move('wire', 'partNumber', ({ heading }) => /^(leitung|ltg)$/.test(squeezed(heading)));
  if (hasWireNumbers) move('wire', 'core', ({ heading }) => /^(conductor|leiter)$/.test(squeezed(heading)));
  if (having('core').length === 0) move('cable', 'wire', isUnique);
  if (having('cable').length === 0) move('core', 'wire', isUnique);
}

/** Leaves one column for each field, and asks where two that differ have the same right to it. */
function keepBest(columns: readonly Column[], remarks: Remarks): void {
  for (const [field, rivals] of groupBy(columns, (column) => column.field)) {
    if (!field || field === 'ignore' || field === 'module') continue;
    const costOf = ({ rank, values }: Column): number => (rank !== BY_USER && values.length === 0 ? 100 : rank);
    const best = rivals.filter((column) => rivals.every((other) => costOf(column) <= costOf(other)));
    if (unique(best.map(({ values }) => values.join('\n'))).length > 1)
      remarks.questions.push({
        message: `Which column is "${FIELD_LABELS[field]}"?`,
        candidates: best.map((column) => ({
          label: columnLabel(column),
          corrections: {
            columns: Object.fromEntries(best.map((each) => [each.index, each === column ? field : 'ignore'])),
          },
        })),
      });
    for (const column of rivals) if (column !== best[0]) column.field = 'ignore';
  }
}

function askForEnds(columns: readonly Column[], remarks: Remarks): void {
  const filled = columns.filter(({ values }) => values.length > 0);
  const free = filled.filter(({ field = 'ignore' }) => field === 'ignore');
  for (const side of SIDES.filter((each) => !columns.some(({ field }) => field === each)))
    remarks.questions.push({
      message: `No heading says where the wires ${side === 'from' ? 'start' : 'end'}. Which column is "${FIELD_LABELS[side]}"?`,
      candidates: (free.length > 0 ? free : filled).map((column) => candidate(column, side)),
    });
}

export function readColumns(
  { header, body }: Table,
  corrections: Corrections,
  known: KnownNames,
  remarks: Remarks,
): ColumnReading[] {
  // A note or a total in one cell says nothing about its column.
  const full = body.filter(({ cells }) => cells.filter((cell) => textOf(cell)).length > 1);
  const columns = Array.from({ length: widthOf([...header.rows, ...body]) }, (_, index): Column => {
    const heading = header.headings[index] ?? '';
    const values = textsIn(full, index).filter((value) => value !== heading);
    return { index, heading, meaning: meaningAmong(header.headings, heading), values, rank: 0 };
  });
  applyCorrections(columns, corrections);
  for (const column of columns) {
    const { wire, end } = column.meaning ?? {};
    // A module may have a name such as "Left", and a pin may be called X.
    const marks = end?.detail === 'Pin' ? undefined : markField(column.heading, column.values, known);
    if (marks) Object.assign(column, { meaning: undefined, field: column.field ?? marks });
    else if (end?.side) assign(column, fieldAt(end.side, end.detail), end.rank);
    else if (wire) assign(column, wire.field, wire.rank);
  }
  assignByPlace(columns, remarks);
  reinterpret(columns);
  keepBest(columns, remarks);
  askForEnds(columns, remarks);
  return columns.map(({ index, heading, field = 'ignore', values }) => {
    const unit = /^(area|length|.*Stripping)$/.test(field) ? unitIn(heading) : undefined;
    return { index, heading, field, ...(unit && { unit }), samples: unique(values).slice(0, 3) };
  });
}
