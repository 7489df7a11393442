// How much room a cable takes where it passes: all of it, or less where its cores have parted.
import { packCircles, quickPacking } from '../../geometry/packing';
import type { Workspace } from '../../package/workspace';
import { cableBuild, cableDiscs, cableSize } from '../wires/cables';
import { discsOf, type Disc } from '../wires/cross-section';
import type { BuildNode } from '../wires/wire-build';
import { branchesOf } from '../wires/wire-tree';
import type { Wire } from '../wires/wires';
import { isLaid, type Run } from './passages';

/** One circle of a bundle's cross-section. */
export interface Strand extends Run {
  diameterMm: number | undefined;
  isEstimated: boolean;
  /** Where only some of the cable's elements pass: those, each placed from the strand's middle. */
  pieces?: BuildNode[];
}

/** A shield that leaves its cores is twisted into a strand, which is about this much thicker than the root of its area. */
const PIGTAIL_FACTOR = 1.3;

function pigtailOf(shield: BuildNode): BuildNode[] {
  if (!shield.areaMm2) return [];
  const d = PIGTAIL_FACTOR * Math.sqrt(shield.areaMm2);
  const layers: BuildNode['layers'] = [{ material: 'braid', widthMm: d, heightMm: d }];
  return [{ ...shield, diameterMm: d, isEstimated: true, layers, children: [] }];
}

/** The largest parts of the cable's tree that are still whole. */
function piecesOf(node: BuildNode, here: Wire[], gone: Wire[]): BuildNode[] {
  const holdsAny = (wires: Wire[]): boolean => branchesOf(node).some(({ wire }) => wires.includes(wire!));
  const isHere = here.includes(node.wire!);
  const isWhole = !holdsAny(gone);
  if (node.kind === 'shield' && isHere && (node.children.length === 0 || !isWhole))
    return [...pigtailOf(node), ...node.children.flatMap((child) => piecesOf(child, here, gone))];
  if (isHere || (isWhole && holdsAny(here))) return [node];
  return node.children.flatMap((child) => piecesOf(child, here, gone));
}

export function strandOf(workspace: Workspace, { cable, wires }: Run): Strand {
  const { diameterMm, isEstimated } = cableSize(workspace, cable);
  const whole = { cable, wires, diameterMm, isEstimated };
  if (wires.length === cable.wires.length) return whole;
  const gone = cable.wires.filter((wire) => !wires.includes(wire) && isLaid(wire));
  const build = gone.length > 0 ? cableBuild(workspace, cable) : undefined;
  const loose = build ? piecesOf(build, wires, gone) : [];
  if (loose.length === 0 || loose.some((piece) => !piece.diameterMm)) return whole;
  const { diameter, circles } = (loose.length <= 8 ? packCircles : quickPacking)(loose.map((each) => each.diameterMm!));
  if (diameter >= (diameterMm ?? Infinity)) return whole;
  const pieces = loose.map((piece, i) => ({ ...piece, x: circles[i]!.x, y: circles[i]!.y }));
  return { cable, wires, diameterMm: diameter, isEstimated: pieces.some((piece) => piece.isEstimated), pieces };
}

/** Its cross-section around (0, 0). */
export function strandDiscs(workspace: Workspace, { cable, pieces }: Strand): Disc[] {
  return pieces?.flatMap((piece) => discsOf(piece, piece.x, piece.y)) ?? cableDiscs(workspace, cable);
}
