// A repair must not overwrite a value that may be right with one worked out from what is itself at fault.
import { strayOffsetOf } from '../../../harness/placements/offsets';
import { segmentLengthMm, type Segment } from '../../../harness/topology/topology';
import { textsOf } from '../../../model/value-text';
import type { Vec } from '../../../model/vec';

/** Zero is often a stand-in for a length that is not known yet. */
export const hasTrueLength = (segment: Segment): boolean => segmentLengthMm(segment)! > 0;

/** The anchor is garbled or given twice, or is missing beside an unknown element, which may be it misspelt. */
export function hasDoubtfulAnchor(location: Vec<unknown>): boolean {
  const [anchor, ...more] = textsOf(location, 'Anchor');
  if (anchor !== undefined) return more.some((each) => each !== anchor) || !/^From(Start|End)Node$/.test(anchor);
  const { tree } = location.file;
  return [...tree.children(location.row)].some((row) => !location.vecClass?.fields.has(tree.name(row)));
}

export function isInDoubt(element: Vec<unknown>): boolean {
  const location = element.as('SegmentLocation');
  if (!location) return false;
  const stray = strayOffsetOf(location);
  return hasDoubtfulAnchor(location) || (!!stray && !stray.node);
}
