import { hasEmptyPath } from '../../../harness/routes/routes';
import { unique } from '../../../lists';
import { ofClass } from '../../../model/vec';
import { quotedNames } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { routedText, severityFor } from '../shared/routings';

export const mandatorySegment: Rule = {
  name: 'mandatory-segment',
  severity: 'error',
  title: 'A routing that leaves out a mandatory segment',
  *inFile(file) {
    for (const routing of file.all('Routing')) {
      yield PAUSE;
      const mandatory = ofClass(routing.refs('MandatorySegment'), 'TopologySegment');
      if (mandatory.length === 0 || hasEmptyPath(routing)) continue;
      const passed = new Set(routing.child('Path')!.refs('Segment'));
      const missed = unique(mandatory).filter((segment) => !passed.has(segment));
      if (missed.length > 0)
        yield {
          element: routing,
          severity: severityFor(routing),
          message: `The routing of ${routedText(routing)} must pass ${quotedNames(missed, 4)}, but does not. Route it again, or change its mandatory segments.`,
        };
    }
  },
};
