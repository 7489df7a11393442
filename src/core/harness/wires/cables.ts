// A cable is what lies in a bundle as one unit: a single wire, or a whole multi-core.
import { memoByElement } from '../../cache';
import { minBy, present } from '../../lists';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import { partOf, partVersionOf, roleOf, type Part } from '../parts/parts';
import { discsOf, type Disc } from './cross-section';
import { buildOf, minBendRadiusOf, type BuildNode } from './wire-build';
import { flattenTree, pairByName, type WireSpecification } from './wire-tree';
import type { Wire } from './wires';

export interface Cable {
  part: Part;
  name: string;
  /** All elements of the cable, including sheaths and twists. */
  wires: Wire[];
}

export const cableOfPart = memoByElement((part: Part): Cable => {
  const wires = part.children('Role').flatMap((role) => role.as('WireRole')?.children('WireElementReference') ?? []);
  return { part, name: part.name, wires };
});

export function cableOf(wire: Wire): Cable {
  return cableOfPart(partOf(wire)!);
}

/**
 * The specification with the most detail. A harness file often holds only a stub of what another file describes in
 * full.
 */
export function bestDescribed(specifications: readonly WireSpecification[]): WireSpecification | undefined {
  const detail = (specification: WireSpecification): number =>
    flattenTree(buildOf(specification)).reduce(
      (total, node) => total + 1 + Number(!!node.diameterMm) + Number(!!node.diameterMm && !node.isEstimated),
      0,
    );
  return specifications.length === 1 ? specifications[0] : minBy(specifications, (each) => -detail(each));
}

export function wireSpecificationOf(workspace: Workspace, { part, wires }: Cable): WireSpecification | undefined {
  const own =
    roleOf(part, 'WireRole')?.ref('WireSpecification')?.as('WireSpecification') ??
    wires[0]?.ref('ReferencedWireElement')?.closest('WireSpecification');
  if (own && !workspace.isPackage) return own;
  const others = specificationsOf(workspace, partVersionOf(part), 'WireSpecification');
  return bestDescribed(present([own, ...others.filter((each) => each.file !== own?.file)]));
}

/** The wire specification for any element that has one: a wire, a part number, or an element of master data. */
export function wireSpecificationFor(workspace: Workspace, element: Vec<unknown>): WireSpecification | undefined {
  const [part, version] = [partOf(element), element.as('PartVersion')];
  if (version) return bestDescribed(specificationsOf(workspace, version, 'WireSpecification'));
  if (!part) return element.closest('WireSpecification');
  return element === part || element.is('WireElementReference')
    ? wireSpecificationOf(workspace, cableOfPart(part))
    : undefined;
}

/** The cable's element tree, whose nodes carry their `wire`. */
export function cableBuild(workspace: Workspace, cable: Cable): BuildNode | undefined {
  const specification = wireSpecificationOf(workspace, cable);
  if (!specification) return undefined;
  const root = buildOf(specification);
  const stub = cable.wires[0]?.ref('ReferencedWireElement')?.closest('WireSpecification');
  const inStub = stub && stub !== specification ? pairByName(flattenTree(root), flattenTree(buildOf(stub))) : undefined;
  const wireFor = (node: BuildNode): Wire | undefined => {
    const { element } = inStub?.get(node) ?? node;
    return element && cable.wires.find((wire) => wire.ref('ReferencedWireElement') === element);
  };
  const withWires = (node: BuildNode): BuildNode => ({
    ...node,
    wire: wireFor(node),
    children: node.children.map(withWires),
  });
  const build = withWires(root);
  const isMatched = flattenTree(build).some((node) => node.wire);
  return !isMatched && cable.wires.length === 1 ? { ...build, wire: cable.wires[0] } : build;
}

export interface CableSize {
  diameterMm: number | undefined;
  /** True if the file gives no diameter, so that it is estimated from the area or from usual wall thicknesses. */
  isEstimated: boolean;
  minBendRadiusMm: number | undefined;
}

const sizeOf = memoByElement((specification: WireSpecification): CableSize => {
  const build = buildOf(specification);
  return { diameterMm: build.diameterMm, isEstimated: build.isEstimated, minBendRadiusMm: minBendRadiusOf(build) };
});

export function cableSize(workspace: Workspace, cable: Cable): CableSize {
  const specification = wireSpecificationOf(workspace, cable);
  return specification
    ? sizeOf(specification)
    : { diameterMm: undefined, isEstimated: false, minBendRadiusMm: undefined };
}

export function cableDiscs(workspace: Workspace, cable: Cable): Disc[] {
  const build = cableBuild(workspace, cable);
  return build ? discsOf(build) : [];
}
