// The version that follows another, in the scheme that it already has.

function nextLetters(letters: string): string {
  const [head, last] = [letters.slice(0, -1), letters.slice(-1)];
  if (!/z/i.test(last)) return head + String.fromCharCode(last.charCodeAt(0) + 1);
  const first = last === 'Z' ? 'A' : 'a';
  return (head ? nextLetters(head) : first) + first;
}

/** Increments the one or two letters that end the version, or else its last number. A longer word is not a counter. */
export function nextVersion(version: string | undefined): string {
  if (!version) return '1';
  const letters = /(?<!\p{L})([A-Z]{1,2}|[a-z]{1,2})$/u;
  if (letters.test(version)) return version.replace(letters, nextLetters);
  if (!/\d/.test(version)) return `${version}.1`;
  return version.replace(/\d+(?=\D*$)/, (digits) => String(BigInt(digits) + 1n).padStart(digits.length, '0'));
}

/** The file name, without its extension, for the next version. Both "door_A" and "door" become "door_B". */
export function stemForVersion(stem: string, old: string | undefined, next: string): string {
  const safe = (version: string): string => version.replace(/[^\p{L}\d.-]+/gu, '-');
  const head = old && stem.toLowerCase().endsWith(safe(old).toLowerCase()) ? stem.slice(0, -safe(old).length) : '';
  return (/(_|[_ -]v)$/i.test(head) ? head : `${stem}_`) + safe(next);
}
