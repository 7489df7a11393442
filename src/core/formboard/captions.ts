// What things are called on the drawing, and their measures in words.
import { partVersionOf } from '../harness/parts/parts';
import { defaultTolerance, toleranceOf, toleranceText } from '../harness/placements/tolerances';
import type { Position } from '../harness/topology/positions';
import { endsOf, governingLength, segmentLengthMm, type Segment } from '../harness/topology/topology';
import { getOrCreate, unique } from '../lists';
import { shownName } from '../model/names';
import type { Vec } from '../model/vec';
import { figure } from '../wording';

const LONGEST_NAME = 22;

export type Naming = (element: Vec<unknown>) => string;

function letterFor(element: Vec<unknown>): string {
  if (element.is('TopologySegment')) return 'S';
  if (element.is('TopologyNode')) return 'N';
  return element.is('Dimension') ? 'D' : 'P';
}

/** A name from CAD is too long for the board, so a number stands in for it, which the lists explain. */
export class Captions {
  readonly numbered = new Map<Vec<unknown>, string>();
  private readonly counts = new Map<string, number>();

  of(element: Vec<unknown>): string {
    const name = shownName(element);
    if (name.length <= LONGEST_NAME) return name;
    return getOrCreate(this.numbered, element, () => {
      const letter = letterFor(element);
      const count = (this.counts.get(letter) ?? 0) + 1;
      this.counts.set(letter, count);
      return `#${letter}${count}`;
    });
  }

  /** The element's full name, if a number or its alias stands in for it. */
  fullName(element: Vec<unknown>): string | undefined {
    const caption = this.of(element);
    return dotted(...unique([shownName(element), element.name]).filter((name) => name !== caption)) || undefined;
  }

  /** The name for a message that is read away from the sheet's lists: a number comes with the name that Find knows. */
  explained(element: Vec<unknown>): string {
    return this.fullName(element) ? `${this.of(element)} (${element.name})` : element.name;
  }

  /** Describes a position by its distance from the nearer node. */
  place(position: Position | undefined): string | undefined {
    if (!position?.segment) return position && this.of(position.node);
    const { segment, offsetMm } = position;
    const rest = (segmentLengthMm(segment) ?? Infinity) - offsetMm;
    const node = endsOf(segment)[rest < offsetMm ? 1 : 0];
    return node && `${figure(Math.min(rest, offsetMm), 1)} from ${this.of(node)}`;
  }
}

/** A negative length counts as unknown. */
export function knownLengthMm(segment: Segment): number | undefined {
  const length = segmentLengthMm(segment);
  return length !== undefined && length >= 0 ? length : undefined;
}

export function lengthText(segment: Segment): string {
  const length = knownLengthMm(segment);
  if (length === undefined) return 'length unknown';
  const tolerance = toleranceOf(governingLength(segment)) ?? defaultTolerance(segment.file, 'SegmentLengths', length);
  return figure(length, 1) + (tolerance ? ` ${toleranceText(tolerance)}` : '');
}

export function partNumberOf(element: Vec<unknown>): string | undefined {
  const part = element.as('OccurrenceOrUsage');
  return part && partVersionOf(part)?.text('PartNumber');
}

export const dotted = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(' · ');
