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

/** W2 comes before W10. */
export const compareNames = new Intl.Collator('en', { numeric: true }).compare;
