// KBL does not say what a tape's Protection_length is. Some tools write what it covers, and others what it uses up.
import { draft } from '../../document/draft';
import { sum } from '../../lists';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import { measure, mmPerUnit } from '../values';
import { protectionKindOf } from './protection-kinds';

/** Fractions and lengths are rounded, so only this much more than the covered length counts as more. */
const MARGIN = 1.02;

function statedMm(occurrence: Kbl): number {
  const length = occurrence.child('Protection_length');
  return Number(length?.peek('Value_component')) * (mmPerUnit(length?.peekRef('Unit_component')) ?? NaN);
}

const coveredMm = (c: Conversion, occurrence: Kbl): number =>
  sum(
    c.referrers(occurrence, 'Associated_protection').map((area) => {
      const share = Math.abs(Number(area.peek('End_location')) - Number(area.peek('Start_location')));
      return share * (c.cached(segmentLengthOf, area.parent!) ?? NaN);
    }),
  );

/** Whether most of the file's tapes state more than they cover. */
function statesLengthsOffRoll(c: Conversion, root: Kbl): boolean {
  const ratios = root
    .children('Wire_protection')
    .filter((part) => protectionKindOf(c, part) === 'Tape')
    .flatMap((part) => c.occurrencesOf(part))
    .map((occurrence) => statedMm(occurrence) / coveredMm(c, occurrence))
    .filter((ratio) => ratio > 0 && Number.isFinite(ratio));
  return ratios.filter((ratio) => ratio > MARGIN).length > ratios.length / 2;
}

/** In VEC, ProtectionLength is the covered length, and MaterialLength what comes off the roll. */
export function protectionLengthFields(c: Conversion, occurrence: Kbl, part: Kbl) {
  const length = measure(occurrence.child('Protection_length'));
  const isOffRoll = length && protectionKindOf(c, part) === 'Tape' && c.cached(statesLengthsOffRoll, c.root);
  return isOffRoll
    ? { MaterialLength: draft('ProtectionMaterialLength', { LengthValue: length, ValueDetermination: 'Calculated' }) }
    : { ProtectionLength: length };
}
