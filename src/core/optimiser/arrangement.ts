// Where the splices are at one moment of the search, and the routes and sides that follow from that.
import { offsetInChain } from '../harness/splices/splice-segments';
import { leftAndRight } from '../harness/splices/splices';
import { getOrCreate, present, pushTo, sum, unique } from '../lists';
import { countsOnSide, receptionsTake, type OptimiserInput, type OptimiserSplice, type SpliceWireEnd } from './input';
import type { ProposedRoute } from './shortest-routes';
import type { SegmentPoint, SplicePosition, UnsplitSegment } from './unsplit-segments';
import { oppositeEnd, type Both, type EndIndex, type OptimiserRouting, type OptimiserWire } from './wires';

/** A side of a splice's body: 0 faces its segment's start, and 1 its end. */
export type BodySide = 0 | 1;

export interface RoutedWire {
  /** The length of its longest route. Infinity where one of its routings has no route. */
  lengthMm: number;
  /** The side that it takes at its first and at its last end. */
  sides: Both<BodySide>;
  /** One route for each routing. */
  routes: (ProposedRoute | undefined)[];
  /** The end at which the routes start. */
  from: EndIndex;
}

/** Where a wire end can be: one entry for each side that it can take. The points can differ between routings. */
type EndOptions = ((routing: OptimiserRouting) => SegmentPoint[])[];

const endOptionsAt = ({ segment, fromMm, toMm }: SplicePosition): EndOptions =>
  (fromMm === toMm ? [fromMm] : [fromMm, toMm]).map((mm) => () => [{ segment, mm }]);

export class SpliceArrangement {
  /** A splice without an entry is as the file has it. One that maps to undefined is off the harness for the moment. */
  private readonly positions = new Map<OptimiserSplice, SplicePosition | undefined>();
  private readonly bySegment = new Map<UnsplitSegment, OptimiserSplice[]>();
  private readonly partners = new Map<OptimiserSplice, OptimiserSplice[]>();

  constructor(readonly input: OptimiserInput) {
    for (const splice of input.splices.values())
      if (splice.original) pushTo(this.bySegment, splice.original.segment, splice);
  }

  positionOf(splice: OptimiserSplice): SplicePosition | undefined {
    return this.positions.has(splice) ? this.positions.get(splice) : splice.original;
  }

  /** Positions are compared by identity: a splice that is put at a copy of its original position is re-routed too. */
  hasMoved(splice: OptimiserSplice): boolean {
    return this.positionOf(splice) !== splice.original;
  }

  splicesOn(segment: UnsplitSegment): readonly OptimiserSplice[] {
    return this.bySegment.get(segment) ?? [];
  }

  /** Passing `splice.original` restores the splice, with the routes and sides that it has in the file. */
  put(splice: OptimiserSplice, position: SplicePosition | undefined): void {
    const old = this.positionOf(splice)?.segment;
    if (old)
      this.bySegment.set(
        old,
        this.splicesOn(old).filter((each) => each !== splice),
      );
    this.positions.set(splice, position);
    if (position) pushTo(this.bySegment, position.segment, splice);
  }

  /** What `read` finds while the splice is at that position. */
  withSpliceAt<T>(splice: OptimiserSplice, position: SplicePosition, read: () => T): T {
    const old = this.positionOf(splice);
    this.put(splice, position);
    const result = read();
    this.put(splice, old);
    return result;
  }

  /** The other splices that this one is wired to. */
  partnersOf(splice: OptimiserSplice): readonly OptimiserSplice[] {
    return getOrCreate(this.partners, splice, ({ wireEnds }) =>
      unique(wireEnds.flatMap(({ wire }) => this.input.splicesByWire.get(wire)!)).filter((each) => each !== splice),
    );
  }

  private movedSpliceAt(wire: OptimiserWire, endIndex: EndIndex): OptimiserSplice | undefined {
    for (const splice of this.input.splicesByWire.get(wire) ?? [])
      if (this.hasMoved(splice) && splice.wireEnds.some((end) => end.wire === wire && end.endIndex === endIndex))
        return splice;
    return undefined;
  }

  /** Empty where the end is not on the harness. */
  endOptions(wire: OptimiserWire, endIndex: EndIndex): EndOptions {
    const splice = this.movedSpliceAt(wire, endIndex);
    const position = splice && this.positionOf(splice);
    if (splice) return position ? endOptionsAt(position) : [];
    const isPlaced = wire.routings.every(({ endPoints }) => endPoints[endIndex].length > 0);
    return isPlaced ? [({ endPoints }) => endPoints[endIndex]] : [];
  }

  isFarEndPlaced({ wire, endIndex }: Pick<SpliceWireEnd, 'wire' | 'endIndex'>): boolean {
    return this.endOptions(wire, oppositeEnd(endIndex)).length > 0;
  }

  /**
   * Routes the wire as short as possible. If a position is given, the end `to` is taken to be there. Returns nothing
   * while an end is not on the harness.
   */
  route(
    wire: OptimiserWire,
    to: EndIndex = this.movedSpliceAt(wire, 1) ? 1 : 0,
    position?: SplicePosition,
  ): RoutedWire | undefined {
    const from = oppositeEnd(to);
    const goals = position ? endOptionsAt(position) : this.endOptions(wire, to);
    const starts = this.endOptions(wire, from);
    let best: RoutedWire | undefined;
    for (let i = 0; i < starts.length && goals.length > 0; i++) {
      const searches = wire.routings.map((routing) => this.input.routeCache.routesFrom(starts[i]!(routing), routing));
      for (let j = 0; j < goals.length; j++) {
        const routes = wire.routings.map((routing, k) => searches[k]!.routeTo(goals[j]!(routing)));
        let lengthMm = -Infinity;
        for (const route of routes) lengthMm = Math.max(lengthMm, route?.lengthMm ?? Infinity);
        if (!best || lengthMm < best.lengthMm)
          best = { lengthMm, routes, from, sides: (to ? [i, j] : [j, i]) as [BodySide, BodySide] };
      }
    }
    return best;
  }

  /** The unmoved partners that a wire of the splice has to run past and turn back to, because they keep their sides. */
  overshotPartners(splice: OptimiserSplice): OptimiserSplice[] {
    return splice.wireEnds.flatMap(({ wire, endIndex }) => {
      const other = this.input.splicesByWire.get(wire)!.find((each) => each !== splice);
      if (!other?.inFile.body || this.hasMoved(other)) return [];
      const directMm = this.route(wire, oppositeEnd(endIndex), other.original)?.lengthMm ?? Infinity;
      return (this.lengthOf(wire) ?? 0) > directMm + 1e-6 ? [other] : [];
    });
  }

  isRerouted(wire: OptimiserWire): boolean {
    return !!(this.movedSpliceAt(wire, 0) ?? this.movedSpliceAt(wire, 1));
  }

  /**
   * A wire keeps the length that it has in the file until one of its splices moves. An unrouted wire counts as
   * shortest.
   */
  lengthOf(wire: OptimiserWire): number | undefined {
    const stated = wire.routings.map(({ lengthMm }) => lengthMm);
    return this.isRerouted(wire) || stated.includes(undefined)
      ? this.route(wire)?.lengthMm
      : Math.max(...present(stated));
  }

  /** How far a leg's wire runs through the splice that taps it at the leg's last end. The search does not count it. */
  throughBodyMm(wire: OptimiserWire): number {
    const [next, splice] = [wire.legs[wire.legs.indexOf(wire) + 1], this.movedSpliceAt(wire, 1)];
    if (!next || !splice) return Math.max(...wire.routings.map(({ throughBodyMm }) => throughBodyMm));
    return this.route(wire)?.sides[1] === this.route(next)?.sides[0] ? 0 : splice.bodyMm;
  }

  /** Whether the wire is longer than its shortest route. */
  hasDetour(wire: OptimiserWire): boolean {
    return (this.lengthOf(wire) ?? 0) > (this.route(wire)?.lengthMm ?? 0) + 1e-3;
  }

  /** Area times length of the splices' wires, in mm³. A wire between two of the splices counts once. */
  copperOf(splices: readonly OptimiserSplice[]): number {
    const wires = unique(splices.flatMap(({ wireEnds }) => wireEnds.map(({ wire }) => wire)));
    return sum(wires.map((wire) => wire.weight * (this.lengthOf(wire) ?? 0)));
  }

  /**
   * The left reception keeps its side while the splice stays in its segment, and otherwise faces the segment's start.
   */
  private preferredLeftSide(splice: OptimiserSplice): BodySide {
    const { segment } = this.positionOf(splice)!;
    const [left, right] = leftAndRight(splice.inFile.receptions).map(
      (each) => each?.node && offsetInChain(segment.pieces, { node: each.node }),
    );
    return segment === splice.original?.segment && left !== undefined && right !== undefined && left > right ? 1 : 0;
  }

  /**
   * For a moved splice, the side of its left reception, and the wire ends in its left and right reception. Returns
   * nothing where neither orientation keeps the receptions' area ranges.
   */
  orientationOf(splice: OptimiserSplice): { leftSide: BodySide; receptions: Both<SpliceWireEnd[]> } | undefined {
    const [{ inFile }, wireEnds] = [splice, splice.wireEnds.filter(countsOnSide)];
    const sides = wireEnds.map(({ wire, endIndex }) => this.route(wire)?.sides[endIndex]);
    const leftSides: BodySide[] = this.preferredLeftSide(splice) === 0 ? [0, 1] : [1, 0];
    const [, statedRight] = leftAndRight(inFile.receptions);
    return leftSides
      .map((leftSide) => {
        // A wire whose far end is not placed keeps its reception.
        const isRight = ({ contact }: SpliceWireEnd, i: number): boolean =>
          sides[i] === undefined ? !!statedRight && contact.reception === statedRight : sides[i] !== leftSide;
        return {
          leftSide,
          receptions: [wireEnds.filter((end, i) => !isRight(end, i)), wireEnds.filter(isRight)] as const,
        };
      })
      .find(({ receptions }) => receptionsTake(splice, receptions));
  }

  /** Whether the splice and its partners are on the harness, so that the sides of its wires are known. */
  hasKnownSides(splice: OptimiserSplice): boolean {
    return [splice, ...this.partnersOf(splice)].every((each) => !this.hasMoved(each) || this.positionOf(each));
  }
}
