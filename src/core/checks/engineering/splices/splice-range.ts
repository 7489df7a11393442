import { receptionRange } from '../../../harness/splices/reception-ranges';
import { sidesOf } from '../../../harness/splices/splice-sides';
import { PAUSE, type Rule } from '../../rule';
import { splicesIn } from '../shared/contents';

export const spliceRange: Rule = {
  name: 'splice-range',
  severity: 'warning',
  title: "A splice's side outside its reception's range",
  *inFile(file, { workspace }) {
    for (const splice of splicesIn(file)) {
      yield PAUSE;
      if (!splice.receptions.some((reception) => receptionRange(workspace, splice, reception))) continue;
      const sides = sidesOf(workspace, splice);
      const hasOpenSides = sides.some(({ reception, wires }) => !reception && wires.length > 0);
      for (const { reception, wires, areaMm2: area, warnings } of sides) {
        // An empty side may hold one of the wires that have no side yet, which `unfinished-splice` reports.
        if (wires.length === 0 && hasOpenSides) continue;
        const advice =
          wires.length === 0
            ? 'Connect a wire to it.'
            : area === undefined
              ? "Check the wires' cross-sections."
              : 'Move a wire to another side or splice, or choose another part.';
        for (const warning of warnings)
          yield {
            element: splice.part,
            severity: area ? 'warning' : 'info',
            message: `Side "${reception!.name}" of splice "${splice.name}": ${warning} ${advice}`,
          };
      }
    }
  },
};
