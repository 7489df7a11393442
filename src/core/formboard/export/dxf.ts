// The sheet as ASCII DXF of release 12, which every CAD program and plotter reads. It has y upwards.
import type { Vector2 } from '../../geometry/vector';
import { figure } from '../../wording';
import { oneLine, replacementNotes } from '../lettering';
import { byLayer, INK, type SheetLayer, type SheetShape, type FormboardSheet, type ExportedSheet } from '../sheet';

type Group = [code: number, value: string | number];

const APPLICATION = 'VECLOOM';
/** AutoCAD's colour numbers; the other layers are black or white, whichever shows. */
const COLOURS: Partial<Record<SheetLayer, number>> = {
  board: 8,
  protections: 42,
  bundles: 8,
  leaders: 8,
  dimensions: 5,
  symbols: 3,
  collisions: 1,
};
/** DXF measures text by its capitals. */
const CAPITAL = 0.716;

function table(name: string, entries: Group[][]): Group[] {
  return [
    [0, 'TABLE'],
    [2, name],
    [70, entries.length],
    ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
    [0, 'ENDTAB'],
  ];
}

const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

// prettier-ignore
function preamble({ width, height }: FormboardSheet, layers: SheetLayer[]): Group[] {
  return [
    ...section('HEADER', [
      [9, '$ACADVER'], [1, 'AC1009'], [9, '$DWGCODEPAGE'], [3, 'ANSI_1252'], [9, '$INSUNITS'], [70, 4], [9, '$MEASUREMENT'], [70, 1],
      [9, '$EXTMIN'], [10, 0], [20, 0], [30, 0], [9, '$EXTMAX'], [10, width], [20, height], [30, 0],
    ]),
    ...section('TABLES', [
      ...table('LTYPE', [
        [[2, 'CONTINUOUS'], [70, 0], [3, 'Solid'], [72, 65], [73, 0], [40, 0]],
        [[2, 'DASHED'], [70, 0], [3, 'Dashed'], [72, 65], [73, 2], [40, 6], [49, 4], [49, -2]],
      ]),
      ...table('LAYER', layers.map((layer) => [[2, layer.toUpperCase()], [70, 0], [62, COLOURS[layer] ?? 7], [6, 'CONTINUOUS']])),
      ...table('STYLE', [[[2, 'STANDARD'], [70, 0], [40, 0], [41, 1], [50, 0], [71, 0], [42, 2.5], [3, 'arial.ttf'], [4, '']]]),
      ...table('APPID', [[[2, 'ACAD'], [70, 0]], [[2, APPLICATION], [70, 0]]]),
    ]),
  ];
}

export function writeDxf(sheet: FormboardSheet): ExportedSheet {
  const replaced = new Map<string, string>();
  const encoded = (text: string): string =>
    oneLine(text).replace(/[^ -~]|[\\^]/gu, (character) => {
      if (character.length === 1) return `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
      replaced.set(character, '?');
      return '?';
    });
  /** A string of extended data holds 255 bytes at most, so a long one goes on in the next. */
  const strings = (text: string): Group[] =>
    (encoded(text).match(/(?:\\U\+.{4}|[^\\]){1,250}/g) ?? [''])
      .flatMap((piece) => (piece.length > 255 ? piece.match(/(?:\\U\+.{4}|[^\\]){1,36}/g)! : piece))
      .map((piece) => [1000, piece]);
  const point = ([x, y]: Vector2): Group[] => [
    [10, x],
    [20, sheet.height - y],
    [30, 0],
  ];

  function entityOf(shape: SheetShape): Group[] {
    if (shape.kind === 'picture') return [];
    const layer: Group = [8, shape.layer.toUpperCase()];
    const red: Group[] = (shape.kind === 'text' ? shape.colour : shape.stroke) === INK.red ? [[62, 1]] : [];
    if (shape.kind === 'text') {
      // Two per cent signs start a control code.
      const words = encoded(shape.text).replace(/%{2,}/g, (signs) => '%%%'.repeat(signs.length));
      return [[0, 'TEXT'], layer, ...red, ...point(shape.at), [40, shape.size * CAPITAL], [1, words]];
    }
    const { segment } = shape;
    const dashed: Group[] = shape.dash ? [[6, 'DASHED']] : [];
    const data: Group[] = segment
      ? [[1001, APPLICATION], ...strings(segment.name), [1040, segment.lengthMm ?? -1]]
      : [];
    return [
      [0, 'POLYLINE'],
      layer,
      ...dashed,
      ...red,
      [66, 1],
      [10, 0],
      [20, 0],
      [30, 0],
      [70, shape.isClosed ? 1 : 0],
      ...data,
      ...shape.points.flatMap((each): Group[] => [[0, 'VERTEX'], layer, ...point(each)]),
      [0, 'SEQEND'],
      layer,
    ];
  }

  const layers = new Map(byLayer(sheet.shapes));
  const entities = [...layers.values()].flatMap((shapes) => shapes.flatMap(entityOf));
  const groups: Group[] = [...preamble(sheet, [...layers.keys()]), ...section('ENTITIES', entities), [0, 'EOF']];
  const text = groups
    .map(([code, value]) => `${code}\r\n${typeof value === 'number' ? figure(value, 4) : value}\r\n`)
    .join('');
  return { bytes: new TextEncoder().encode(text), notes: replacementNotes('DXF', replaced) };
}
