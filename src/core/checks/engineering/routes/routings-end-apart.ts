import { partOf, placementsOf } from '../../../harness/parts/parts';
import { placedPositionsOf, routesOf } from '../../../harness/routes/routes';
import { outerEndsOf, wireEndsIn, wireName, wireOf } from '../../../harness/wires/wires';
import { groupBy, minBy, present, unique } from '../../../lists';
import { listed } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

export const routingsEndApart: Rule = {
  name: 'routings-end-apart',
  severity: 'warning',
  title: 'A connector whose wires end in different places',
  *inFile(file) {
    for (const role of file.all('ConnectorHousingRole')) {
      yield PAUSE;
      const part = partOf(role);
      const outlets = role.ref('ConnectorHousingSpecification')?.children('SegmentConnectionPoint') ?? [];
      if (!part || role.parent !== part || outlets.length > 1 || placementsOf(part).length > 0) continue;
      const ends = wireEndsIn(part).filter(
        (end) => placedPositionsOf(end).length === 0 && outerEndsOf(wireOf(end)).includes(end),
      );
      const routes = ends
        .map(wireOf)
        .flatMap((wire) => routesOf(wire).map(({ from, to }) => ({ wire, nodes: present([from.node, to.node]) })));
      const byNode = groupBy(
        routes.flatMap((route) => unique(route.nodes)),
        (node) => node,
      );
      const [commonestNode] = minBy(byNode, ([, arrivals]) => -arrivals.length) ?? [];
      if (!commonestNode) continue;
      const strays = routes.filter(({ nodes }) => !nodes.includes(commonestNode));
      if (strays.length > 0)
        yield {
          element: part,
          message: `"${part.name}" is not placed, and its wires disagree on where it is: the routing of ${listed(unique(strays.map(({ wire }) => `"${wireName(wire)}"`)), 4)} does not end at node "${commonestNode.name}", as the others do. Place it, and route its wires again.`,
        };
    }
  },
};
