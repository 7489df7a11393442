// How wide text is in Helvetica and Arial, and what to say of characters that a format lacks.
import { listed } from '../wording';

export const FONT = 'Arial, Helvetica, "Liberation Sans", sans-serif';

/** The widths of the characters from the space to the tilde, in thousandths of the font size. */
// prettier-ignore
const WIDTHS = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
  556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const OTHERS: Record<string, number> = { '·': 333, '²': 333, '±': 584, '−': 584, '×': 584, Ø: 778, ß: 611 };
/**
 * A bold character is at most this much wider than the regular one. A quote or a caret is at most twice as much wider.
 */
const BOLDER = 64;

/** The result is never too small. A letter of another script counts as a little wider than it is high. */
export function textWidth(text: string, size: number, isBold = false): number {
  let total = 0;
  for (const character of text) {
    const accented = (): number => Math.max(WIDTHS[character.normalize('NFD').charCodeAt(0) - 32] ?? 1050, 278);
    total +=
      (WIDTHS[character.charCodeAt(0) - 32] ?? OTHERS[character] ?? accented()) +
      (isBold ? ('"^'.includes(character) ? 2 : 1) * BOLDER : 0);
  }
  return (total * size) / 1000;
}

/** Puts the text on one line. A character that no format can hold becomes the visible replacement character. */
export function oneLine(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Breaks after a space or a separator where there is one, and loses nothing. */
export function wrapped(text: string, size: number, width: number, isBold = false): string[] {
  const lines = [''];
  let used = 0;
  for (const word of oneLine(text).split(/(?<=[ /_])/)) {
    for (const piece of textWidth(word, size, isBold) > width ? [...word] : [word]) {
      const own = textWidth(piece, size, isBold);
      if (used > 0 && used + own > width) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += piece;
      used += own;
    }
  }
  return lines.map((line) => line.trimEnd());
}

export function replacementNotes(format: string, replaced: ReadonlyMap<string, string>): string[] {
  const changes = [...replaced].map(([from, to]) => `${from} by ${to}`);
  return changes.length > 0
    ? [`${format} lacks some characters, and replaced ${listed(changes, 40)}. SVG keeps them all.`]
    : [];
}
