import { tightBendsOf } from '../../../harness/bundles/bends';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

export const bendRadius: Rule = {
  name: 'bend-radius',
  severity: 'warning',
  title: 'A bend that is too tight for a wire',
  *inFile(file, { workspace }) {
    if (!file.all('WireElementSpecification').some((each) => each.child('MinBendRadiusStatic')) && !workspace.isPackage)
      return;
    for (const segment of file.all('TopologySegment')) {
      yield PAUSE;
      const bends = tightBendsOf(workspace, segment);
      const [worst] = bends;
      if (!worst) continue;
      const { radiusMm, offsetMm, cable, minRadiusMm, isImplied } = worst;
      const bend = isImplied
        ? `has no curve in the file, but its ends suggest a radius of ${mm(radiusMm, 1)}`
        : radiusMm === 0
          ? 'has a corner'
          : `bends with a radius of ${mm(radiusMm, 1)}`;
      const more = bends.length > 1 ? `, the tightest of ${bends.length} bends` : '';
      yield {
        element: segment,
        severity: isImplied ? 'info' : 'warning',
        message: `Segment "${segment.name}" ${bend} at ${mm(offsetMm, 0)}${more}; wire "${cable.name}" needs ${mm(minRadiusMm, 1)}. ${isImplied ? 'Check the bend in CAD' : 'Widen the bend'}, or choose a more flexible wire.`,
      };
    }
  },
};
