import { changedDraft, copyOf, draft, movedDraft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { partOf } from '../../harness/parts/parts';
import { routeOf } from '../../harness/routes/routes';
import type { Node, Segment } from '../../harness/topology/topology';
import { entryOf, exitOf, type Walk } from '../../harness/topology/walks';
import { newCutEndIds } from '../../harness/wires/cut-pieces';
import { outerEndsOf, routingsOf, siblingsOf, wireName, type Wire, type WireEnd } from '../../harness/wires/wires';
import { shareMemberships } from '../containers';
import { freeName } from '../naming';
import { copyRouting, routingsToEdit, setRoute } from '../routes/routings';
import { tapsBehindCut } from './cut-taps';
import { divideGroupings } from './groupings';

/** Where a wire is cut: at a splice's body, or at its only node. */
export type CutSite = { body: Segment; node?: undefined } | { node: Node; body?: undefined };

export function addEnd(tx: Transaction, wire: Wire, position: 0 | 1, id?: string): WireEnd {
  return tx.add(wire, 'WireEnd', draft('WireEnd', { PositionOnWire: position }, id));
}

function halves(wire: Wire, route: Walk | undefined, { body, node }: CutSite): [Walk, Walk] {
  const steps = route?.steps ?? [];
  const passes = steps.flatMap((step, i) =>
    step.segment === body || (node && i > 0 && entryOf(step) === node) ? i : [],
  );
  const [at] = passes;
  const name = `wire "${wireName(wire)}"`;
  const inVariant = routingsOf(wire).length > 1 ? ' in each of its variant routings' : '';
  if (!route || at === undefined) refuse(`${name} does not pass the spot${inVariant}, so it cannot be cut there`);
  if (passes.length > 1) refuse(`${name} passes the spot ${passes.length} times, so it is not clear where to cut it`);
  const step = steps[at]!;
  return [
    { ...route, to: { node: entryOf(step)! }, steps: steps.slice(0, at) },
    { ...route, from: { node: body ? exitOf(step)! : node }, steps: steps.slice(body ? at + 1 : at) },
  ];
}

/** Adds the second piece of a cut wire. The piece of a core stays in its cable, which is still one part. */
function addPiece(tx: Transaction, wire: Wire): Wire {
  const part = partOf(wire)!;
  const name = freeName(wire.file, ['OccurrenceOrUsage', 'WireElementReference'], wireName(wire));
  const renamed = (element: { name: string }): string | undefined =>
    element.name === wireName(wire) ? name : element.name;
  const bare = copyOf(wire, { WireEnd: undefined, WireLength: undefined });
  let piece: Wire;
  if (siblingsOf(wire).length > 1) {
    piece = tx.addAfter(wire, changedDraft(bare, { Identification: name }));
    tx.notify(
      `"${wireName(wire)}" is a core of "${part.name}". Both pieces stay in that cable, whose other cores are not cut.`,
    );
  } else {
    const role = wire.parent!.as('WireRole')!;
    const Role = part.children('Role').map((each) => {
      const Identification = each.text('Identification') && renamed(each);
      if (each !== role) return copyOf(each, { Identification });
      const WireElementReference = changedDraft(bare, { Identification: wire.text('Identification') && renamed(wire) });
      return copyOf(role, { Identification, WireElementReference });
    });
    const copy = tx.addAfter(part, copyOf(part, { Identification: name, AliasId: undefined, Role }));
    piece = copy.subtree().find((each) => each.is('WireElementReference'))!;
    shareMemberships(tx, part, copy);
    shareMemberships(tx, role, piece.parent!);
  }
  shareMemberships(tx, wire, piece);
  return piece;
}

export function moveEndToWire(tx: Transaction, end: WireEnd, to: Wire): void {
  // The end keeps its id, so the contacts that hold it need not change.
  const same = movedDraft(end);
  tx.remove(end);
  tx.add(to, 'WireEnd', same);
}

/** Makes two wires of one, and returns their new ends with the node at which each arrives. The first keeps the name. */
export function cutWire(tx: Transaction, wire: Wire, gap: CutSite): { end: WireEnd; node: Node }[] {
  const name = wireName(wire);
  if (routingsOf(wire).length === 0) refuse(`wire "${name}" has no route, so it passes nowhere`);
  const plans = routingsToEdit(tx, wire, true).map((routing) => {
    const route = routeOf(wire, routing);
    if (route?.assumed) {
      tx.notify(
        `Neither end of wire "${name}" is placed, so its route is taken to start at its first end. Check the two lengths.`,
      );
    }
    return { routing, route: route!, walks: halves(wire, route, gap) };
  });
  const [first, second] = plans[0]!.walks;
  if (plans.some(({ walks }) => walks[0].to.node !== first.to.node)) {
    refuse(`the variant routings of wire "${name}" pass the spot in opposite directions`);
  }
  const taps = tapsBehindCut(
    wire,
    plans.map(({ route, walks }) => ({ route, headSteps: walks[0].steps.length, tailSteps: walks[1].steps.length })),
  );

  const piece = addPiece(tx, wire);
  const [start, far] = outerEndsOf(wire);
  if (!start) addEnd(tx, wire, 0);
  const ids = newCutEndIds(wire.file);
  const ends = [addEnd(tx, wire, 1, ids[0]), addEnd(tx, piece, 0, ids[1])] as const;
  for (const tap of taps) moveEndToWire(tx, tap, piece);
  if (far) moveEndToWire(tx, far, piece);
  else addEnd(tx, piece, 1);
  for (const { routing, walks } of plans) {
    setRoute(tx, copyRouting(tx, routing, piece), walks[1]);
    setRoute(tx, routing, walks[0]);
  }
  divideGroupings(tx, wire, piece);
  return [
    { end: ends[0], node: first.to.node! },
    { end: ends[1], node: second.from.node! },
  ];
}
