// The lengths that a file states for one use of a tube or tape.
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { kindOf, roleOf, type Part } from '../parts/parts';
import { LENGTH_SLACK_MM } from '../topology/length-tolerances';

export const isTape = (part: Part): boolean => kindOf(part) === 'tape' || !!roleOf(part, 'TapeRole');

/** Files write 0 for a length that they do not know. */
const isGiven = (value: Vec<V.NumericalValue>): boolean => (lengthMm(value) ?? 0) > 0;

export const materialLengthsOf = (part: Part): Vec<V.NumericalValue>[] =>
  present(
    roleOf(part, 'WireProtectionRole')
      ?.children('MaterialLength')
      .map((each) => each.child('LengthValue')) ?? [],
  ).filter(isGiven);

export const protectionLengthOf = (part: Part): Vec<V.NumericalValue> | undefined =>
  present([roleOf(part, 'WireProtectionRole')?.child('ProtectionLength')]).find(isGiven);

/**
 * ProtectionLength should be what a tape covers, but some tools write there what comes off the roll. That shows in a
 * length above the covered one.
 */
export const isLengthOffRoll = (part: Part, coveredMm: number): boolean =>
  isTape(part) &&
  materialLengthsOf(part).length === 0 &&
  (lengthMm(protectionLengthOf(part)) ?? 0) > coveredMm + LENGTH_SLACK_MM;
