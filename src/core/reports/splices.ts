import { partVersionOf } from '../harness/parts/parts';
import { sidesOf } from '../harness/splices/splice-sides';
import { splicesOf, type Splice } from '../harness/splices/splices';
import { isPresent } from '../harness/variants/presence';
import type { Workspace } from '../package/workspace';
import type { SpliceRow } from '../results';
import { flatMapTask, mapTask } from '../task';
import { columnsOf } from './columns';
import { aliasFieldOf, linesFromTask, type Report, type ReportLine } from './report';

const splicesIn = (workspace: Workspace): Splice[] =>
  workspace.files.flatMap(splicesOf).filter((splice) => isPresent(splice.part));

function rowOf(workspace: Workspace, splice: Splice): SpliceRow {
  return {
    name: splice.name,
    ...aliasFieldOf(splice.part),
    kind: splice.kind ?? null,
    receptions: sidesOf(workspace, splice).map((side) => ({
      name: side.reception?.name ?? null,
      node: side.node?.name ?? null,
      wires: side.wires.map((wire) => wire.name),
      areaMm2: side.areaMm2 ?? null,
      warnings: side.warnings,
      ...(side.isDerived && { derived: true, towards: side.towards?.name ?? null }),
    })),
  };
}

export function spliceReport(workspace: Workspace): SpliceRow[] {
  return splicesIn(workspace).map((splice) => rowOf(workspace, splice));
}

/** One side of a splice. */
interface SpliceLine extends ReportLine, Pick<SpliceRow, 'name' | 'kind'> {
  alias: string | null;
  partNumber: string | null;
  reception: string | null;
  node: string | null;
  wires: string;
  areaMm2: number | null;
  warnings: string;
  derived: string | null;
}

const NO_SIDE: SpliceRow['receptions'] = [{ name: null, node: null, wires: [], areaMm2: null, warnings: [] }];

function linesOf(workspace: Workspace, splice: Splice): SpliceLine[] {
  const { name, alias = null, kind, receptions } = rowOf(workspace, splice);
  return (receptions.length > 0 ? receptions : NO_SIDE).map((side) => ({
    name,
    alias,
    kind,
    partNumber: partVersionOf(splice.part)?.text('PartNumber') ?? null,
    reception: side.name,
    node: side.node,
    wires: side.wires.join(', '),
    areaMm2: side.areaMm2,
    warnings: side.warnings.join(' '),
    derived: side.derived ? `derived from the routes${side.towards ? `, towards ${side.towards}` : ''}` : null,
    elements: [splice.part],
    isExtra: receptions.length === 0,
  }));
}

const { field, optional } = columnsOf<SpliceLine>();

export const SPLICES: Report<SpliceLine> = {
  title: 'Splices',
  empty: 'The harness has no splices.',
  columns: [
    field('name', 'Splice'),
    field('partNumber', 'Part number'),
    field('kind', 'Kind'),
    field('reception', 'Side'),
    field('node', 'Node'),
    field('wires', 'Wires'),
    field('areaMm2', 'Copper', { unit: 'mm²', decimals: 2 }),
    field('warnings', 'Warnings'),
    field('derived', 'Derived side'),
    optional('alias', 'Alias'),
  ],
  printed: ['name', 'kind', 'reception', 'node', 'wires', 'areaMm2', 'warnings', 'derived'],
  shownFirst: ['alias'],
  ...linesFromTask((workspace) => flatMapTask(splicesIn(workspace), (splice) => linesOf(workspace, splice))),
  json: spliceReport,
  jsonTask: (workspace) => mapTask(splicesIn(workspace), (splice) => rowOf(workspace, splice)),
};
