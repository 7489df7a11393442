import { fixingGapsIn } from '../../../harness/placements/fixing-gaps';
import { EPSILON } from '../../../harness/topology/topology';
import { mm } from '../../../wording';
import type { Rule } from '../../rule';

export const clipSpacing: Rule = {
  name: 'clip-spacing',
  severity: 'warning',
  title: 'Fixings too far apart',
  *inFile(file, { limits }) {
    const maxGapMm = limits.clipSpacingMm;
    if (maxGapMm === undefined) return;
    for (const { parts, segment, mm: gapMm } of fixingGapsIn(file))
      if (gapMm > maxGapMm + EPSILON)
        yield {
          element: segment,
          message: `"${parts[0].name}" and "${parts[1].name}" are ${mm(gapMm)} apart, by way of segment "${segment.name}"; the limit is ${mm(maxGapMm)}. Place a fixing between them.`,
        };
  },
};
