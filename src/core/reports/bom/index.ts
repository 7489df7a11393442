import { descriptionOf, partDescription } from '../../harness/parts/master-data';
import { kindOf, partTypeOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { cableOfPart } from '../../harness/wires/cables';
import { wireFacts } from '../../harness/wires/wire-facts';
import { isWrapper } from '../../harness/wires/wires';
import { present, pushTo, sum, unique } from '../../lists';
import { roundOff } from '../../model/units';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import type { BomRow } from '../../results';
import { blocking, flatMapTask, forEachTask, sortTask, type Task } from '../../task';
import { compareNames, counted, figure, listed, mm2 } from '../../wording';
import { columnsOf, totalText } from '../columns';
import { linesFromTask, type Report, type ReportLine } from '../report';
import { amountOf, LENGTH_BASES, type Amount } from './lengths';
import { countedPartsTask, type CountedPart } from './parts';

interface Use extends CountedPart {
  amount: Amount | undefined;
  description: string | undefined;
}

const metres = (mm: number): number => roundOff(mm / 1000, 6);
const numberedVersionOf = (part: Part) => (partVersionOf(part)?.text('PartNumber') ? partVersionOf(part) : undefined);

/** For a part without a number, the description is all that tells it from other parts. */
function describe(workspace: Workspace, part: Part): string | undefined {
  const version = numberedVersionOf(part);
  if (version) return partDescription(workspace, version);
  const cores = cableOfPart(part)
    .wires.filter((wire) => !isWrapper(wire))
    .map((wire) => {
      const { areaMm2, colours } = wireFacts(workspace, wire);
      return `${areaMm2 ? mm2(areaMm2) : ''} ${colours.map(({ key }) => key).join('/')}`.trim();
    });
  const words = [descriptionOf(workspace, part), cores.filter(Boolean).join(' + ')].filter(Boolean);
  return words.join(', ') || (kindOf(part) === 'other' ? undefined : kindOf(part));
}

function keyOf({ part, amount, description }: Use): string {
  const version = numberedVersionOf(part);
  return JSON.stringify([version ? partKey(version) : [partTypeOf(part), kindOf(part), description], !amount]);
}

const knownMm = (uses: readonly Use[]): number => sum(present(uses.map(({ amount }) => amount?.mm)));

function noteOn(uses: readonly Use[]): string | null {
  const withoutLength = uses.filter(({ amount }) => amount && !amount.mm).map(({ part }) => part.name);
  const restMm = knownMm(uses);
  const contents = sum(uses.map((use) => use.contents.length));
  if (withoutLength.length === 0) return contents > 0 ? `Includes ${counted(contents, 'part')}` : null;
  return `No length for ${listed(withoutLength, 3)}${restMm > 0 ? `; the rest come to ${figure(metres(restMm), 3)} m` : ''}`;
}

function rowOf(uses: readonly Use[]): BomRow {
  const { part, amount, description } = uses[0]!;
  const version = numberedVersionOf(part);
  return {
    partNumber: version?.text('PartNumber') ?? null,
    company: version?.text('CompanyName') ?? null,
    partType: partTypeOf(part) ?? null,
    quantity: !amount ? uses.length : uses.every((use) => use.amount?.mm) ? metres(knownMm(uses)) : null,
    unit: amount ? 'm' : 'pcs',
    version: version?.text('PartVersion') ?? null,
    description: description ?? null,
    uses: uses.length,
    basis: LENGTH_BASES.filter((basis) => uses.some((use) => use.amount?.basis === basis)),
    note: noteOn(uses),
  };
}

function compareRows(a: BomRow, b: BomRow): number {
  const by = (key: 'partType' | 'partNumber' | 'company' | 'version' | 'description'): number =>
    Number(a[key] === null) - Number(b[key] === null) || compareNames(a[key] ?? '', b[key] ?? '');
  return by('partType') || by('partNumber') || by('company') || by('version') || by('description');
}

function* itemsTask(workspace: Workspace): Task<{ row: BomRow; uses: Use[] }[]> {
  const groups = new Map<string, Use[]>();
  yield* forEachTask(yield* countedPartsTask(workspace), (each) => {
    const use = { ...each, amount: amountOf(workspace, each.part), description: describe(workspace, each.part) };
    pushTo(groups, keyOf(use), use);
  });
  const items = yield* flatMapTask(groups.values(), (uses) => ({ row: rowOf(uses), uses }));
  return yield* sortTask(items, (a, b) => compareRows(a.row, b.row));
}

function* bomReportTask(workspace: Workspace): Task<BomRow[]> {
  return (yield* itemsTask(workspace)).map(({ row }) => row);
}

export const bomReport = blocking(bomReportTask);

interface BomLine extends BomRow, ReportLine {
  /** The sum over the uses whose length is known. */
  knownMetres: number;
}

function lineOf({ row, uses }: { row: BomRow; uses: Use[] }): BomLine {
  const parts = uses.flatMap(({ part, contents }) => [part, ...contents]);
  const related = [...parts, ...parts.flatMap((part) => cableOfPart(part).wires)];
  return { ...row, knownMetres: metres(knownMm(uses)), elements: uses.map(({ part }) => part), related };
}

const DECIMALS = { pcs: 0, m: 3 };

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
  ],
  ...linesFromTask(function* (workspace) {
    return yield* flatMapTask(yield* itemsTask(workspace), lineOf);
  }),
  json: bomReport,
  jsonTask: bomReportTask,
};
