// What lights up in the drawing for an element.
import type { Polyline } from '../geometry/polyline';
import type { Vector } from '../geometry/vector';
import { placementsOf, roleOf } from '../harness/parts';
import { positionOf, type Position } from '../harness/positions';
import { impliedNodeOf, routesOf } from '../harness/routes';
import { spanWalk } from '../harness/spans';
import { topologyOf, type Topology } from '../harness/topology';
import { isWrapper, partsAt, routingsOf, siblingsOf, wireEndsOf, type Wire } from '../harness/wires';
import { present } from '../lists';
import type { Vec } from '../model/element';
import { linesOfWalk } from './layout';
import { thicknessOf, type Mark, type Scene, type Thickness } from './scene';

export interface Highlight {
  lines: Polyline[];
  points: Vector[];
  marks: Mark[];
  isRoute: boolean;
  /** The thickest bundle under the lines, which a halo must outgrow. */
  thickness?: Thickness;
}

function wiresIn(element: Vec<unknown>): Wire[] {
  const [wire, part] = [element.as('WireElementReference'), element.as('OccurrenceOrUsage')];
  if (wire) return isWrapper(wire) ? siblingsOf(wire) : [wire];
  return (part && roleOf(part, 'WireRole')?.children('WireElementReference')) ?? [];
}

export function highlightOf(scene: Scene, element: Vec<unknown> | undefined): Highlight {
  const { layout } = scene;
  const wires = element ? wiresIn(element) : [];
  const routes = wires.flatMap((wire) => {
    const whole = routesOf(wire);
    if (whole.length > 0) return whole.flatMap((route) => linesOfWalk(layout, route));
    // A routing with a gap is shown as it is, so that the gap can be seen.
    const segments = routingsOf(wire).flatMap((routing) => routing.child('Path')?.refs('Segment') ?? []);
    return present(segments.map((segment) => layout.lines.get(segment)));
  });
  const shown: unknown[] = [element, ...wires.flatMap(wireEndsOf).flatMap(partsAt)];
  const bundles = scene.bundles.filter(({ segment }) => segment === element);
  const sleeves = scene.sleeves.filter((sleeve) => sleeve.element === element);
  return {
    thickness: thicknessOf([...bundles, ...sleeves.map(({ bundle }) => bundle)]),
    lines: [
      ...routes,
      ...[...bundles, ...sleeves].map(({ line }) => line),
      ...scene.dimensions.filter(({ dimension }) => dimension === element).map(({ line }) => line),
    ],
    points: scene.nodes.filter(({ node }) => node === element).map(({ point }) => point),
    marks: scene.marks.filter((mark) => shown.includes(mark.element)),
    isRoute: wires.length > 0,
  };
}

export function highlightOfAll(scene: Scene, elements: readonly Vec<unknown>[]): Highlight {
  const all = elements.map((element) => highlightOf(scene, element));
  return {
    thickness: thicknessOf(all.map((each) => each.thickness)),
    lines: all.flatMap((each) => each.lines),
    points: all.flatMap((each) => each.points),
    marks: all.flatMap((each) => each.marks),
    isRoute: all.length > 0 && all.every((each) => each.isRoute),
  };
}

function somePositionOf(element: Vec<unknown>): Position | undefined {
  const part = element.as('OccurrenceOrUsage');
  const [placement] = part ? placementsOf(part) : [];
  const onWay = placement?.as('OnWayPlacement') ?? element.as('Dimension');
  const implied = part && !placement ? impliedNodeOf(part) : undefined;
  return (
    wiresIn(element).flatMap(routesOf)[0]?.from ??
    (onWay && spanWalk(onWay)?.from) ??
    positionOf(placement?.as('OnPointPlacement')?.child('Location')) ??
    (implied && { node: implied })
  );
}

export function topologyShowing(element: Vec<unknown>): Topology | undefined {
  const position = somePositionOf(element);
  return position ? topologyOf(position.node ?? position.segment) : element.closest('TopologySpecification');
}
