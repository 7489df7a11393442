// Warnings about values that may not fit a wire's new build.
import { buildOf } from '../../../harness/wires/wire-build';
import { flattenTree, type WireSpecification } from '../../../harness/wires/wire-tree';
import { present, unique } from '../../../lists';
import { listed } from '../../../wording';
import type { ElementPlan } from './plan';

const GOES_WITH_AREA = [
  ['OutsideDiameter', 'conductor diameter'],
  ['MassInformation', 'mass'],
  ['Resistance', 'resistance'],
  ['NumberOfStrands', 'number of strands'],
  ['CurrentInformation', 'current rating'],
] as const;

function staleIn({ design, base, specification }: ElementPlan): string[] {
  if (!base?.design.areaMm2 || !design.areaMm2 || design.areaMm2 === base.design.areaMm2) return [];
  const core = specification?.ref('ConductorSpecification')?.as('CoreSpecification');
  const unchanged = present([
    core && design.diameterMm && design.diameterMm === base.design.diameterMm ? 'diameter' : undefined,
    ...GOES_WITH_AREA.map(([field, words]) => (core?.child(field) ? words : undefined)),
  ]);
  return unchanged.length > 0
    ? [`"${design.name}" has a new area, but keeps its ${listed(unchanged, unchanged.length)}.`]
    : [];
}

/** Call this after the plan is written. */
export function buildWarningsOf(wire: WireSpecification, root: ElementPlan): string[] {
  const overfull = flattenTree(buildOf(wire)).filter((node) => node.isOverfull);
  return unique([...flattenTree(root).flatMap(staleIn), ...overfull.map(({ name }) => overfullText(name))]);
}

export const overfullText = (name: string): string =>
  `The size stated for "${name}" is less than what lies in it needs.`;
