// Gives a wire of the harness another part. It keeps its ids, and so its contacts, routes and modules.
import type { Draft } from '../../../document/draft';
import { isMadeByVecLoom } from '../../../document/fragments';
import { removeWithUses } from '../../../document/removal';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { roleOf, type Part } from '../../../harness/parts/parts';
import { cableOfPart } from '../../../harness/wires/cables';
import { buildOf } from '../../../harness/wires/wire-build';
import { wireTreeOf, type WireSpecification } from '../../../harness/wires/wire-tree';
import { isFree, routingsOf, wireEndsOf, wireName } from '../../../harness/wires/wires';
import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import { assignMasterData } from '../../parts/assign';
import { wireDraft } from '../../parts/occurrence';
import { removeAbandoned } from '../builds/specifications';
import { conductorsIn, pairConductors } from './conductors';

type Element = Vec<V.WireElement>;

export interface WireMaster {
  version: Vec<V.PartVersion> | undefined;
  specification: WireSpecification;
}

export const ownSpecificationOf = (part: Part): WireSpecification | undefined =>
  roleOf(part, 'WireRole')?.ref('WireSpecification')?.as('WireSpecification');

/** With `keepsNames`, a core stays the core of its name, whatever its colour is now. */
function successorsOf(old: WireSpecification, next: WireSpecification, keepsNames: boolean) {
  const [before, after] = [conductorsIn(old), conductorsIn(next)];
  const bare = before.map(({ name, isShield, element }) => ({ name, isShield, element }));
  const pairs = [...pairConductors(keepsNames ? bare : before, after)];
  const successors = new Map<Element | undefined, Element | undefined>(pairs.map(([a, b]) => [a.element, b.element]));
  const layersOf = (wire: WireSpecification, conductors: typeof before): Element[] =>
    ofClass(wire.subtree(), 'WireElement').filter((each) => !conductors.some(({ element }) => element === each));
  const layers = layersOf(next, after);
  for (const layer of layersOf(old, before)) {
    const root = layer === wireTreeOf(old).root.element ? wireTreeOf(next).root.element : undefined;
    const at = layers.findIndex((each) => (root ? each === root : each.name === layer.name));
    if (at >= 0) successors.set(layer, layers.splice(at, 1)[0]);
  }
  return successors;
}

function relinkElements(tx: Transaction, part: Part, next: WireSpecification, keepsNames: boolean): void {
  const [role, old, { wires }] = [roleOf(part, 'WireRole')!, ownSpecificationOf(part), cableOfPart(part)];
  const successors = old && successorsOf(old, next, keepsNames);
  const conductors = conductorsIn(next);
  const only = wires.length === 1 && conductors.length === 1 ? conductors[0]!.element : undefined;
  const targets = wires.map((wire) => only ?? successors?.get(wire.ref('ReferencedWireElement')));
  wires.forEach((wire, i) => {
    if (targets[i]) return tx.link(wire, 'ReferencedWireElement', targets[i]);
    if (!wireEndsOf(wire).every(isFree) || wires.length === 1)
      refuse(`the new part has no core or shield for "${wireName(wire)}"`);
    if (routingsOf(wire).length > 0 || wire.child('WireLength'))
      tx.notify(`The new part has nothing like "${wireName(wire)}", so that is removed with its route and lengths.`);
    removeWithUses(tx, wire);
  });
  const spare = conductors.filter(({ element }) => !targets.includes(element));
  const isListed = ({ element }: (typeof spare)[number]): boolean =>
    ![...(successors?.values() ?? [])].includes(element);
  tx.addAll(
    role,
    'WireElementReference',
    spare.filter(isListed).map(({ element }) => wireDraft(element, part.name, true)),
  );
  tx.link(role, 'WireSpecification', next);
}

/** See `assignMasterData` for a wire that gains or loses its part number. */
export function exchangeWirePart(
  tx: Transaction,
  part: Part,
  { version, specification }: WireMaster,
  addPart: (part: Draft<V.OccurrenceOrUsage>) => Part,
  keepsNames = false,
): void {
  const old = ownSpecificationOf(part);
  if (old !== specification) relinkElements(tx, part, specification, keepsNames);
  const others = part.as('PartUsage')?.refs('PartOrUsageRelatedSpecification') ?? [];
  const specifications = [specification, ...others.filter((each) => each !== old && each !== specification)];
  assignMasterData(tx, part, { version, type: 'Wire', specifications }, addPart);
}

/** Removes a specification with no part number that VecLoom wrote, once no wire uses it. */
export function removeIfUnusedWire(tx: Transaction, specification: WireSpecification): void {
  if (!specification.exists || !isMadeByVecLoom(specification) || specification.ref('DescribedPart')) return;
  if (specification.subtree().some((each) => each.uses().length > 0)) return;
  const build = buildOf(specification);
  tx.remove(specification);
  removeAbandoned(tx, build);
}
