import { waypointsOf } from '../../../harness/routes/route-plans';
import { recordRoute } from '../../../harness/routes/stops';
import { breakIn, completedPath } from '../../../harness/topology/path-gaps';
import { walkBetween } from '../../../harness/topology/walks';
import { passesAll } from '../../../harness/topology/waypoints';
import { wiresRoutedBy, type Wire } from '../../../harness/wires/wires';
import { quotedNames } from '../../../wording';
import type { Rule } from '../../rule';
import { pathRepair } from '../shared/repairs';
import { brokenRoutingsIn, readRoutingsTask, routedText, severityFor } from '../shared/routings';

export const routingGap: Rule = {
  name: 'routing-gap',
  severity: 'error',
  title: 'A routing with a gap',
  repair: 'Close the gap',
  prepareTask: readRoutingsTask,
  *inFile(file) {
    for (const { routing, segments, places, ordered } of brokenRoutingsIn(file)) {
      if (ordered) continue;
      const [a, b] = breakIn(segments)!;
      const [from, to] = places.map((positions) => (positions.length === 1 ? positions[0] : undefined));
      const direct = from && to && !routing.flag('SpecialRouted') ? completedPath(segments, from, to) : undefined;
      const walk = direct && walkBetween(direct, from!, to!);
      const missesTap = (wire: Wire): boolean => !!walk && !passesAll(walk, waypointsOf(recordRoute(wire, routing)));
      const mended = wiresRoutedBy(routing).some(missesTap) ? undefined : direct;
      const advice = mended
        ? `Add ${quotedNames(
            mended.filter((each) => !segments.includes(each)),
            4,
          )}.`
        : 'Route it again.';
      yield {
        element: routing,
        severity: severityFor(routing),
        message: `The routing of ${routedText(routing)} has a gap between segments "${a.name}" and "${b.name}", so its length is unknown. ${advice}`,
        repair: pathRepair(routing, mended),
      };
    }
  },
};
