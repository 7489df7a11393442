// Reads a workbook by ECMA-376 with libxml2, and none of the code that wrote it.
import { unzip } from './archives';
import { parseXml } from './libxml2';

const NAMESPACE = { s: 'http://schemas.openxmlformats.org/spreadsheetml/2006/main' };
const textOf = (element) =>
  element.text().replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

/** Each sheet's rows by its name. A formula reads as `{formula}`, an error as `{error}`, an empty cell as null. */
export function readWorkbook(bytes) {
  const files = unzip(bytes);
  const find = (path, query) => (files[path] ? parseXml(files[path]).find(query, NAMESPACE) : []);
  const strings = find('xl/sharedStrings.xml', '//s:si').map(textOf);
  const valueOf = (cell) => {
    if (cell?.get('s:f', NAMESPACE)) return { formula: cell.text() };
    if (!cell?.text()) return null;
    const type = cell.attr('t')?.value() ?? 'n';
    if (type === 'e') return { error: cell.text() };
    return { n: Number(cell.text()), s: strings[cell.text()], b: cell.text() === '1', inlineStr: textOf(cell) }[type];
  };
  const sheets = find('xl/workbook.xml', '//s:sheet').map((sheet) => {
    const [link] = find('xl/_rels/workbook.xml.rels', `//*[@Id="${sheet.attr('id').value()}"]`);
    const rows = find(`xl/${link.attr('Target').value()}`, '//s:row');
    const letters = rows[0].find('s:c', NAMESPACE).map((cell) => cell.attr('r').value().slice(0, -1));
    const cellsOf = (row) => letters.map((letter) => row.get(`s:c[@r="${letter}${row.attr('r').value()}"]`, NAMESPACE));
    return [sheet.attr('name').value(), rows.map((row) => cellsOf(row).map(valueOf))];
  });
  return Object.fromEntries(sheets);
}
