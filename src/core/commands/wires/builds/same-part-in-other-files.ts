// The same part in another file of the package. It takes the change, and keeps all else that it says.
import { branchesOf, namesakes } from '../../../harness/wires/wire-tree';
import { designsIn, holdsOthers, inFull, valuesFor, type Design } from './design';
import type { Plan } from './plan';

/** The twin's element, with the values that the plan changes. */
function withChanges(theirs: Design, { design, base }: Plan): Design {
  const changed = valuesFor(design).filter((field) => (design[field] || null) !== (base!.design[field] || null));
  return { ...theirs, ...Object.fromEntries(changed.map((field) => [field, design[field]])) };
}

const keepsKind = ({ design, base }: Plan): boolean =>
  design.kind === base?.design.kind && String(design.also ?? []) === String(base.design.also ?? []);

function keepsBuild(plan: Plan, old: Design | undefined): boolean {
  const inner = old?.elements ?? [];
  return (
    keepsKind(plan) &&
    plan.base!.design.was === old?.was &&
    plan.children.length === inner.length &&
    plan.children.every((child, i) => keepsBuild(child, inner[i]))
  );
}

/** `isLeft`: the plan changes the build, but the twin has elements whose place in it cannot be told. */
export function twinDesign(root: Plan, old: Design, twin: Design): { design: Design; isLeft: boolean } {
  const [ours, theirs] = [designsIn(old), designsIn(twin)];
  const matched = namesakes(ours, theirs);
  const byId = new Map([...matched].map(([own, other]) => [own.was, other]));
  const twinOf = (plan: Plan): Design | undefined => plan.base && byId.get(plan.base.design.was);

  function rebuilt(plan: Plan): Design {
    const { name, kind } = plan.design;
    const other = twinOf(plan);
    const isKept = other && keepsKind(plan) && holdsOthers(other.kind) === holdsOthers(kind);
    const own = isKept ? withChanges(other, plan) : { ...plan.design, also: undefined, was: other?.was };
    return { ...own, name, elements: plan.children.map(rebuilt) };
  }

  const plans = branchesOf(root);
  function revalued(other: Design): Design {
    const plan = plans.find((each) => twinOf(each) === other && (each.element || !each.base!.node.element));
    const name = plan && plan.design.name !== plan.base!.design.name ? plan.design.name : other.name;
    return { ...(plan ? withChanges(other, plan) : other), name, elements: other.elements?.map(revalued) };
  }

  const standsForAll = theirs.length === 1 && ours.length > 1 && matched.has(old);
  const isSameBuild = keepsBuild(root, old);
  const isLeft = !isSameBuild && (matched.size < theirs.length || standsForAll);
  return { design: inFull(isSameBuild || isLeft ? revalued(twin) : rebuilt(root)), isLeft };
}
