// The tables of the preview.
import type { FieldChange, RowNote } from '../../../core/commands/wire-list/differences';
import type { ListedEnd, WireListRow } from '../../../core/commands/wire-list/row-schema';
import { columnsOf, type Column } from '../../../core/reports/columns';
import { figure } from '../../../core/wording';

export type ChangeRow = RowNote & FieldChange;

const text = (key: string, heading: string, read: (row: WireListRow) => string | undefined): Column<WireListRow> => ({
  key,
  heading,
  value: (row) => read(row) ?? null,
});

function quantity(key: 'areaMm2' | 'lengthMm', heading: string, unit: string): Column<WireListRow> {
  const shown = (value: number | undefined): string => (value === undefined ? '' : figure(value, 3));
  return { key, heading, unit, decimals: 3, value: (row) => row[key] ?? null, text: (row) => shown(row[key]) };
}

function endColumns(side: 'from' | 'to', heading: string): Column<WireListRow>[] {
  const detail = (key: Exclude<keyof ListedEnd, 'strippingMm'>, title: string) =>
    text(`${side}.${key}`, title, (row) => row[side]?.[key]);
  return [
    detail('part', heading),
    detail('slot', 'Slot'),
    detail('pin', 'Pin'),
    detail('partNumber', 'Housing'),
    detail('terminal', 'Terminal'),
    detail('seal', 'Seal'),
    text(`${side}.stripping`, 'Stripping (mm)', (row) => row[side]?.strippingMm?.toString()),
  ];
}

const WIRE_COLUMNS: Column<WireListRow>[] = [
  { key: 'line', heading: 'Line', decimals: 0, value: ({ line }) => line ?? null },
  text('name', 'Wire', ({ name }) => name),
  text('cable', 'Cable', ({ cable }) => cable),
  text('core', 'Core', ({ core }) => core),
  ...endColumns('from', 'From'),
  ...endColumns('to', 'To'),
  quantity('areaMm2', 'Area', 'mm²'),
  text('colour', 'Colour', ({ colour }) => colour),
  quantity('lengthMm', 'Cut length', 'mm'),
  text('partNumber', 'Part number', ({ partNumber }) => partNumber),
  text('wireType', 'Wire type', ({ wireType }) => wireType),
  text('signal', 'Signal', ({ signal }) => signal),
  text('modules', 'Modules', ({ modules }) => modules?.join(', ')),
];

/** The columns that any of the rows fills. */
export const wireColumnsFor = (rows: readonly WireListRow[]): Column<WireListRow>[] =>
  WIRE_COLUMNS.filter((column, i) => i === 0 || rows.some((row) => column.value(row) !== null));

const { field } = columnsOf<ChangeRow>();
export const CHANGE_COLUMNS: Column<ChangeRow>[] = [
  field('line', 'Line', { decimals: 0 }),
  field('name', 'Wire'),
  field('field', 'What changes'),
  field('old', 'In the harness', { text: ({ old }) => old ?? '–' }),
  field('new', 'In the list'),
];

export const MISSING_COLUMNS: Column<string>[] = [{ key: 'name', heading: 'Wire', value: (name) => name }];
