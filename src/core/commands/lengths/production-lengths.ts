// A stated Production length holds allowances that the file may not explain, so it moves with the route and is not
// calculated anew.
import { memoize } from '../../cache';
import type { Transaction } from '../../document/transaction';
import { knownLengthMm } from '../../harness/lengths/cut-length';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { wireName, type Wire } from '../../harness/wires/wires';
import { roundOff } from '../../model/units';
import { counted, mm } from '../../wording';
import { setWireLength } from './set-wire-length';

interface Followed {
  productionMm: number;
  /** The length of the route that `productionMm` is for. */
  routeMm: number;
}

/** What one transaction has done to Production lengths. It may come to a wire several times. */
interface Changes {
  followed: Map<Wire, Followed>;
  /** Each changed wire's name, and its length before and after the transaction. */
  changed: Map<Wire, { name: string; fromMm: number; toMm: number }>;
  notice?: string;
}

const changesIn = memoize<Transaction, [], Changes>(() => ({ followed: new Map(), changed: new Map() }));

const MOST_NAMED = 5;

function summaryOf({ changed }: Changes): string | undefined {
  const named: string[] = [];
  for (const { name, fromMm, toMm } of changed.values())
    if (named.push(`"${name}" from ${mm(fromMm)} to ${mm(toMm)}`) === MOST_NAMED) break;
  if (changed.size <= 1) return named[0] && `The Production length followed the route: ${named[0]}.`;
  const more = changed.size > MOST_NAMED ? ` and ${changed.size - MOST_NAMED} more` : '';
  return `${counted(changed.size, 'Production length')} followed their routes: ${named.join(', ')}${more}.`;
}

/** The length of the route that the wire's Production length is for: `beforeMm`, unless it has followed since. */
export function routeOfProductionMm(tx: Transaction, wire: Wire, beforeMm: number | undefined): number | undefined {
  const last = changesIn(tx).followed.get(wire);
  return last && lengthsAgree(last.productionMm, knownLengthMm(wire, 'Production')) ? last.routeMm : beforeMm;
}

/** Writes a Production length that is for a route of `routeMm`, and leaves the notice to the caller. */
export function setProductionLength(tx: Transaction, wire: Wire, productionMm: number, routeMm: number): void {
  setWireLength(tx, wire, 'Production', productionMm);
  changesIn(tx).followed.set(wire, { productionMm, routeMm });
}

/** Changes the Production length by as much as the route has changed. Returns false if it has none, or cannot follow. */
export function followRoute(
  tx: Transaction,
  wire: Wire,
  beforeMm: number | undefined,
  afterMm: number | undefined,
): boolean {
  const statedMm = knownLengthMm(wire, 'Production');
  const routeMm = statedMm && routeOfProductionMm(tx, wire, beforeMm);
  if (statedMm === undefined || routeMm === undefined) return false;
  const changes = changesIn(tx);
  // A later edit of the same transaction may give the wire a route again.
  changes.followed.set(wire, { productionMm: statedMm, routeMm });
  if (lengthsAgree(routeMm, afterMm)) return true;
  const toMm = afterMm === undefined ? 0 : roundOff(statedMm + afterMm - routeMm);
  if (toMm <= 0) return false;
  setProductionLength(tx, wire, toMm, afterMm!);

  const earlier = changes.changed.get(wire);
  const fromMm = earlier && lengthsAgree(earlier.toMm, statedMm) ? earlier.fromMm : statedMm;
  if (lengthsAgree(fromMm, toMm)) changes.changed.delete(wire);
  else changes.changed.set(wire, { name: wireName(wire), fromMm, toMm });
  const notice = summaryOf(changes);
  tx.replaceNotice(changes.notice, notice);
  changes.notice = notice;
  return true;
}
