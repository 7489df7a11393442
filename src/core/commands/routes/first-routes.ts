// Gives a wire its first route as soon as an edit makes one possible.
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { lacksRoute, planRoute } from '../../harness/routes/route-plans';
import { placedPositionsOf, routeOf } from '../../harness/routes/routes';
import { readSplice } from '../../harness/splices/splices';
import { isFree, outerEndsOf, partsAt, routingsOf, wireName, type Wire, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { counted, listed } from '../../wording';
import { release } from '../connectors/wire-mountings';
import { routeWires } from './route-wires';
import { writeRoutes } from './write-routes';

const isPlaced = (end: WireEnd | undefined): boolean => !!end && placedPositionsOf(end).length > 0;
const canBeRouted = (wire: Wire): boolean => !!planRoute(wire, routingsOf(wire)[0]).walk;

/** A wire that could have been routed before was left without a route on purpose. */
const isWaiting = (wire: Wire): boolean =>
  lacksRoute(wire) && !outerEndsOf(wire).some(isFree) && (!outerEndsOf(wire).every(isPlaced) || !canBeRouted(wire));

/** A splice that was placed while the wire had no way to it put the wire on its first side for the time being. */
function guessedSidesOf(wire: Wire) {
  return present(outerEndsOf(wire)).flatMap((end) => {
    const splice = partsAt(end)[0] && readSplice(partsAt(end)[0]!);
    if (!splice?.oriented) return [];
    const first = splice.receptions.find(({ node }) => node)?.reference;
    return end
      .usedBy('WireMountingDetail', 'ReferencedWireEnd')
      .filter((detail) => isMadeByVecLoom(detail) && detail.ref('ContactedWireReception') === first)
      .map((detail) => ({ detail, end }));
  });
}

function forgetGuessedSides(tx: Transaction, wires: readonly Wire[]): void {
  for (const { detail, end } of wires.flatMap(guessedSidesOf)) release(tx, detail, end);
}

/** Call this before the edit, with the wires that it may help. Call the function that it returns afterwards. */
export function prepareFirstRoutes(wires: readonly Wire[]): (tx: Transaction) => void {
  const waiting = unique(wires).filter(isWaiting);
  return (tx) => {
    const ready = waiting.filter((wire) => wire.exists && lacksRoute(wire) && canBeRouted(wire));
    if (ready.length === 0) return;
    forgetGuessedSides(tx, ready);
    tx.notify(`${counted(ready.length, 'wire')} routed: ${listed(ready.map(wireName), 20)}.`);
    routeWires(tx, ready);
  };
}

/**
 * For the first placing of a splice, which routes its wires itself. A wire that comes from another splice may then
 * leave that on either side. Call the function that this returns once the routes are written.
 */
export function reopenFarSides(tx: Transaction, wires: readonly Wire[]): () => void {
  const open = unique(wires).filter((wire) => isWaiting(wire) && guessedSidesOf(wire).length > 0);
  forgetGuessedSides(tx, open);
  return () => {
    const plans = open.flatMap((wire) => {
      const [routing] = routingsOf(wire);
      const walk = routing && routeOf(wire, routing);
      return walk ? { wire, routing, walk } : [];
    });
    writeRoutes(tx, plans, new Map());
  };
}
