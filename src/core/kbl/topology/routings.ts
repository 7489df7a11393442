// KBL routes each connection. VEC routes a whole wire, and reads several routings of one wire as variants.
import { draft, type Draft } from '../../document/draft';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { refTo, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { localisedTexts, propertiesOf, property } from '../values';
import { connectionCondition } from '../variants/connection-modules';
import { segmentIds } from './topology';

/** One routing, or the joined routings of a wire's consecutive stretches. */
interface Route {
  routings: Kbl[];
  segments: Kbl[];
}

const nodesOf = (segment: Kbl): (Kbl | undefined)[] => [segment.peekRef('Start_node'), segment.peekRef('End_node')];

/** Joins the paths into one that starts at `from`, reversing them as needed. Returns nothing if they do not meet. */
function joinPaths(paths: readonly Kbl[][], from: Kbl | undefined): Kbl[] | undefined {
  const [path, ...rest] = paths;
  if (!path) return [];
  for (const directed of path.length > 1 ? [path, [...path].reverse()] : [path]) {
    const end = directed.reduce((node: Kbl | undefined, segment) => {
      const [a, b] = nodesOf(segment);
      return node === a ? b : node === b ? a : undefined;
    }, from);
    const onward = end && joinPaths(rest, end);
    if (onward) return [...directed, ...onward];
  }
  return undefined;
}

/** The range of positions on the wire that the connections cover. */
function wireRangeOf(connections: readonly Kbl[]): { from: number; to: number } {
  const extremities = connections.flatMap((connection) => connection.children('Extremities'));
  const positions = extremities.map((extremity) => Number(extremity.peek('Position_on_wire')));
  return { from: Math.min(...positions), to: Math.max(...positions) };
}

/** Returns undefined if the routings of stretches do not make one route of the whole wire. */
function joinStretches(connections: readonly Kbl[], routes: Route[]): Route[] | undefined {
  const whole = wireRangeOf(connections);
  const stretches = routes
    .map((route) => ({ route, ...wireRangeOf(route.routings[0]!.peekRefs('Routed_wire')) }))
    .filter(({ from, to }) => from > whole.from || to < whole.to)
    .sort((a, b) => a.from - b.from);
  if (stretches.length === 0) return routes;

  const isCovered =
    stretches.every(({ from }, i) => from === (stretches[i - 1]?.to ?? whole.from)) &&
    stretches.at(-1)!.to === whole.to;
  const parts = stretches.map(({ route }) => route);
  const paths = parts.map(({ segments }) => segments).filter((path) => path.length > 0);
  const starts = paths[0] ? [paths[0][0]!, paths[0].at(-1)!].flatMap(nodesOf) : [undefined];
  const [segments] = isCovered ? present(starts.map((start) => joinPaths(paths, start))) : [];
  if (segments)
    return [
      { routings: parts.flatMap((part) => part.routings), segments },
      ...routes.filter((each) => !parts.includes(each)),
    ];
  return undefined;
}

function routesOf(c: Conversion, wire: Kbl | undefined, routings: readonly Kbl[]): Route[] {
  const routes = routings.map((routing) => ({ routings: [routing], segments: routing.refs('Segments') }));
  const connections = wire ? c.referrers(wire, 'Wire') : [];
  if (connections.length < 2) return routes;
  const joined = joinStretches(connections, routes);
  if (joined) return joined;
  // Each module may have stretches of its own.
  const variants = groupBy(routes, (route) => connectionCondition(c, route.routings[0]!.peekRefs('Routed_wire')));
  return [...variants.values()].flatMap((own) => {
    const whole = joinStretches(connections, own);
    if (!whole)
      c.noteOn(
        wire!.peek('Wire_number'),
        'Routings of stretches of a wire do not join up, so each covers only part of it',
      );
    return whole ?? own;
  });
}

function routingOf(c: Conversion, { routings, segments }: Route): Draft<V.Routing> {
  const [Identification, ...otherNames] = present(routings.map((routing) => routing.text('Id')));
  const flags = present(routings.map((routing) => routing.flag('Special_routed')));
  const [connection] = routings.map((routing) => routing.ref('Routed_wire'));
  const comments = routings.flatMap((routing) => routing.children('Special_routed_comment'));
  const values = {
    Identification,
    SpecialRouted: flags.length > 0 ? flags.includes(true) : undefined,
    // VEC allows only one comment.
    SpecialRoutedComment: localisedTexts(c, comments.slice(0, 1)),
    MandatorySegment: segmentIds(unique(routings.flatMap((routing) => routing.refs('Mandatory_segments')))),
    RoutedElement: refTo('WireElementReference', connection?.peekRef('Wire')),
    Path: draft('Path', { Segment: segmentIds(segments) }),
    CustomProperty: [
      ...otherNames.flatMap((name) => property('Id', name)),
      ...routings.flatMap((routing) => propertiesOf(routing)),
    ],
  };
  return draft('Routing', values, c.carry('Routing', routings[0]!));
}

function routesIn(c: Conversion, root: Kbl): Route[] {
  const byWire = groupBy(root.children('Routing'), (routing) => routing.peekRef('Routed_wire')?.peekRef('Wire'));
  return [...byWire].flatMap(([wire, own]) => routesOf(c, wire, own));
}

/** For each VEC routing, the KBL routings that it is made of. The first gives it its id. */
export const joinedRoutings = (c: Conversion): Kbl[][] => c.cached(routesIn, c.root).map(({ routings }) => routings);

export function routingSpecification(c: Conversion): Draft<V.Specification> {
  const Routing = c.cached(routesIn, c.root).map((route) => routingOf(c, route));
  return draft('RoutingSpecification', { Identification: 'ROUTINGS', Routing });
}
