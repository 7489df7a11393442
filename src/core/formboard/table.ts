import { sum } from '../lists';
import { flatMapTask, type Task } from '../task';
import { label } from './callouts';
import { textWidth, wrapped } from './lettering';
import { boxAt, INK, moved, path, rectangle, text, type ShapeGroup, type SheetShape } from './sheet';

export interface SheetTable {
  title: string;
  subtitle?: string;
  columns: string[];
  rows: (string | undefined)[][];
  /** For each column, whether it holds numbers, which are set flush right. */
  isNumeric?: boolean[];
  /** An SVG symbol. */
  picture?: Uint8Array;
}

const [SIZE, LINE, PAD, WIDEST, PICTURE] = [2.8, 3.4, 1.2, 95, 18];
const RULE = { stroke: INK.rule, width: 0.13 };

/** Columns with nothing in them are left out. */
export function tableBlock({ title, subtitle, columns, rows, isNumeric, picture }: SheetTable): ShapeGroup {
  const used = [...columns.keys()].filter((i) => rows.some((row) => row[i]));
  const cells = (used.length > 0 ? [columns, ...rows] : []).map((row) =>
    used.map((i) => wrapped(row[i] ?? '', SIZE, WIDEST)),
  );
  const widths = used.map(
    (_, i) => 2 * PAD + Math.max(...cells.flatMap((row, r) => row[i]!.map((line) => textWidth(line, SIZE, r === 0)))),
  );
  const heading = label([title, 4, INK.black, true], [subtitle, SIZE, INK.grey]);
  const width = Math.max(sum(widths), heading.width + 2 * PAD + (picture ? PICTURE + PAD : 0));
  const top = Math.max(heading.height, picture ? PICTURE : 0) + 2 * PAD;
  const shapes: SheetShape[] = [
    rectangle('tables', boxAt([0, 0], { width, height: top }), { ...RULE, fill: '#eef1f5' }),
    ...moved(heading.shapes, [PAD, PAD]),
  ];
  if (picture)
    shapes.push({ kind: 'picture', layer: 'tables', at: [width - PICTURE - PAD, PAD], size: PICTURE, bytes: picture });
  const lefts = widths.map((_, i) => sum(widths.slice(0, i)));
  let y = top;
  cells.forEach((row, r) => {
    if (r > 0)
      shapes.push(
        path(
          'tables',
          [
            [0, y],
            [width, y],
          ],
          RULE,
        ),
      );
    row.forEach((lines, i) =>
      lines.forEach((line, k) => {
        const indent = r > 0 && isNumeric?.[used[i]!] ? widths[i]! - PAD - textWidth(line, SIZE) : PAD;
        if (line) shapes.push(text('tables', [lefts[i]! + indent, y + 3.1 + k * LINE], line, SIZE, INK.black, r === 0));
      }),
    );
    y += Math.max(...row.map((lines) => lines.length)) * LINE + 0.9;
  });
  for (const x of lefts.slice(1))
    shapes.push(
      path(
        'tables',
        [
          [x, top],
          [x, y],
        ],
        RULE,
      ),
    );
  shapes.push(rectangle('tables', boxAt([0, 0], { width, height: y })));
  return { width, height: y, shapes: shapes.map((shape) => ({ ...shape, layer: 'tables' })) };
}

/** Splits a long table into several. */
export function splitTable(table: SheetTable, most = 40): SheetTable[] {
  const count = Math.ceil(table.rows.length / most);
  return Array.from({ length: count }, (_, i) => ({
    ...table,
    title: count > 1 ? `${table.title} (${i + 1} of ${count})` : table.title,
    rows: table.rows.slice(i * most, (i + 1) * most),
  }));
}

/** Packs the tables in reading order: down a column while they fit, then to the right, then in a new row. */
export function* packTablesTask(blocks: readonly ShapeGroup[], width: number): Task<ShapeGroup> {
  const GAP = 8;
  const tallest = blocks.reduce((most, block) => Math.max(most, block.height), 0);
  let [x, y, top, right, bottom] = [0, 0, 0, -GAP, 0];
  const shapes = yield* flatMapTask(blocks, (block) => {
    if (y + block.height > top + tallest || x + block.width > width) [x, y] = [right + GAP, top];
    if (x > 0 && x + block.width > width) [x, y, top, right] = [0, bottom + GAP, bottom + GAP, 0];
    const own = moved(block.shapes, [x, y]);
    [right, bottom] = [Math.max(right, x + block.width), Math.max(bottom, y + block.height)];
    y += block.height + GAP;
    return own;
  });
  return { width, height: bottom, shapes };
}
