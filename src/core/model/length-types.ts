// The type of a wire length is free text in KBL and an open enumeration in VEC, so each tool spells it its own way.

export const STANDARD_LENGTH_TYPES = ['DMU', 'Drawing', 'Contract', 'Production', 'Functional'] as const;

/** A supplement is something added to a length, and never the length of a wire. */
export type LengthType = (typeof STANDARD_LENGTH_TYPES)[number] | 'Supplement';

const SUPPLEMENT = /supplement|addon|addition|allowance|surplus|extra|zuschlag|zugabe/;
/** Words that say nothing about the type. */
const FILLER = /length|l(ä|ae|a)nge|wire|cable|leitungs?|len$/g;
/** The end of "production length incl. supplement", which is a whole length. */
const QUALIFIER = /(?<=\p{L}\P{L}+)(incl|including|inkl|inklusive|with|mit)\P{L}.*/u;

const SPELLINGS: [LengthType, RegExp][] = [
  ['DMU', /^(dmu|digitalmockup|calculated)$/],
  ['Drawing', /^(drawing|zeichnungs?)$/],
  ['Contract', /^(contract(ual)?|vertrags?)$/],
  ['Production', /^(prod|produ[ck]tions?|manufacturing|fertigungs?|cut|cutting|(zu)?schnitts?|schneide?)$/],
  ['Functional', /^(function(al)?|funktion(s|ale?)?)$/],
];

function typeNamed(text: string): LengthType | undefined {
  const letters = text.replace(/\P{L}/gu, '').replace(FILLER, '');
  return SUPPLEMENT.test(letters) ? 'Supplement' : SPELLINGS.find(([, pattern]) => pattern.test(letters))?.[0];
}

/** What a length type means, whatever its case, separators and language. Undefined for a tool's own type. */
export function lengthTypeOf(text: string | undefined): LengthType | undefined {
  const standard = STANDARD_LENGTH_TYPES.find((type) => type === text);
  if (standard || !text) return standard;
  const lower = text.toLowerCase();
  if (!QUALIFIER.test(lower)) return typeNamed(lower);
  // A DMU or drawing length with add-ons is no longer the length of the route.
  const type = typeNamed(lower.replace(QUALIFIER, ''));
  return type === 'DMU' || type === 'Drawing' ? undefined : type;
}
