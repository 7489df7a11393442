/** A measure for people to read: no trailing zeros, no exponent. */
export function figure(value: number, decimals = 2): string {
  return String(Number(value.toFixed(decimals)));
}

export function mm(value: number | undefined, decimals = 2): string {
  return value === undefined ? 'unknown' : `${figure(value, decimals)} mm`;
}

export function mm2(value: number | undefined): string {
  return value === undefined ? 'unknown' : `${figure(value)} mm²`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function listed(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

const collator = new Intl.Collator('en', { numeric: true });
/** The decimals of a size: after a lone 0, in a number that follows a space or a hyphen, or before "mm". */
const DECIMALS = /(?<=(?:(?<![\d.])0|[\s-]\d+)\.)\d+(?!\.?\d)|(?<=\d\.)\d+(?= ?mm)/g;
const padded = (name: string): string =>
  name.includes('.') ? name.replace(DECIMALS, (digits) => digits.padEnd(6, '0')) : name;

/** W2 comes before W10 and X1.2 before X1.10, but FLRY-0.35 before FLRY-0.5. */
export const compareNames = (a: string, b: string): number => collator.compare(padded(a), padded(b));
