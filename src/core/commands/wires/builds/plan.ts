// Matches a design with the existing wire: what each element of the design is based on, and which WireElement it
// reuses.
import { refuse } from '../../../errors';
import type { BuildNode } from '../../../harness/wires/wire-build';
import { flattenTree } from '../../../harness/wires/wire-tree';
import type * as V from '../../../model/classes.generated';
import type { Vec } from '../../../model/vec';
import { ALL_VALUES, designOf, designsIn, holdsOthers, valuesFor, type WireDesign } from './design';

export interface ElementPlan {
  /** The design, with every value filled in. */
  design: WireDesign;
  /** The existing element whose specification this one starts from, and its design before the edit. */
  base?: { node: BuildNode; design: WireDesign };
  /** The WireElement to reuse. Of several plans with one base, only one gets it. */
  element?: Vec<V.WireElement>;
  children: ElementPlan[];
  /** Set by `writeSpecifications`. */
  specification?: Vec<V.WireElementSpecification>;
}

function check({ design, base, children }: ElementPlan): void {
  const { name, kind, also = [] } = design;
  const stray = ALL_VALUES.find((field) => !valuesFor(design).includes(field) && design[field]);
  if (stray) refuse(`"${name}" is a ${kind}, which has no "${stray}"`);
  if (also.some((each) => each !== base?.design.kind && !base?.design.also?.includes(each)))
    refuse(`"${name}" can have only one character; put each layer in an element of its own`);
  if (!holdsOthers(kind) && children.length > 0) refuse(`"${name}" is a ${kind}, which holds no other elements`);
  if (holdsOthers(kind) && kind !== 'shield' && children.length === 0) refuse(`the ${kind} "${name}" holds nothing`);
  if (kind === 'twist' && children.length < 2 && base?.design.kind !== 'twist')
    refuse(`the twist "${name}" needs two elements or more`);
  if (kind === 'ribbon' && !design.gridMm) refuse(`the ribbon "${name}" needs its grid spacing`);
}

/** `isStrict` refuses a "was" that names nothing. */
export function planFor(wanted: WireDesign, old: BuildNode | undefined, isStrict: boolean): ElementPlan {
  const nodes = old ? flattenTree(old) : [];
  const named = (key: string | undefined): BuildNode | undefined =>
    nodes.find((each) => key && (each.element ?? each.specification)?.id === key) ??
    nodes.find((each) => each.name === key);
  const claimed = new Set(designsIn(wanted).map(({ was }) => named(was)));
  function plan(given: WireDesign): ElementPlan {
    // An element of the same name is the base, unless a "was" claims it and it is of another kind than this one.
    const namesake = named(given.name);
    const found = named(given.was) ?? (claimed.has(namesake) && namesake?.kind !== given.kind ? undefined : namesake);
    if (!found && given.was !== undefined && isStrict) refuse(`the wire has no element "${given.was}"`);
    const base = found && { node: found, design: designOf(found) };
    const also = given.also ?? (base?.design.kind === given.kind ? base.design.also : undefined);
    const design: WireDesign = { ...given, also };
    for (const field of valuesFor(design))
      if (design[field] === undefined) Object.assign(design, { [field]: base?.design[field] ?? null });
    const inner = given.elements ?? (holdsOthers(given.kind) ? base?.design.elements : undefined) ?? [];
    const made = { design, base, children: inner.map(plan) };
    check(made);
    return made;
  }

  const root = plan(wanted);
  const all = flattenTree(root);
  for (const node of nodes) {
    const derived = all.filter(({ base }) => base?.node === node);
    const successor = derived.find(({ design }) => design.name === node.name) ?? derived[0];
    if (successor) successor.element = node.element;
  }
  for (const { design, element } of all) {
    const isTwice = all.some((other) => other.design !== design && other.design.name === design.name);
    if (isTwice && element?.name !== design.name) refuse(`two elements are named "${design.name}"`);
  }
  return root;
}
