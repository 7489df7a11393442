// How thick a cable is at one place in a bundle. It is thinner where some of its cores have branched off.
import { packCircles, quickPacking } from '../../geometry/packing';
import type { Workspace } from '../../package/workspace';
import { cableBuild, cableDiscs, cableSize } from '../wires/cables';
import { discsOf, type Disc } from '../wires/cross-section';
import type { BuildNode } from '../wires/wire-build';
import { flattenTree } from '../wires/wire-tree';
import type { Wire } from '../wires/wires';
import { isInAnySegment, type CableRun } from './cable-runs';

/** One circle of a bundle's cross-section. */
export interface Strand extends CableRun {
  diameterMm: number | undefined;
  isEstimated: boolean;
  /** Set where only some of the cable's elements pass. Their positions are relative to the strand's centre. */
  elements?: BuildNode[];
}

/** A shield that leaves its cores is twisted into a pigtail, whose diameter is about this factor times √area. */
const PIGTAIL_FACTOR = 1.3;

function pigtailOf(shield: BuildNode): BuildNode[] {
  if (!shield.areaMm2) return [];
  const d = PIGTAIL_FACTOR * Math.sqrt(shield.areaMm2);
  const layers: BuildNode['layers'] = [{ material: 'braid', widthMm: d, heightMm: d }];
  return [{ ...shield, diameterMm: d, isEstimated: true, layers, children: [] }];
}

/** The largest subtrees of the cable from which no element has branched off. */
function intactSubtreesOf(node: BuildNode, here: Wire[], branchedOff: Wire[]): BuildNode[] {
  const holdsAny = (wires: Wire[]): boolean => flattenTree(node).some(({ wire }) => wire && wires.includes(wire));
  const isHere = !!node.wire && here.includes(node.wire);
  const isWhole = !holdsAny(branchedOff);
  if (node.kind === 'shield' && isHere && (node.children.length === 0 || !isWhole))
    return [...pigtailOf(node), ...node.children.flatMap((child) => intactSubtreesOf(child, here, branchedOff))];
  if (isHere || (isWhole && holdsAny(here))) return [node];
  return node.children.flatMap((child) => intactSubtreesOf(child, here, branchedOff));
}

export function strandOf(workspace: Workspace, { cable, wires }: CableRun): Strand {
  const { diameterMm, isEstimated } = cableSize(workspace, cable);
  const whole = { cable, wires, diameterMm, isEstimated };
  if (wires.length === cable.wires.length) return whole;
  const branchedOff = cable.wires.filter((wire) => !wires.includes(wire) && isInAnySegment(wire));
  const build = branchedOff.length > 0 ? cableBuild(workspace, cable) : undefined;
  const subtrees = build ? intactSubtreesOf(build, wires, branchedOff) : [];
  if (subtrees.length === 0 || subtrees.some((subtree) => !subtree.diameterMm)) return whole;
  const { diameter, circles } = (subtrees.length <= 8 ? packCircles : quickPacking)(
    subtrees.map((each) => each.diameterMm!),
  );
  if (diameter >= (diameterMm ?? Infinity)) return whole;
  const pieces = subtrees.map((subtree, i) => ({ ...subtree, x: circles[i]!.x, y: circles[i]!.y }));
  return {
    cable,
    wires,
    diameterMm: diameter,
    isEstimated: pieces.some((subtree) => subtree.isEstimated),
    elements: pieces,
  };
}

/** The strand's cross-section, centred on (0, 0). */
export function strandDiscs(workspace: Workspace, { cable, elements: pieces }: Strand): Disc[] {
  return pieces?.flatMap((subtree) => discsOf(subtree, subtree.x, subtree.y)) ?? cableDiscs(workspace, cable);
}
