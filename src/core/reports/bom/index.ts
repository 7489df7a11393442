import { partTypeOf } from '../../harness/parts/parts';
import { cableOfPart } from '../../harness/wires/cables';
import { unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import type { BomRow } from '../../results';
import { blocking, mapTask, sortTask, type Task } from '../../task';
import { compareNames } from '../../wording';
import { columnsOf, totalText, type Column } from '../columns';
import { linesFromTask, type Report, type ReportLine } from '../report';
import { LENGTH_BASES } from './amount';
import { massesOf } from './masses';
import { knownMetresOf, noteOn } from './notes';
import { countedPartsTask } from './parts';
import { variantCavityNames } from './plugs';
import { itemsTask, numberedVersionOf, quantityOf, type Item } from './uses';

function rowOf(workspace: Workspace, item: Item): BomRow {
  const { uses } = item;
  const { part, amount, description } = item.first;
  const version = numberedVersionOf(part);
  const { massG, copperG, isEstimated } = massesOf(workspace, uses);
  return {
    partNumber: version?.text('PartNumber') ?? null,
    company: version?.text('CompanyName') ?? null,
    partType: partTypeOf(part) ?? null,
    quantity: quantityOf(item),
    unit: amount ? 'm' : 'pcs',
    version: version?.text('PartVersion') ?? null,
    description: description ?? null,
    uses: uses.length,
    basis: LENGTH_BASES.filter((basis) => uses.some((use) => use.amount?.basis === basis)),
    note: noteOn(item),
    massG: massG ?? null,
    copperG: copperG ?? null,
    massBasis: !massG ? null : isEstimated ? 'estimated' : 'stated',
    variantCavities: uses.flatMap((use) => variantCavityNames(use.part)),
  };
}

function compareRows(a: BomRow, b: BomRow): number {
  const by = (key: 'partType' | 'partNumber' | 'company' | 'version' | 'description'): number =>
    Number(a[key] === null) - Number(b[key] === null) || compareNames(a[key] ?? '', b[key] ?? '');
  return by('partType') || by('partNumber') || by('company') || by('version') || by('description');
}

export function* sortedRowsTask(workspace: Workspace): Task<{ row: BomRow; item: Item }[]> {
  const items = yield* itemsTask(workspace, yield* countedPartsTask(workspace));
  const rows = yield* mapTask(items, (item) => ({ row: rowOf(workspace, item), item }), 8);
  return yield* sortTask(rows, (a, b) => compareRows(a.row, b.row));
}

function* bomReportTask(workspace: Workspace): Task<BomRow[]> {
  return (yield* sortedRowsTask(workspace)).map(({ row }) => row);
}

export const bomReport = blocking(bomReportTask);

interface BomLine extends BomRow, ReportLine {
  /** The sum over the uses whose length is known. */
  knownMetres: number;
}

export function elementsOf({ uses, displaced }: Item): ReportLine {
  const parts = uses.flatMap(({ part, contents }) => [part, ...contents]);
  return {
    elements: uses.length > 0 ? uses.map(({ part }) => part) : displaced,
    related: [...parts, ...parts.flatMap((part) => cableOfPart(part).wires)],
  };
}

const lineOf = ({ row, item }: { row: BomRow; item: Item }): BomLine => ({
  ...row,
  knownMetres: knownMetresOf(item.uses),
  ...elementsOf(item),
});

export const DECIMALS = { pcs: 0, m: 3 };

const termsOf = ({ quantity, knownMetres }: BomLine): (number | null)[] =>
  quantity === null && knownMetres > 0 ? [knownMetres, null] : [quantity];

function totals(lines: readonly BomLine[]): string {
  const units = unique(lines.map(({ unit }) => unit))
    .sort()
    .reverse();
  const quantities = (unit: string) => lines.filter((line) => line.unit === unit).flatMap(termsOf);
  return units.map((unit) => `${totalText(quantities(unit), DECIMALS[unit])} ${unit}`).join(', ');
}

const { field } = columnsOf<BomLine>();

const grams = (key: 'massG' | 'copperG', heading: string): Column<BomLine> =>
  field(key, heading, {
    unit: 'g',
    decimals: 1,
    text: (line) => (line[key] === 0 ? '' : totalText([line[key]], 1)),
    total: (lines) =>
      totalText(
        lines.map((line) => line[key]),
        1,
      ),
  });

export const BOM: Report<BomLine> = {
  title: 'Bill of materials',
  empty: 'The harness has no parts.',
  columns: [
    field('partNumber', 'Part number'),
    field('company', 'Company'),
    field('partType', 'Type'),
    field('quantity', 'Quantity', {
      decimals: DECIMALS.m,
      text: (line) => totalText(termsOf(line), DECIMALS[line.unit]),
      total: totals,
    }),
    field('unit', 'Unit'),
    field('version', 'Version'),
    field('description', 'Description'),
    field('uses', 'Uses', { decimals: 0 }),
    { key: 'basis', heading: 'Length from', value: ({ basis }) => basis.join(', ') || null },
    field('note', 'Note'),
    grams('massG', 'Mass'),
    grams('copperG', 'Copper'),
    field('massBasis', 'Mass from'),
  ],
  shownFirst: ['partNumber', 'company', 'partType', 'quantity', 'unit', 'massG', 'copperG'],
  ...linesFromTask(function* (workspace) {
    return yield* mapTask(yield* sortedRowsTask(workspace), lineOf);
  }),
  json: bomReport,
  jsonTask: bomReportTask,
};
