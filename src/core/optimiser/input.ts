// All that the optimiser knows of a file. `commands/splices/optimiser-input.ts` reads it, and it holds until the next
// edit.
import type { Part } from '../harness/parts/parts';
import { coexistingEnds } from '../harness/splices/coexisting-ends';
import type { Contact, Splice } from '../harness/splices/splices';
import { sumIfKnown } from '../lists';
import type { NumberRange } from '../model/units';
import type { Vec, VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { RouteCache } from './route-cache';
import type { SplicePosition, UnsplitSegment, UnsplitTopology } from './unsplit-segments';
import type { Both, EndIndex, OptimiserWire } from './wires';

export interface SpliceWireEnd {
  wire: OptimiserWire;
  endIndex: EndIndex;
  contact: Contact;
}

/** A tap is the end of two legs, but one contact. It counts on the side at which the earlier leg arrives. */
export const countsOnSide = ({ wire, endIndex }: SpliceWireEnd): boolean => endIndex === 1 || wire === wire.legs[0];

export interface OptimiserSplice {
  inFile: Splice;
  /** Its position in the file. Undefined where it is not placed, or its placement cannot be read. */
  original: SplicePosition | undefined;
  /** The length of the body that it has once it is moved; 0 for no body. */
  bodyMm: number;
  wireEnds: SpliceWireEnd[];
  /** The total cross-section that its left and its right reception take. */
  areaRanges: Both<NumberRange | undefined>;
  /** The stub that is removed when the splice leaves it, and the protections that lose their placement with it. */
  stub?: { segment: UnsplitSegment; protections: Vec<unknown>[] };
  /** Why it cannot be moved at all. */
  obstacle: string | undefined;
}

export interface OptimiserInput {
  workspace: Workspace;
  file: VecFile;
  topology: UnsplitTopology;
  routeCache: RouteCache;
  splices: Map<Part, OptimiserSplice>;
  /** The splices that each wire ends in. */
  splicesByWire: Map<OptimiserWire, OptimiserSplice[]>;
}

/** Whether the left and the right reception take these wires. A side with a wire of unknown area is not judged. */
export function receptionsTake(
  { areaRanges, inFile }: OptimiserSplice,
  receptions: readonly SpliceWireEnd[][],
): boolean {
  return areaRanges.every(
    (range, i) =>
      !range ||
      coexistingEnds(inFile).every((ends) => {
        const own = receptions[i]!.filter(({ contact }) => ends.has(contact.end));
        const area = sumIfKnown(own.map(({ wire }) => wire.areaMm2));
        return area === undefined || (area >= range.min - 1e-9 && area <= range.max + 1e-9);
      }),
  );
}
