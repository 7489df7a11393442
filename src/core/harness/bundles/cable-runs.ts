// Which cables run through a segment, and over what part of it.
import { memoByElement } from '../../cache';
import { groupBy, pairs, present, unique } from '../../lists';
import type { VecFile } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { isTemplate, partOf, type Part } from '../parts/parts';
import { routeOf, routesOf } from '../routes/routes';
import { extentOf, type Segment } from '../topology/topology';
import { stretchesOf } from '../topology/walks';
import { chosenRoutingsOf, isPresent } from '../variants/presence';
import { cableOfPart, type Cable } from '../wires/cables';
import { isListedWire, routingsOf, routingsThrough, type Routing, type Wire } from '../wires/wires';
import { innerMappingsOf } from './mapped-segments';

/** A part of a segment, as offsets from its start node, the lower first. */
export interface Interval {
  fromMm: number;
  toMm: number;
}

/** One pass of one wire through a segment. */
interface Passage extends Interval {
  segment: Segment;
  cable: Cable;
  wire: Wire;
  routing: Routing;
}

/** One pass of a cable through a section, with those of its wire elements that are routed there. */
export interface CableRun {
  cable: Cable;
  wires: Wire[];
}

/** A part of a segment along which no wire starts or ends. */
export interface BundleSection extends Interval {
  runs: CableRun[];
}

export const intervalOf = ({ fromMm, toMm }: Interval): Interval => ({
  fromMm: Math.min(fromMm, toMm),
  toMm: Math.max(fromMm, toMm),
});

/** A routing with a gap gives no route, but its wire is still taken to lie in all the segments that it names. */
function intervalsCoveredBy(wire: Wire, routing: Routing): (Interval & { segment: Segment })[] {
  const [cachedRoute] = routingsOf(wire).length === 1 ? routesOf(wire) : [];
  const route = cachedRoute ?? routeOf(wire, routing);
  if (route) return stretchesOf(route).filter(({ fromMm, toMm }) => fromMm !== toMm);
  const named = present(
    routing
      .child('Path')
      ?.refs('Segment')
      .map((each) => each.as('TopologySegment')) ?? [],
  );
  return named.map((segment) => ({ segment, fromMm: 0, toMm: extentOf(segment) }));
}

/** This is state, not a cache: it holds the previous result of `passagesOf`, whose objects the next result reuses. */
const previousPassages = new WeakMap<Part, Passage[]>();

/** Unchanged passages stay the same objects, so that an edit invalidates only the bundles that it really changes. */
const passagesOf = memoByElement((part: Part): Passage[] => {
  const [cable, previous] = [cableOfPart(part), groupBy(previousPassages.get(part) ?? [], ({ segment }) => segment)];
  const passages = cable.wires.filter(isPresent).flatMap((wire) =>
    chosenRoutingsOf(wire).flatMap((routing) =>
      intervalsCoveredBy(wire, routing).map((stretch) => {
        const { fromMm, toMm } = intervalOf(stretch);
        const isSame = (old: Passage): boolean =>
          old.cable === cable &&
          old.wire === wire &&
          old.routing === routing &&
          old.fromMm === fromMm &&
          old.toMm === toMm;
        return (
          previous.get(stretch.segment)?.find(isSame) ?? {
            segment: stretch.segment,
            cable,
            wire,
            routing,
            fromMm,
            toMm,
          }
        );
      }),
    ),
  );
  previousPassages.set(part, passages);
  return passages;
});

/**
 * The cables that a routing belongs to. It starts from the routed element, as a sheath may be routed without its cores.
 */
const cablePartsOf = memoByElement((routing: Routing): Part[] => {
  const wires = routing
    .refs('RoutedElement')
    .flatMap((routed) => routed.as('WireElementReference') ?? routed.usedBy('WireElementReference', 'Connection'));
  return unique(present(wires.map(partOf))).filter((part) => cableOfPart(part).wires.some(isListedWire));
});

const cablePartsOn = memoByElement((segment: Segment): Part[] =>
  unique(routingsThrough([segment]).flatMap(cablePartsOf)).sort((a, b) => a.row - b.row),
);

/** The result stays equal while the segment's own cables do, so its bundle stays cached after an edit elsewhere. */
const ownPassagesOn = memoByElement((segment: Segment): Passage[] => {
  const found: Passage[] = [];
  for (const part of cablePartsOn(segment))
    for (const passage of passagesOf(part)) if (passage.segment === segment) found.push(passage);
  return found;
});

/** The passages of the segment's own wires, and of those in the segments that are mapped into it. */
function passagesOn(segment: Segment, around: readonly Segment[] = []): Passage[] {
  const [own, mappings] = [ownPassagesOn(segment), innerMappingsOf(segment)];
  if (mappings.length === 0) return own;
  const passages = [...own];
  const routings = new Set(own.map(({ routing }) => routing));
  for (const { inner, project, isExact } of mappings) {
    // A faulty file may map a segment into itself.
    if (inner === segment || around.includes(inner)) continue;
    const inside = passagesOn(inner, [...around, segment]);
    // Inner segments whose place is not known may follow one another, so a wire in several of them counts once.
    for (const passage of inside.filter(({ routing }) => isExact || !routings.has(routing)))
      for (const interval of project(passage)) passages.push({ ...passage, ...intervalOf(interval), segment });
    for (const { routing } of inside) routings.add(routing);
  }
  return passages;
}

/**
 * Fills the cache with every cable's route. Otherwise the first question about a bundle would do so without a pause.
 */
export function* preloadPassagesTask(file: VecFile): Task {
  yield* forEachTask(file.all('WireElementReference'), (wire) => isListedWire(wire) && passagesOf(partOf(wire)!));
}

/** Whether the wire is routed through any segment. A spare core without a routing is not, and stays with its cable. */
export const isInAnySegment = memoByElement((wire: Wire): boolean => {
  const part = partOf(wire);
  return !!part && !isTemplate(part) && passagesOf(part).some((passage) => passage.wire === wire);
});

/** A routing that passes twice makes two runs. Several routings of one wire are variants, so they do not add up. */
function runsOf(passages: Passage[]): CableRun[] {
  const { cable, wire } = passages[0]!;
  if (passages.length === 1) return [{ cable, wires: [wire] }];
  const runs: CableRun[] = [];
  for (const [wire, own] of groupBy(passages, (passage) => passage.wire)) {
    const times = Math.max(...[...groupBy(own, (passage) => passage.routing).values()].map((each) => each.length));
    for (let i = 0; i < times; i++) (runs[i] ??= { cable, wires: [] }).wires.push(wire);
  }
  return runs;
}

/** The sections from the start node to the end node. There is only one unless a wire ends inside the segment. */
export function bundleSectionsOf(segment: Segment): BundleSection[] {
  const passages = passagesOn(segment);
  const offsets = new Set([0, extentOf(segment)]);
  for (const { fromMm, toMm } of passages) offsets.add(fromMm).add(toMm);
  return pairs([...offsets].sort((a, b) => a - b)).map(([fromMm, toMm]) => {
    const here = passages.filter((passage) => passage.fromMm <= fromMm && passage.toMm >= toMm);
    return { fromMm, toMm, runs: [...groupBy(here, (passage) => passage.cable).values()].flatMap(runsOf) };
  });
}
