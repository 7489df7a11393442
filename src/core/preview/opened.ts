// A segment that is opened shows its single wires. They lie as in its cross-section at its ends, and fan out between.
import { strandDiscs, type Strand } from '../harness/bundles/strands';
import type { Disc } from '../harness/wires/cross-section';
import type { Workspace } from '../package/workspace';
import type { Circle } from '../results';
import { frameOn, lineOf, railBetween, railLength, shifted, type Rail } from './frames';
import type { MeshPiece } from './pieces';
import { ringsOf, THIN, tube } from './surfaces';
import { EMPTY_MM, type BundleTube } from './tubes';

/** How much of a multi-core's sheath stays at each end. */
const SHEATH_SHARE = 0.12;
/** In the middle the wires lie up to this much farther apart, so that the inner ones show. */
const MOST_SPREAD = 1.6;
const FAN_STEPS = 16;

/** The outermost disc of each element of the cable: a sheath, a shield, or a core's insulation. */
function skinsOf(discs: readonly Disc[]): Disc[] {
  const solid = discs.filter(({ material }) => material !== 'none');
  return solid.filter((disc, i) => solid[i - 1]?.node !== disc.node);
}

/** Some files give a single core as an insulation around a bare conductor. */
const isSingle = ({ children }: Disc['node']): boolean =>
  children.length <= 1 &&
  children.every(
    (child) => child.children.length === 0 && child.layers.every(({ material }) => material === 'conductor'),
  );

function finer(rail: Rail): Rail {
  const added = Array.from({ length: FAN_STEPS - 1 }, (_, i) => frameOn(rail, (i + 1) / FAN_STEPS));
  return [...rail, ...added].sort((a, b) => a.fraction - b.fraction);
}

const spreadOf = ({ rail, diameterMm = EMPTY_MM }: BundleTube): number =>
  Math.min(MOST_SPREAD, railLength(rail) / diameterMm / 5);

export const openedWidthMm = (bundleTube: BundleTube): number =>
  (bundleTube.diameterMm ?? EMPTY_MM) * (1 + spreadOf(bundleTube));

/** `circles` says where each of the strands lies. */
export function openedPieces(
  workspace: Workspace,
  bundleTube: BundleTube,
  strands: readonly Strand[],
  circles: readonly Circle[],
): MeshPiece[] {
  const rail = finer(bundleTube.rail);
  const sheathed = [railBetween(rail, 0, SHEATH_SHARE), railBetween(rail, 1 - SHEATH_SHARE, 1)];
  const most = spreadOf(bundleTube);
  const spreadAt = (fraction: number): number => {
    const bare = (fraction - SHEATH_SHARE) / (1 - 2 * SHEATH_SHARE);
    return bare > 0 && bare < 1 ? 1 + most * Math.sin(Math.PI * bare) ** 2 : 1;
  };
  return strands.flatMap((strand, i) =>
    skinsOf(strandDiscs(workspace, strand)).flatMap(({ x, y, d, height, css, stripes, node }) => {
      const [side, up, radius] = [circles[i]!.x + x, circles[i]!.y + y, Math.min(d, height) / 2];
      const element = node.wire ?? strand.wires[0]!;
      const along = (stretch: Rail, colour: string, size = radius, away = 0, angle = 0): MeshPiece => {
        const frames = stretch.map((frame) => {
          const spread = spreadAt(frame.fraction);
          return shifted(frame, side * spread + away * Math.cos(angle), up * spread + away * Math.sin(angle));
        });
        return {
          element,
          ink: 'bundle',
          css: colour,
          surface: tube(ringsOf(frames, size), 0, THIN),
          spine: lineOf(frames),
        };
      };
      if (!isSingle(node)) return sheathed.map((stretch) => along(stretch, css));
      // Each stripe runs down two sides, so that it shows from anywhere.
      const ridges = stripes.flatMap((stripe, s) =>
        [0, Math.PI].map((angle) =>
          along(rail, stripe, radius * 0.55, radius * 0.55, angle + (Math.PI * (1 + 2 * s)) / 4),
        ),
      );
      return [along(rail, css), ...ridges];
    }),
  );
}
