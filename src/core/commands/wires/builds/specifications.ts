// Writes the hierarchy of WireElementSpecifications. Equal elements share one, and other wires keep theirs as they are.
import { copyOf, draft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import type { BuildNode } from '../../../harness/wires/wire-build';
import { flattenTree, type WireSpecification } from '../../../harness/wires/wire-tree';
import { present, unique } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import type { Vec } from '../../../model/vec';
import { putLength } from '../../values';
import { CHARACTERS, specificationName, writeCharacters } from './characters';
import { valuesFor, type WireDesign } from './design';
import type { ElementPlan } from './plan';

type ElementSpecification = Vec<V.WireElementSpecification>;

const valuesKey = (design: WireDesign): string =>
  JSON.stringify([design.kind, design.also ?? [], valuesFor(design).map((field) => design[field] || null)]);

/** The specifications that something outside this wire uses too, directly or through a specification around them. */
function sharedIn(wire: WireSpecification, old: BuildNode | undefined): Set<Vec<unknown>> {
  const own = new Set<Vec<unknown>>(present((old ? flattenTree(old) : []).map((node) => node.specification)));
  const isForeign = (owner: Vec<unknown>): boolean => !own.has(owner) && owner.closest('WireSpecification') !== wire;
  const shared = new Set([...own].filter((each) => each.uses().some(({ owner }) => isForeign(owner))));
  for (const each of shared)
    for (const inner of (each as ElementSpecification).refs('SubWireElementSpecification')) shared.add(inner);
  return shared;
}

function writeValues(
  tx: Transaction,
  own: ElementSpecification,
  design: WireDesign,
  old: WireDesign | undefined,
): void {
  const lengths = [
    ['diameterMm', 'OutsideDiameter'],
    ['minBendRadiusMm', 'MinBendRadiusStatic'],
    ['gridMm', 'GridSpacing'],
  ] as const;
  if (design.gridMm && !own.supports('GridSpacing'))
    refuse(`VEC ${own.file.schema.version} has no grid spacing, so it cannot describe a ribbon`);
  for (const [value, field] of lengths)
    if ((design[value] ?? null) !== (old?.[value] ?? null)) putLength(tx, own, field, design[value]);
  if ((design.kind === 'ribbon') !== (old?.kind === 'ribbon'))
    tx.set(own, 'Shape', design.kind === 'ribbon' ? 'Flat' : undefined);
  writeCharacters(tx, own, design, old);
}

/** Gives each plan its `specification`. */
export function writeSpecifications(
  tx: Transaction,
  wire: WireSpecification,
  root: ElementPlan,
  old?: BuildNode,
): void {
  const shared = sharedIn(wire, old);
  const plans = flattenTree(root);
  const written = new Map<string, ElementSpecification>();

  function write(plan: ElementPlan): ElementSpecification {
    const { design, base } = plan;
    const former = base?.node.specification;
    const inner = plan.children.map(write);
    const ids = inner.map(({ id }) => id);
    const key = JSON.stringify([former?.id, valuesKey(design), ids]);
    if (!written.has(key)) {
      const listed = former?.refIds('SubWireElementSpecification') ?? [];
      // The order counts only in a ribbon.
      const order = (list: readonly string[]): string => (design.gridMm ? list : [...list].sort()).join(' ');
      const isSameInside = order(listed) === order(ids);
      const isSame = base && valuesKey(base.design) === valuesKey(design) && isSameInside;
      const isExclusive =
        former && !shared.has(former) && plans.filter((p) => p.base?.node.specification === former).length === 1;
      const named = () => ({ Identification: specificationName(wire, `${wire.name} ${design.name}`) });
      const own =
        former && (isSame || isExclusive)
          ? former
          : tx.addAfter(former ?? wire, former ? copyOf(former, named()) : draft('WireElementSpecification', named()));
      if (!isSameInside) tx.link(own, 'SubWireElementSpecification', inner);
      if (!isSame || !former) writeValues(tx, own, design, former && base.design);
      written.set(key, own);
    }
    return (plan.specification = written.get(key)!);
  }
  write(root);
}

/** Removes the specifications that the wire used before the edit, and that nothing uses after it. */
export function removeAbandoned(tx: Transaction, old: BuildNode): void {
  const visit = (specification: Vec<V.Specification>): void => {
    const isUsed = specification.uses().some(({ owner }) => owner !== specification);
    if (!specification.exists || isUsed) return;
    const own = specification.as('WireElementSpecification');
    const held = own ? [...own.refs('SubWireElementSpecification'), ...CHARACTERS.map((each) => own.ref(each))] : [];
    tx.remove(specification);
    unique(present<Vec<V.Specification>>(held)).forEach(visit);
  };
  present(flattenTree(old).map((node) => node.specification)).forEach(visit);
}
