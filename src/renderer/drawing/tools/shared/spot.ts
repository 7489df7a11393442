// A place that a tool points at, measured as the engineer would: along the whole segment, from one of its ends.
import type { LocationInput } from '../../../../core/commands/command';
import { clamp } from '../../../../core/geometry/vector';
import {
  chainEnds,
  chainLength,
  chainAround,
  offsetInChain,
  positionInChain,
  wholeSegment,
  type SegmentChain,
} from '../../../../core/harness/splices/splice-segments';
import { leftAndRight, type Splice } from '../../../../core/harness/splices/splices';
import type { SegmentPosition } from '../../../../core/harness/topology/positions';
import { segmentLengthMm, segmentsAt, type Node } from '../../../../core/harness/topology/topology';
import { roundOff } from '../../../../core/model/units';

export interface ToolSpot {
  segments: SegmentChain;
  /** The distance from the start of the whole segment. */
  offsetMm: number;
  /** Which end the user measures from. */
  fromEnd: boolean;
}

/** While a splice is being moved, the segments that it has split count as the one segment that they were. */
export function spotAt(position: SegmentPosition, moving: Splice | undefined): ToolSpot {
  const own = moving && chainAround(moving);
  const segments = own?.some(({ segment }) => segment === position.segment) ? own : wholeSegment(position.segment);
  return { segments, offsetMm: offsetInChain(segments, position)!, fromEnd: false };
}

function spotOfNode(node: Node): ToolSpot | undefined {
  const [segment] = segmentsAt(node);
  const segments = segment && wholeSegment(segment);
  return segments && { segments, offsetMm: offsetInChain(segments, { node })!, fromEnd: false };
}

export function spotOfSplice(splice: Splice): ToolSpot | undefined {
  const { centre } = splice;
  const segments = chainAround(splice);
  if (segments && centre) return { segments, offsetMm: offsetInChain(segments, centre)!, fromEnd: false };
  return centre?.node && spotOfNode(centre.node);
}

export const measureOf = ({ segments, offsetMm, fromEnd }: ToolSpot): number =>
  fromEnd ? roundOff(chainLength(segments) - offsetMm) : offsetMm;
export const anchorOf = ({ segments, fromEnd }: ToolSpot): Node | undefined => chainEnds(segments)[fromEnd ? 1 : 0];
export const isMeasurable = ({ segments }: ToolSpot): boolean =>
  segments.every(({ segment }) => segmentLengthMm(segment) !== undefined);

export function withMeasure(spot: ToolSpot, mm: number): ToolSpot {
  return { ...spot, offsetMm: spot.fromEnd ? roundOff(chainLength(spot.segments) - mm) : mm };
}

/**
 * Rounds to a step that suits the zoom, and keeps a splice's body inside the segment. Without a body, the spot snaps to
 * a near end.
 */
export function snapped(spot: ToolSpot, mmPerPixel: number, bodyMm: number): ToolSpot {
  const length = chainLength(spot.segments);
  const end = [0, length].find((each) => Math.abs(each - spot.offsetMm) <= Math.min(6 * mmPerPixel, length / 4));
  if (bodyMm === 0 && end !== undefined) return { ...spot, offsetMm: end };
  const step = [1, 5].find((each) => each >= mmPerPixel) ?? 10;
  const rounded = withMeasure(spot, Math.round(measureOf(spot) / step) * step);
  const margin = Math.min(bodyMm, length) / 2;
  return { ...spot, offsetMm: clamp(rounded.offsetMm, margin, roundOff(length - margin)) };
}

export function locationOf({ segments, offsetMm }: ToolSpot): LocationInput {
  const position = positionInChain(segments, offsetMm);
  return { segment: position.segment.id, offsetMm: position.offsetMm, anchor: 'start' };
}

/** The command's `flipped` that keeps a splice facing as it does, while it stays in its segment. */
export function keepsFacing(splice: Splice | undefined, { segments, offsetMm }: ToolSpot): boolean {
  const [left, right] = leftAndRight(splice?.receptions ?? []).map(
    (side) => side?.node && offsetInChain(segments, { node: side.node }),
  );
  if (!splice?.oriented || left === undefined || right === undefined) return false;
  return left > right === positionInChain(segments, offsetMm).forward;
}

/**
 * A number whose comma or point may be a thousands separator. The window itself writes 123.456, so a point counts as
 * one only before a last 0, which nobody types as a third decimal.
 */
const AMBIGUOUS = /(?<![\d.,])([1-9]\d{0,2})(,\d{3}|\.\d\d0)(?![\d.,e])/i;

/** Returns a message if a number in the text can be read in two ways. */
export function ambiguityIn(text: string): string | undefined {
  const [found, whole, rest] = AMBIGUOUS.exec(text) ?? [];
  const digits = rest?.slice(1);
  return found && `"${found}" is ambiguous; write ${whole}${digits} or ${Number(`${whole}.${digits}`)}`;
}

/** Why `parseMeasure` refuses the text. */
export const whyNoMeasure = (text: string, what = 'a length'): string =>
  ambiguityIn(text) ?? `"${text}" is not ${what}`;

/** Reads a length in mm, with a decimal point or comma. */
export function parseMeasure(text: string): number | undefined {
  if (ambiguityIn(text)) return undefined;
  const plain = text
    .trim()
    .replace(/\s*mm$/i, '')
    .replace(',', '.');
  return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}
