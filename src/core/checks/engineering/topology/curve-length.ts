import { curveMismatchOf } from '../../../harness/geometry/course-3d';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

export const curveLength: Rule = {
  name: 'curve-length',
  severity: 'warning',
  title: "A 3D curve that is off its segment's length",
  *inFile(file) {
    for (const segment of file.all('TopologySpecification').flatMap((each) => each.children('TopologySegment'))) {
      yield PAUSE;
      const mismatch = curveMismatchOf(segment);
      if (!mismatch) continue;
      const { curveMm, lengthMm, directMm } = mismatch;
      const conflict =
        directMm === undefined
          ? `its 3D curve is ${mm(curveMm, 1)}. Wires follow the stated length: correct that, or update the curve in CAD`
          : `its nodes are ${mm(directMm, 1)} apart in 3D. Lengthen it, or move a node in CAD`;
      yield { element: segment, message: `Segment "${segment.name}" is ${mm(lengthMm, 1)} long, but ${conflict}.` };
    }
  },
};
