import { limitFaultsOf, type SpliceLimits } from '../../../harness/splices/splice-limits';
import { PAUSE, type Rule } from '../../rule';
import { splicesIn } from '../shared/contents';

function ruleFor(limit: keyof SpliceLimits, name: string, title: string, advice: string): Rule {
  return {
    name,
    severity: 'warning',
    title,
    *inFile(file, { workspace, limits }) {
      if (limits[limit] === undefined) return;
      for (const splice of splicesIn(file)) {
        yield PAUSE;
        for (const { text } of limitFaultsOf(workspace, splice, { [limit]: limits[limit] }))
          yield { element: splice.part, message: `Splice "${splice.name}" ${text}. ${advice}` };
      }
    },
  };
}

export const spliceWireCount = ruleFor(
  'maxWiresPerSide',
  'splice-wire-count',
  'Too many wires on one side of a splice',
  'Move the splice, or move a wire to another side or splice.',
);

export const spliceSideRatio = ruleFor(
  'maxSideRatio',
  'splice-side-ratio',
  'A splice whose sides differ too much in cross-section',
  'Move the splice, or move a wire to the other side.',
);

export const spliceWireRatio = ruleFor(
  'maxWireRatio',
  'splice-wire-ratio',
  'A splice whose wires differ too much in cross-section',
  'Choose a thicker wire for the thin one, or use two splices.',
);
