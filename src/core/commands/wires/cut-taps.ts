// Keeps each contact in mid-wire on the right piece when a wire is cut, and in order when the pieces are joined again.
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { Route } from '../../harness/routes/routes';
import { isFree, partsAt, tapsOf, wireName, type Wire, type WireEnd } from '../../harness/wires/wires';
import { pairs, present } from '../../lists';

/** One routing of a wire that is to be cut, with the number of its steps that each piece gets. */
export interface CutRoute {
  route: Route;
  headSteps: number;
  tailSteps: number;
}

const positionOf = (tap: WireEnd): number => tap.number('PositionOnWire') ?? 0;

/** The taps that go to the second piece. Refuses the cut where it is not clear which those are. */
export function tapsBehindCut(wire: Wire, cuts: readonly CutRoute[]): WireEnd[] {
  const taps = tapsOf(wire);
  const cannot = (cause: string): never => refuse(`wire "${wireName(wire)}" cannot be cut there: ${cause}`);
  if (taps.some((tap) => positionOf(tap) <= 0 || positionOf(tap) >= 1))
    cannot('a contact between its ends has no position between 0 and 1');
  const first = taps.findIndex((tap, i) => {
    if (isFree(tap)) return false;
    const contact = `its contact in "${(partsAt(tap)[0] ?? tap).name}"`;
    const sides = cuts.map(({ route, headSteps, tailSteps }) => {
      const { stepsBefore } = route.taps[i] ?? cannot(`it is not known where its route passes ${contact}`);
      if (stepsBefore <= headSteps) return false;
      return stepsBefore >= route.steps.length - tailSteps || cannot(`${contact} lies on the splice's body`);
    });
    if (sides.includes(!sides[0])) cannot(`its variant routings pass ${contact} on different sides of the spot`);
    return sides[0];
  });
  return first < 0 ? [] : taps.slice(first);
}

/** How many steps at the end of `head`, and at the start of `tail`, lead to no tap. */
export function stepsWithoutTaps(head: Route | undefined, tail: Route | undefined): [head: number, tail: number] {
  const [last, first] = [present(head?.taps ?? []).at(-1), present(tail?.taps ?? [])[0]];
  return [
    last ? Math.floor(head!.steps.length - last.stepsBefore) : Infinity,
    first ? Math.floor(first.stepsBefore) : Infinity,
  ];
}

/** Spreads the taps of two pieces evenly over one wire, unless their positions already give the right order. */
export function orderTaps(tx: Transaction, taps: readonly WireEnd[]): void {
  if (pairs(taps).every(([a, b]) => positionOf(a) < positionOf(b))) return;
  taps.forEach((tap, i) => tx.set(tap, 'PositionOnWire', (i + 1) / (taps.length + 1)));
}
