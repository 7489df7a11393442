// Where the symbols and sleeves of a scene lie on the harness. This needs no layout, so it stays cached through most
// edits.
import { memoByElement } from '../cache';
import { modularConnectorsOf, withInserts } from '../harness/connectors/inserts';
import { isTemplate, kindOf, placedParts, placementsOf, type Part } from '../harness/parts/parts';
import type { OnWay } from '../harness/placements/on-way-placements';
import { impliedNodeOf } from '../harness/routes/routes';
import { derivedSidesOf } from '../harness/splices/derived-sides';
import { chosenContacts } from '../harness/splices/splice-sides';
import { isFlipped, readSplice, type Splice } from '../harness/splices/splices';
import { positionOf, type Position } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { extentOfWalk, stretchesOf, type WalkStep } from '../harness/topology/walks';
import { isPresent } from '../harness/variants/presence';
import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { PartSymbol } from './scene-items';

export interface SymbolSite extends Pick<PartSymbol, 'key' | 'element' | 'kind' | 'location' | 'isImplied'> {
  position?: Position;
  /** For a splice with two derived sides, the step by which the wires of the first arrive. */
  arrival?: WalkStep;
  /** The body of an oriented splice. `beside` has the segments at its two nodes. */
  body?: { segment: Segment; isFlipped: boolean; beside: Segment[] };
}

export const routesThrough = memoByElement(
  (segment: Segment): number =>
    segment.usedBy('Path', 'Segment').filter((path) => path.parent!.is('Routing') && isPresent(path)).length,
);

function layerOf(placement: Vec<V.Placement>, depth = 0): number {
  // The depth limit ends the recursion if placements claim to lie on top of each other.
  const below = depth < 6 ? placement.refs('IsOnTopOf') : [];
  return Math.max(-1, ...below.map((each) => layerOf(each, depth + 1))) + 1;
}

export const wrappingOf = memoByElement((placement: OnWay) => {
  const walk = isPresent(placement) ? spanWalk(placement) : undefined;
  const [part] = placedParts(placement);
  const [kind, stretches] = [part ? kindOf(part) : 'protection', walk ? stretchesOf(walk) : []] as const;
  return { element: part ?? placement, kind, layer: layerOf(placement), stretches };
});

function sitesAt(
  key: string,
  element: Vec<unknown>,
  position: Position | undefined,
  more?: Partial<SymbolSite>,
): SymbolSite[] {
  if (!position || !isPresent(element)) return [];
  const part = element.as('OccurrenceOrUsage');
  const own = part ? kindOf(part) : 'other';
  const kind = own !== 'splice' ? own : readSplice(part!)!.kind === 'end' ? 'endSplice' : 'inlineSplice';
  return [{ key, element, kind, position, ...more }];
}

function firstOfTwoArrivals(splice: Splice): WalkStep | undefined {
  // The tip of a branch has one side, so the routes of the many splices on stubs need not be read.
  const node = splice.centre?.node;
  if (splice.locations.length !== 1 || (node && segmentsAt(node).length < 2)) return undefined;
  const sides = derivedSidesOf(splice, chosenContacts(splice));
  return sides.length === 2 ? sides[0]!.arrival : undefined;
}

export const placedSites = memoByElement((placement: Vec<V.OnPointPlacement>): SymbolSite[] => {
  if (!isPresent(placement)) return [];
  const parts = placedParts(placement);
  return (parts.length > 0 ? parts : [placement]).flatMap((element): SymbolSite[] => {
    const splice = element.is('OccurrenceOrUsage') ? readSplice(element) : undefined;
    if (splice?.oriented && splice.body) {
      const body = { segment: splice.body, isFlipped: isFlipped(splice), beside: splice.nodes.flatMap(segmentsAt) };
      return isPresent(element) ? [{ key: `${element.row}`, element, kind: 'orientedSplice', body }] : [];
    }
    const arrival = splice && firstOfTwoArrivals(splice);
    return placement
      .children('Location')
      .flatMap((location) =>
        sitesAt(`${element.row}.${location.row}`, element, positionOf(location), { location, arrival }),
      );
  });
});

/** The node where the wires of an unplaced connector end, or else those of its inserts, if all agree. */
export function standInNodeOf(part: Part): Node | undefined {
  const own = impliedNodeOf(part);
  const nodes = own ? [own] : unique(present(withInserts(part).map(impliedNodeOf)));
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** An insert is part of the symbol of the modular connector that holds it. */
function isInDrawnConnector(insert: Part): boolean {
  const connectors = new Set(modularConnectorsOf(insert));
  for (const connector of connectors) for (const outer of modularConnectorsOf(connector)) connectors.add(outer);
  const isDrawn = (connector: Part): boolean =>
    isPresent(connector) && (placementsOf(connector).length > 0 || !!standInNodeOf(connector));
  return !connectors.has(insert) && [...connectors].some(isDrawn);
}

export const impliedSites = memoByElement((part: Part): SymbolSite[] => {
  if (isTemplate(part) || !['connector', 'component'].includes(kindOf(part))) return [];
  const node = placementsOf(part).length > 0 || isInDrawnConnector(part) ? undefined : standInNodeOf(part);
  return sitesAt(`${part.row}`, part, node && { node }, { isImplied: true });
});

/** A protection that ends where it starts has no sleeve to show it. */
export const collapsedSites = memoByElement((placement: OnWay): SymbolSite[] => {
  const walk = isPresent(placement) ? spanWalk(placement) : undefined;
  const isCollapsed = walk && extentOfWalk(walk) === 0;
  return isCollapsed ? sitesAt(`${placement.row}`, placedParts(placement)[0] ?? placement, walk.from) : [];
});
