import { memoUntilEdit } from '../../../cache';
import { type Position } from '../../../harness/topology/positions';
import { spanEnds, type SpanElement } from '../../../harness/topology/spans';
import { endsOf, type Segment } from '../../../harness/topology/topology';
import { segmentsOf } from '../../../harness/topology/walks';
import type { VecFile } from '../../../model/vec';

export interface ResolvedSpan {
  span: SpanElement;
  from: Position;
  to: Position;
  /** In the order in which the span's path lists them. */
  segments: Segment[];
}

function readSpans(file: VecFile): ResolvedSpan[] {
  return [...file.all('OnWayPlacement'), ...file.all('Dimension')].flatMap((span: SpanElement) => {
    const [from, to] = spanEnds(span);
    const segments = segmentsOf(span.child('Path'));
    return from && to && segments?.every(hasEnds) ? { span, from, to, segments } : [];
  });
}

export const hasEnds = (segment: Segment): boolean => endsOf(segment).every(Boolean);

/** The file's protections and dimensions. Those with a broken reference are left to the structure rules. */
export const spansIn = memoUntilEdit(readSpans);
