// KBL has no fields for a protection's sizes, and some tools put the winding in its type. Instructions state them instead.
import type { Draft } from '../../document/draft';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { parseNumber } from '../../model/numbers';
import { mmPerNamed, roundOff } from '../../model/units';
import type { Conversion } from '../conversion';
import { textMeans } from '../free-text';
import type { Kbl } from '../source/source';
import { inMillimetres } from '../values';

export type ProtectionKind = 'Tape' | 'CorrugatedPipe' | 'Tube' | 'WireProtection';

/** The instruction types for each VEC field, in lower case and with letters only. */
const KIND = ['type', 'kind', 'typ', 'protectiontype', 'insulationtype', 'parttype', 'groupname'];
const TAPE_SIZES = {
  Width: ['width', 'tapewidth', 'breite', 'bandbreite'],
  Thickness: ['sectionthickness', 'thickness', 'tapethickness', 'dicke', 'staerke'],
};
const TUBE_SIZES = {
  InnerDiameter: ['innerdiameter', 'insidediameter', 'internaldiameter', 'bore', 'innendurchmesser'],
  OuterDiameter: ['outerdiameter', 'outsidediameter', 'externaldiameter', 'aussendurchmesser'],
  WallThickness: ['sectionthickness', 'wallthickness', 'thickness', 'wandstaerke', 'wanddicke'],
};
const SIZES = { Tape: TAPE_SIZES, Tube: TUBE_SIZES, CorrugatedPipe: TUBE_SIZES, WireProtection: {} };

function kindNamed(text: string | undefined): ProtectionKind | undefined {
  if (textMeans(text, 'tape')) return 'Tape';
  if (textMeans(text, 'corrugated')) return 'CorrugatedPipe';
  return textMeans(text, 'tube') ? 'Tube' : undefined;
}

/** Reads "19", "0,3 mm" and "0.75 inch". A bare number is in millimetres. */
function millimetresIn(text: string | undefined): number | undefined {
  const [, amount, unit] = /^([\d.,]+)\s*(.*)$/.exec(text ?? '') ?? [];
  const mm = (parseNumber(amount?.replace(',', '.')) ?? 0) * (unit ? (mmPerNamed(unit) ?? 0) : 1);
  return mm > 0 ? roundOff(mm) : undefined;
}

function instructionsOf(owner: Kbl, types: readonly string[]): Kbl[] {
  const plain = (text = ''): string =>
    text
      .toLowerCase()
      .replace('ä', 'ae')
      .replace('ß', 'ss')
      .replace(/[^a-z]/g, '');
  return [...owner.children('Processing_information'), ...owner.children('Installation_information')].filter((each) =>
    types.includes(plain(each.peek('Instruction_type'))),
  );
}

/** What the part's own instructions say, or else what all of its occurrences that say anything agree on. */
function instructed<T>(
  c: Conversion,
  part: Kbl,
  types: readonly string[],
  read: (text: string | undefined) => T | undefined,
): T | undefined {
  const valueOf = (instruction: Kbl): T | undefined => read(instruction.peek('Instruction_value'));
  const own = instructionsOf(part, types);
  const all = [...own, ...c.occurrencesOf(part).flatMap((occurrence) => instructionsOf(occurrence, types))];
  const [ownValues, values] = [unique(present(own.map(valueOf))), unique(present(all.map(valueOf)))];
  if (values.length > 1)
    c.noteOn(
      part.peek('Part_number'),
      "Instructions disagree on a protection's kind or size, so only the part's own count",
    );
  const [value] = values.length === 1 ? values : ownValues.length === 1 ? ownValues : [];
  for (const each of all) if (value !== undefined && valueOf(each) === value) each.isUnderstood = true;
  return value;
}

function kindOf(c: Conversion, part: Kbl): ProtectionKind {
  const typed = kindNamed(part.peek('Protection_type'));
  const agreeing = (text: string | undefined): ProtectionKind | undefined =>
    typed && kindNamed(text) !== typed ? undefined : kindNamed(text);
  return instructed(c, part, KIND, agreeing) ?? typed ?? 'WireProtection';
}

export const protectionKindOf = (c: Conversion, part: Kbl): ProtectionKind => c.cached(kindOf, part);

/** The size fields of the part's specification. */
export function protectionSizesOf(c: Conversion, part: Kbl): Record<string, Draft<V.NumericalValue>> {
  const sizes = Object.entries<string[]>(SIZES[protectionKindOf(c, part)]).flatMap(([field, types]) => {
    const mm = instructed(c, part, types, millimetresIn);
    return mm === undefined ? [] : [[field, inMillimetres(mm)] as const];
  });
  return Object.fromEntries(sizes);
}
