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

/** As offsets from a segment's start node, the lower first. */
export interface Interval {
  fromMm: number;
  toMm: number;
}

interface Passage extends Interval {
  segment: Segment;
  cable: Cable;
  wire: Wire;
  routing: Routing;
}

/** One run of a cable through a place, with those of its elements that are routed there. */
export interface Run {
  cable: Cable;
  wires: Wire[];
}

/** A part of a segment along which no wire starts or ends. */
export interface Reach extends Interval {
  runs: Run[];
}

export const intervalOf = ({ fromMm, toMm }: Interval): Interval => ({
  fromMm: Math.min(fromMm, toMm),
  toMm: Math.max(fromMm, toMm),
});

/** A routing with a gap has no direction, but its wire still lies in the segments that it names. */
function coveredBy(wire: Wire, routing: Routing): (Interval & { segment: Segment })[] {
  const [known] = routingsOf(wire).length === 1 ? routesOf(wire) : [];
  const route = known ?? routeOf(wire, routing);
  if (route) return stretchesOf(route).filter(({ fromMm, toMm }) => fromMm !== toMm);
  const named = present(
    routing
      .child('Path')
      ?.refs('Segment')
      .map((each) => each.as('TopologySegment')) ?? [],
  );
  return named.map((segment) => ({ segment, fromMm: 0, toMm: extentOf(segment) }));
}

const lastPassages = new WeakMap<Part, Passage[]>();

/** Those that an edit leaves as they were stay the same objects, so that it renews only the bundles that it changes. */
const passagesOf = memoByElement((part: Part): Passage[] => {
  const [cable, last] = [cableOfPart(part), groupBy(lastPassages.get(part) ?? [], ({ segment }) => segment)];
  const passages = cable.wires.filter(isPresent).flatMap((wire) =>
    chosenRoutingsOf(wire).flatMap((routing) =>
      coveredBy(wire, routing).map((stretch) => {
        const { fromMm, toMm } = intervalOf(stretch);
        const isSame = (old: Passage): boolean =>
          old.cable === cable &&
          old.wire === wire &&
          old.routing === routing &&
          old.fromMm === fromMm &&
          old.toMm === toMm;
        return (
          last.get(stretch.segment)?.find(isSame) ?? { segment: stretch.segment, cable, wire, routing, fromMm, toMm }
        );
      }),
    ),
  );
  lastPassages.set(part, passages);
  return passages;
});

/** A sheath may have a routing that none of its cores shares. */
const cablePartsOf = memoByElement((routing: Routing): Part[] => {
  const wires = routing
    .refs('RoutedElement')
    .flatMap((routed) => routed.as('WireElementReference') ?? routed.usedBy('WireElementReference', 'Connection'));
  return unique(present(wires.map(partOf))).filter((part) => cableOfPart(part).wires.some(isListedWire));
});

const cablePartsOn = memoByElement((segment: Segment): Part[] =>
  unique(routingsThrough([segment]).flatMap(cablePartsOf)).sort((a, b) => a.row - b.row),
);

/** It stays the same answer while the segment's own cables do, so an edit elsewhere leaves its bundle known. */
const passagesOn = memoByElement((segment: Segment): Passage[] => {
  const found: Passage[] = [];
  for (const part of cablePartsOn(segment))
    for (const passage of passagesOf(part)) if (passage.segment === segment) found.push(passage);
  return found;
});

/** Reads each cable's route, which the first question about any bundle would do all at once. */
export function* readingPassages(file: VecFile): Task {
  yield* forEachTask(file.all('WireElementReference'), (wire) => isListedWire(wire) && passagesOf(partOf(wire)!));
}

/** Whether it lies in any segment. A spare core that has no routing stays with its cable. */
export const isLaid = memoByElement((wire: Wire): boolean => {
  const part = partOf(wire);
  return !!part && !isTemplate(part) && passagesOf(part).some((passage) => passage.wire === wire);
});

/** A routing that passes twice makes two runs. Several routings of one wire are variants, of which only one is built. */
function runsOf(passages: Passage[]): Run[] {
  const { cable, wire } = passages[0]!;
  if (passages.length === 1) return [{ cable, wires: [wire] }];
  const runs: Run[] = [];
  for (const [wire, own] of groupBy(passages, (passage) => passage.wire)) {
    const times = Math.max(...[...groupBy(own, (passage) => passage.routing).values()].map((each) => each.length));
    for (let i = 0; i < times; i++) (runs[i] ??= { cable, wires: [] }).wires.push(wire);
  }
  return runs;
}

/** From the start node to the end node. There is one unless a wire ends inside the segment. */
export function reachesOf(segment: Segment): Reach[] {
  const passages = passagesOn(segment);
  const offsets = new Set([0, extentOf(segment)]);
  for (const { fromMm, toMm } of passages) offsets.add(fromMm).add(toMm);
  return pairs([...offsets].sort((a, b) => a - b)).map(([fromMm, toMm]) => {
    const here = passages.filter((passage) => passage.fromMm <= fromMm && passage.toMm >= toMm);
    return { fromMm, toMm, runs: [...groupBy(here, (passage) => passage.cable).values()].flatMap(runsOf) };
  });
}
