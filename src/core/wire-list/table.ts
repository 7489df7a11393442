// Chooses the sheet or the separator under which a source has the best header.
import { refuse } from '../errors';
import { minBy } from '../lists';
import { listed } from '../wording';
import { widthOf } from './cells';
import { findHeader, HEADER_REACH, type Header } from './header';
import { meaningOf } from './headings';
import { alignedRows, jsonRows, separatedRows } from './text-rows';
import { SEPARATORS, type Corrections, type ListSource, type Remarks, type Sheet, type SheetRow } from './types';

export interface Table {
  sheet?: string;
  separator?: Corrections['separator'];
  header: Header;
  /** The rows above the header. */
  titles: SheetRow[];
  /** The rows under the header. */
  body: SheetRow[];
}

function tableOf(rows: readonly SheetRow[], corrections: Corrections): Table {
  const header = findHeader(rows, corrections);
  const [first = 0, last = first] = header.rows.map(({ line }) => line);
  return { header, titles: rows.filter(({ line }) => line < first), body: rows.filter(({ line }) => line > last) };
}

function tableInText(text: string, corrections: Corrections): Table {
  const json = jsonRows(text);
  if (json) return tableOf(json, corrections);
  const tableIn = (part: string, separator: Table['separator']): Table => ({
    ...tableOf(separator ? separatedRows(part, separator) : alignedRows(part), corrections),
    separator,
  });
  if (corrections.separator) return tableIn(text, corrections.separator);
  const start = text.split('\n', 3 * HEADER_REACH + (corrections.headerLine ?? 0)).join('\n');
  const trials = [...SEPARATORS.filter((each) => start.includes(each)), undefined].map((each) => tableIn(start, each));
  // Where the headers tell nothing, most cells win.
  const best = minBy(trials, ({ header, body }) => -header.score - widthOf(body.slice(0, 20)) / 1e6)!;
  return start === text ? best : tableIn(text, best.separator);
}

/** 2 for a list of wires with their ends, 1 for a list of ends alone, and 0 for anything else. */
function likenessOf({ header, body }: Table): number {
  const meanings = header.headings.map(meaningOf);
  if (body.length === 0 || meanings.filter((each) => each?.end?.detail === '').length < 2) return 0;
  return meanings.some((each) => ['area', 'awg', 'colour', 'length'].includes(each?.wire?.field ?? '')) ? 2 : 1;
}

function tableInWorkbook(sheets: readonly Sheet[], corrections: Corrections, remarks: Remarks): Table {
  const read = ({ name, rows }: Sheet): Table => ({ ...tableOf(rows, corrections), sheet: name });
  const wanted = corrections.sheet;
  if (wanted !== undefined)
    return read(
      sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ??
        refuse(
          `there is no sheet "${wanted}"; the sheets are ${listed(
            sheets.map(({ name }) => name),
            30,
          )}`,
        ),
    );
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const visible = filled.filter(({ isHidden }) => !isHidden);
  const tables = (visible.length > 0 ? visible : filled).map(read);
  const best =
    minBy(tables, (table) => -likenessOf(table) * 1e6 - table.header.score) ?? refuse('the workbook is empty');
  const rivals = tables.filter(
    (table) =>
      likenessOf(table) === likenessOf(best) && (likenessOf(best) > 0 || table.header.score === best.header.score),
  );
  const others = filled.map(({ name }) => name).filter((name) => name !== best.sheet);
  if (rivals.length > 1)
    remarks.questions.push({
      message: 'Which sheet holds the wire list?',
      candidates: rivals.map(({ sheet }) => ({ label: sheet!, corrections: { sheet } })),
    });
  else if (others.length > 0) remarks.notices.push(`The sheet "${best.sheet}" was read, and not ${listed(others)}.`);
  return best;
}

export function findTable(source: ListSource, corrections: Corrections, remarks: Remarks): Table {
  if ('sheets' in source) return tableInWorkbook(source.sheets, corrections, remarks);
  if (!/[^\s,;|]/.test(source.text)) refuse('the list is empty');
  return tableInText(source.text.replace(/(?![\t\r\n])\p{Cc}{1,512}\s*$/u, ''), corrections);
}
