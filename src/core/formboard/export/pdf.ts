// Pages as vector PDF. This file and its library are loaded on first use.
import { PDFDocument, PDFHexString, PDFName, PDFNumber, PrintScaling, StandardFonts } from '@cantoo/pdf-lib';
import { figure } from '../../wording';
import { oneLine, replacementNotes } from '../lettering';
import {
  boxAt,
  byLayer,
  channelsOf,
  type PathShape,
  type SheetShape,
  type FormboardSheet,
  type TextShape,
  type ExportedSheet,
} from '../sheet';
import { pagesOf, type Page, type Tiling } from './tiles';

const POINTS_PER_MM = 72 / 25.4;
/** PDF readers accept no larger page, unless it has a larger unit. */
const MOST_POINTS = 14_400;
const LOOKALIKES: Record<string, string> = {
  '−': '-',
  '≠': '!=',
  Ł: 'L',
  ł: 'l',
  Đ: 'D',
  đ: 'd',
  ı: 'i',
  μ: 'µ',
  '⌀': 'Ø',
};

const numbers = (values: readonly number[], decimals = 4): string =>
  values.map((value) => figure(value, decimals)).join(' ');
const colourOf = (colour: string): string =>
  numbers(
    channelsOf(colour).map((value) => value / 255),
    3,
  );
const unicode = (text: string): string => PDFHexString.fromText(text).toString();

function pathOperators({ points, isClosed, stroke, fill, width = 0, dash = [], segment }: PathShape): string {
  const pen = `${fill ? `${colourOf(fill)} rg ` : ''}${stroke ? `${colourOf(stroke)} RG ${width} w [${dash.join(' ')}] 0 d ` : ''}`;
  const course = points.map((point, i) => `${numbers(point, segment ? 4 : 2)} ${i === 0 ? 'm' : 'l'}`).join(' ');
  const painted = `${pen}${course} ${isClosed ? 'h ' : ''}${fill ? (stroke ? 'B' : 'f') : 'S'}`;
  return segment ? `/Segment <</Name ${unicode(segment.name)}>> BDC ${painted} EMC` : painted;
}

export async function writePdf(sheet: FormboardSheet, tiling?: Tiling): Promise<ExportedSheet> {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.setTitle(oneLine(sheet.title));
  document.setCreator('VecLoom');
  document.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const fonts = [StandardFonts.Helvetica, StandardFonts.HelveticaBold].map((name) => document.embedStandardFont(name));
  const known = new Set(fonts[0]!.getCharacterSet().map((code) => String.fromCodePoint(code)));
  const replaced = new Map<string, string>();
  const shown = (character: string): string => {
    if (known.has(character)) return character;
    const base = character.normalize('NFD')[0]!;
    const other = LOOKALIKES[character] ?? (known.has(base) && /\p{L}/u.test(base) ? base : '?');
    if (character !== '−') replaced.set(character, other);
    return other;
  };
  const textOperators = ({ text, at, size, colour, isBold }: TextShape): string => {
    const [words, font] = [[...text].map(shown).join(''), Number(!!isBold)];
    const painted = `BT ${colourOf(colour)} rg /F${font} ${figure(size)} Tf 1 0 0 -1 ${numbers(at, 2)} Tm ${fonts[font]!.encodeText(words).toString()} Tj ET`;
    // Searching and copying still find the real text.
    return words === text ? painted : `/Span <</ActualText ${unicode(text)}>> BDC ${painted} EMC`;
  };
  const operators = (shapes: readonly SheetShape[]): string =>
    byLayer(shapes)
      .flatMap(([, own]) => own)
      .map((shape) =>
        shape.kind === 'path' ? pathOperators(shape) : shape.kind === 'text' ? textOperators(shape) : '',
      )
      .join('\n');

  const { width, height } = sheet;
  const whole: Page = {
    width,
    height,
    annotations: [],
    view: { shapes: sheet.shapes, origin: [0, 0], factor: 1, clip: boxAt([0, 0], sheet) },
  };
  const unit = tiling ? 1 : Math.ceil((Math.max(width, height) * POINTS_PER_MM) / MOST_POINTS);
  const perMm = POINTS_PER_MM / unit;
  for (const { view, annotations, ...size } of tiling ? pagesOf(sheet, tiling) : [whole]) {
    const { node } = document.addPage([size.width * perMm, size.height * perMm]);
    if (unit > 1) node.set(PDFName.of('UserUnit'), PDFNumber.of(unit));
    fonts.forEach((font, i) => node.setFontDictionary(PDFName.of(`F${i}`), font.ref));
    const { clip, factor, origin } = view;
    const content = [
      `q ${numbers([perMm, 0, 0, -perMm, 0, size.height * perMm], 9)} cm 1 j`,
      `q ${numbers([clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top])} re W n`,
      `${numbers([factor, 0, 0, factor, ...origin], 6)} cm`,
      operators(view.shapes),
      'Q',
      operators(annotations),
      'Q',
    ];
    node.addContentStream(document.context.register(document.context.flateStream(content.join('\n'))));
  }
  const notes = replacementNotes("The PDF's font", replaced);
  if (unit > 1)
    notes.push(
      `The sheet is over 5080 mm long, so the PDF uses a page unit of ${unit}. A reader that ignores it shows 1:${unit}; check the scale bar.`,
    );
  return { bytes: await document.save(), notes };
}
