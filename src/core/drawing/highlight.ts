// What lights up in the drawing for an element.
import type { Polyline } from '../geometry/polyline';
import type { Vector, Vector2 } from '../geometry/vector';
import { modularConnectorsOf } from '../harness/connectors/inserts';
import { sealedPlacesOf } from '../harness/connectors/parts-in-connectors';
import { harnessObjectsOf } from '../harness/parts/harness-objects';
import { kindOf, placementsOf, roleOf, type Part } from '../harness/parts/parts';
import { impliedNodeOf, routesOf } from '../harness/routes/routes';
import { positionOf, type Position } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { topologyOf, type Topology } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import { partsUnder } from '../harness/variants/structures';
import { isWrapper, partsAt, routingsOf, siblingsOf, wireEndsOf, type Wire } from '../harness/wires/wires';
import { present, unique } from '../lists';
import { ofClass, type Vec } from '../model/vec';
import { linesOfWalk, poseOf } from './layout/layout';
import type { Scene } from './scene';
import { thicknessOf, type PartSymbol, type Thickness } from './scene-items';

export interface Highlight<P extends Vector = Vector2> {
  lines: Polyline<P>[];
  points: P[];
  symbols: PartSymbol<P>[];
  isRoute: boolean;
  /** The thickest bundle under the lines, which a halo must outgrow. */
  thickness?: Thickness;
}

function wiresIn(element: Vec<unknown>): Wire[] {
  const [wire, part] = [element.as('WireElementReference'), element.as('OccurrenceOrUsage')];
  if (wire) return isWrapper(wire) ? siblingsOf(wire) : [wire];
  return (part && roleOf(part, 'WireRole')?.children('WireElementReference')) ?? [];
}

/** An insert lies where the connector that holds it does. */
function withModularConnectors(part: Part): Part[] {
  const found = new Set([part]);
  for (const each of found)
    if (placementsOf(each).length === 0) for (const connector of modularConnectorsOf(each)) found.add(connector);
  return [...found];
}

/**
 * The elements that show this one. A module or an assembly is shown by its parts. A terminal, seal or plug has no
 * symbol, and is shown by its connector.
 */
function drawnFor(element: Vec<unknown>): Vec<unknown>[] {
  const subjects = harnessObjectsOf(element);
  const members = unique([element, ...subjects])
    .flatMap(partsUnder)
    .filter(isPresent);
  return [...subjects, ...members].flatMap((subject) => {
    const part = subject.as('OccurrenceOrUsage');
    const roles = part && kindOf(part) === 'terminal' && placementsOf(part).length === 0 ? part.children('Role') : [];
    const contacts = roles.flatMap((role) => role.usedBy('ContactPoint', 'MountedTerminal'));
    const sealed = part ? sealedPlacesOf(part).map((place) => place.part) : [];
    const holders = ofClass([subject, ...sealed, ...contacts.flatMap(harnessObjectsOf)], 'OccurrenceOrUsage');
    return unique<Vec<unknown>>([subject, ...holders.flatMap(withModularConnectors)]);
  });
}

/** The elements that show this one, and for a wire the parts at its ends. */
export function elementsShowing(element: Vec<unknown>): Vec<unknown>[] {
  const subjects = drawnFor(element);
  const ends = subjects.flatMap(wiresIn).flatMap(wireEndsOf).flatMap(partsAt).flatMap(withModularConnectors);
  return [...subjects, ...ends];
}

function linesOfWire<P extends Vector>({ layout }: Scene<P>, wire: Wire): Polyline<P>[] {
  const whole = routesOf(wire);
  if (whole.length > 0) return whole.flatMap((route) => linesOfWalk(layout, route));
  // A routing with a gap is shown as it is, so that the gap can be seen.
  const segments = routingsOf(wire).flatMap((routing) => routing.child('Path')?.refs('Segment') ?? []);
  return present(segments.map((segment) => layout.lines.get(segment)));
}

export function highlightOfAll<P extends Vector>(scene: Scene<P>, elements: readonly Vec<unknown>[]): Highlight<P> {
  const subjects = unique(elements.flatMap(drawnFor));
  const lit = new Set<unknown>(subjects);
  const wires = unique(subjects.flatMap(wiresIn));
  const ends = new Set<unknown>(wires.flatMap(wireEndsOf).flatMap(partsAt).flatMap(withModularConnectors));
  const bundles = scene.bundles.filter(({ segment }) => lit.has(segment));
  const sleeves = scene.sleeves.filter(({ element }) => lit.has(element));
  const positions = present(elements.map((element) => positionOf(element.closest('Location'))));
  return {
    thickness: thicknessOf([...bundles, ...sleeves.map(({ bundle }) => bundle)]),
    lines: [
      ...wires.flatMap((wire) => linesOfWire(scene, wire)),
      ...[...bundles, ...sleeves].map(({ line }) => line),
      ...scene.dimensions.filter(({ dimension }) => lit.has(dimension)).map(({ line }) => line),
    ],
    points: [
      ...scene.nodes.filter(({ node }) => lit.has(node)).map(({ point }) => point),
      ...present(positions.map((position) => poseOf(scene.layout, position)?.point)),
    ],
    symbols: scene.symbols.filter(({ element }) => lit.has(element) || ends.has(element)),
    isRoute: subjects.length > 0 && subjects.every((each) => wiresIn(each).length > 0),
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
  const [subject = element] = drawnFor(element);
  const position = positionOf(element.closest('Location')) ?? somePositionOf(subject);
  return position ? topologyOf(position.node ?? position.segment) : subject.closest('TopologySpecification');
}
