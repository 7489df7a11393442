// The plan as the user reviews it, with some of its moves declined.
import type { Part } from '../harness/parts/parts';
import type { Task } from '../task';
import type { OptimiserInput } from './input';
import { planSplicesTask, type OptimiserRequest, type Proposal } from './plan';

export interface Review extends Proposal {
  /** A declined proposal shows what it would save if it were accepted. */
  verdict: 'accepted' | 'declined' | 'stays';
}

const partOf = ({ splice }: Proposal): Part => splice.inFile.part;

/**
 * `ticks` holds what the user has accepted or declined. Any other move is accepted unless it adds copper. The accepted
 * splices are planned again with the declined ones locked, just as the edit will plan them.
 */
export function* reviewTask(
  input: OptimiserInput,
  request: OptimiserRequest,
  withAllAccepted: readonly Proposal[],
  ticks: ReadonlyMap<Part, boolean>,
): Task<Review[]> {
  const declined = new Map<Part, Proposal>();
  const isToDecline = (each: Proposal): boolean =>
    !!each.to && !(ticks.get(partOf(each)) ?? !each.addsCopper) && !declined.has(partOf(each));
  let proposals = withAllAccepted;
  // A declined splice may block another's spot, whose next best may add copper in turn.
  while (proposals.some(isToDecline)) {
    for (const each of proposals.filter(isToDecline)) declined.set(partOf(each), each);
    ({ proposals } = yield* planSplicesTask(input, { ...request, locked: [...request.locked, ...declined.keys()] }));
  }
  return proposals.map((each): Review => {
    const refused = declined.get(partOf(each));
    return refused ? { ...refused, verdict: 'declined' } : { ...each, verdict: each.to ? 'accepted' : 'stays' };
  });
}
