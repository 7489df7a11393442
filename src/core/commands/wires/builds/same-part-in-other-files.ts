// Carries a change of a wire over to the same part in another file of the package, which keeps all else that it says.
import { flattenTree, pairByName } from '../../../harness/wires/wire-tree';
import { designsIn, holdsOthers, withAllValues, valuesFor, type WireDesign } from './design';
import type { ElementPlan } from './plan';

/** The other file's element, with the values that the plan changes. */
function withChanges(theirs: WireDesign, { design, base }: ElementPlan): WireDesign {
  const changed = valuesFor(design).filter((field) => (design[field] || null) !== (base!.design[field] || null));
  return { ...theirs, ...Object.fromEntries(changed.map((field) => [field, design[field]])) };
}

const keepsKind = ({ design, base }: ElementPlan): boolean =>
  design.kind === base?.design.kind && String(design.also ?? []) === String(base.design.also ?? []);

function keepsBuild(plan: ElementPlan, old: WireDesign | undefined): boolean {
  const inner = old?.elements ?? [];
  return (
    keepsKind(plan) &&
    plan.base!.design.was === old?.was &&
    plan.children.length === inner.length &&
    plan.children.every((child, i) => keepsBuild(child, inner[i]))
  );
}

/**
 * The design for the other file. `isBuildUnchanged` is true if the plan changes the build, but the other file gets only
 * the new values, because its elements cannot all be matched.
 */
export function designForOtherFile(
  root: ElementPlan,
  old: WireDesign,
  theirRoot: WireDesign,
): { design: WireDesign; isBuildUnchanged: boolean } {
  const [ours, theirs] = [designsIn(old), designsIn(theirRoot)];
  const matched = pairByName(ours, theirs);
  const byId = new Map([...matched].map(([own, other]) => [own.was, other]));
  const counterpartOf = (plan: ElementPlan): WireDesign | undefined => plan.base && byId.get(plan.base.design.was);

  function rebuilt(plan: ElementPlan): WireDesign {
    const { name, kind } = plan.design;
    const other = counterpartOf(plan);
    const isReusable = other && keepsKind(plan) && holdsOthers(other.kind) === holdsOthers(kind);
    const own = isReusable ? withChanges(other, plan) : { ...plan.design, also: undefined, was: other?.was };
    return { ...own, name, elements: plan.children.map(rebuilt) };
  }

  const plans = flattenTree(root);
  function withNewValues(other: WireDesign): WireDesign {
    const plan = plans.find((each) => counterpartOf(each) === other && (each.element || !each.base!.node.element));
    const name = plan && plan.design.name !== plan.base!.design.name ? plan.design.name : other.name;
    return { ...(plan ? withChanges(other, plan) : other), name, elements: other.elements?.map(withNewValues) };
  }

  const standsForAll = theirs.length === 1 && ours.length > 1 && matched.has(old);
  const isSameBuild = keepsBuild(root, old);
  const isBuildUnchanged = !isSameBuild && (matched.size < theirs.length || standsForAll);
  return {
    design: withAllValues(isSameBuild || isBuildUnchanged ? withNewValues(theirRoot) : rebuilt(root)),
    isBuildUnchanged,
  };
}
