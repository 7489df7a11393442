/** Formats a number for people, without trailing zeros. */
export function figure(value: number, decimals = 2): string {
  return String(Number(value.toFixed(decimals)));
}

export function mm(value: number | undefined, decimals = 2): string {
  return value === undefined ? 'unknown' : `${figure(value, decimals)} mm`;
}

export function mm2(value: number | undefined): string {
  return value === undefined ? 'unknown' : `${figure(value)} mm²`;
}

/** Gives "1 wire" or "3 wires". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Gives "A, B, C", or "A, B and 5 more" for more than `most` names. */
export function listed(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** `listed`, with each name in quotes. */
export const quotedList = (names: readonly string[], most?: number): string =>
  listed(
    names.map((name) => `"${name}"`),
    most,
  );

export const quotedNames = (elements: readonly { name: string }[], most?: number): string =>
  quotedList(
    elements.map(({ name }) => name),
    most,
  );

const collator = new Intl.Collator('en', { numeric: true });
/** Matches the decimals of a size: after a lone 0, in a number that follows a space or a hyphen, or before "mm". */
const DECIMALS = /(?<=(?:(?<![\d.])0|[\s-]\d+)\.)\d+(?!\.?\d)|(?<=\d\.)\d+(?= ?mm)/g;
const padDecimals = (name: string): string =>
  name.includes('.') ? name.replace(DECIMALS, (digits) => digits.padEnd(6, '0')) : name;

/** W2 comes before W10 and X1.2 before X1.10, but FLRY-0.35 before FLRY-0.5. */
export const compareNames = (a: string, b: string): number => collator.compare(padDecimals(a), padDecimals(b));
