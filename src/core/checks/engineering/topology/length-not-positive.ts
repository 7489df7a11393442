import { dmuTargetMm } from '../../../harness/lengths/dmu-length';
import { partOf, type Part } from '../../../harness/parts/parts';
import { isSpotTape } from '../../../harness/placements/fixed-lengths';
import { coveredMm, onWaysOf } from '../../../harness/placements/on-way-placements';
import { wholeLengthsOf, isDmu, wireName } from '../../../harness/wires/wires';
import type * as V from '../../../model/classes.generated';
import { lengthMm } from '../../../model/units';
import type { Vec } from '../../../model/vec';
import { mm } from '../../../wording';
import { PAUSE, type Problem, type Rule } from '../../rule';
import { wireElementsIn } from '../shared/contents';

const lengthText = (type: string | undefined): string =>
  !type ? 'length' : /length$/i.test(type) ? type : `${type} length`;

/** Zero is only a warning, because it often stands for a length that is not known yet. */
function checkLength(element: Vec<unknown>, value: Vec<V.NumericalValue> | undefined, what: () => string): Problem[] {
  const length = lengthMm(value);
  if (!value || length === undefined || length > 0) return [];
  const severity = length < 0 ? 'error' : 'warning';
  return [{ element, row: value.row, severity, message: `${what()} is ${mm(length)}. Enter its true length.` }];
}

/** Such a protection's length of 0 is true, and `empty-protection` names the cause. */
const coversNothing = (part: Part): boolean =>
  !isSpotTape(part) && onWaysOf(part).length > 0 && onWaysOf(part).every((each) => coveredMm(each) === 0);

export const lengthNotPositive: Rule = {
  name: 'length-not-positive',
  severity: 'error',
  title: 'A length of zero or less',
  *inFile(file) {
    for (const segment of file.all('TopologySegment')) {
      yield PAUSE;
      for (const stated of segment.children('LengthInformation'))
        yield* checkLength(
          segment,
          stated.child('Length'),
          () => `The ${lengthText(stated.text('Classification'))} of segment "${segment.name}"`,
        );
    }
    for (const wire of wireElementsIn(file)) {
      yield PAUSE;
      for (const stated of wholeLengthsOf(wire)) {
        // A bridge within one connector passes no segment.
        if (isDmu(stated) && lengthMm(stated.child('LengthValue')) === 0 && !dmuTargetMm(wire)) continue;
        yield* checkLength(
          wire,
          stated.child('LengthValue'),
          () => `The ${lengthText(stated.text('LengthType'))} of wire "${wireName(wire)}"`,
        );
      }
    }
    for (const role of file.all('WireProtectionRole')) {
      yield PAUSE;
      const part = partOf(role);
      if (part && lengthMm(role.child('ProtectionLength')) === 0 && coversNothing(part)) continue;
      const owner = part ?? role;
      yield* checkLength(owner, role.child('ProtectionLength'), () => `The length of "${owner.name}"`);
    }
  },
};
