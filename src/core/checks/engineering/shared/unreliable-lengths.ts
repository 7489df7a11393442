// Finds values that cannot be trusted. A repair must not use them to overwrite a value that may be right.
import { strayOffsetOf } from '../../../harness/placements/stray-offsets';
import { segmentLengthMm, type Segment } from '../../../harness/topology/topology';
import { textsOf } from '../../../model/value-text';
import type { Vec } from '../../../model/vec';

/** Zero is often a stand-in for a length that is not known yet. */
export const hasTrueLength = (segment: Segment): boolean => segmentLengthMm(segment)! > 0;

/**
 * Whether the Anchor is invalid, is given twice with different values, or is missing beside an unknown element, which
 * may be a misspelt Anchor.
 */
export function hasUnreliableAnchor(location: Vec<unknown>): boolean {
  const [anchor, ...more] = textsOf(location, 'Anchor');
  if (anchor !== undefined) return more.some((each) => each !== anchor) || !/^From(Start|End)Node$/.test(anchor);
  const { tree } = location.file;
  return [...tree.children(location.row)].some((row) => !location.vecClass?.fields.has(tree.name(row)));
}

export function isUnreliableLocation(element: Vec<unknown>): boolean {
  const location = element.as('SegmentLocation');
  if (!location) return false;
  const stray = strayOffsetOf(location);
  return hasUnreliableAnchor(location) || (!!stray && !stray.node);
}
