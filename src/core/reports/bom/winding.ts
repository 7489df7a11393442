// The tape that a winding takes, where the file says how it is wound.
import { bundleOf } from '../../harness/bundles/bundles';
import { layersOn } from '../../harness/bundles/protection-layers';
import { overlapOf } from '../../harness/bundles/protection-sizes';
import { specificationsOf } from '../../harness/parts/master-data';
import { ownSpecificationsOf, partVersionOf, roleOf, type Part } from '../../harness/parts/parts';
import type { OnWay } from '../../harness/placements/on-way-placements';
import { spanWalk } from '../../harness/topology/spans';
import { stretchesOf } from '../../harness/topology/walks';
import { present, sum } from '../../lists';
import { lengthMm } from '../../model/units';
import { ofClass } from '../../model/vec';
import type { Workspace } from '../../package/workspace';

interface WoundStretch {
  lengthMm: number;
  /** The circumference of what lies under the tape. */
  girthMm: number;
}

function widthOf(workspace: Workspace, part: Part): number | undefined {
  const own = present([
    roleOf(part, 'WireProtectionRole')?.ref('WireProtectionSpecification'),
    ...ownSpecificationsOf(part),
  ]);
  const tapes = [
    ...ofClass(own, 'TapeSpecification'),
    ...specificationsOf(workspace, partVersionOf(part), 'TapeSpecification'),
  ];
  return present(tapes.map((tape) => lengthMm(tape.child('Width')))).find((mm) => mm > 0);
}

/** Returns a stretch for each covered segment, or undefined for one whose bundle diameter is unknown. */
function woundStretchesOf(workspace: Workspace, placement: OnWay): (WoundStretch | undefined)[] {
  const walk = spanWalk(placement);
  if (!walk) return [undefined];
  return stretchesOf(walk)
    .filter(({ fromMm, toMm }) => fromMm !== toMm)
    .map(({ segment, fromMm, toMm }) => {
      const { strands, diameters } = bundleOf(workspace, segment);
      const underMm = layersOn(workspace, segment).find((layer) => layer.placement === placement)?.contentMm;
      const isKnown = underMm && strands.length === diameters.length;
      return isKnown ? { lengthMm: Math.abs(toMm - fromMm), girthMm: Math.PI * underMm } : undefined;
    });
}

/** The length of tape in a helix whose pitch is the tape's width less the overlap, or in a spot tape's turns. */
export function woundMm(workspace: Workspace, part: Part, onWays: readonly OnWay[]): number | undefined {
  const [role, tape] = [roleOf(part, 'WireProtectionRole'), roleOf(part, 'TapeRole')];
  const winding = tape?.text('WindingType');
  const turns = winding === 'Spot' ? tape?.number('NumberOfTurns') : undefined;
  const widthMm = widthOf(workspace, part);
  const overlap = role && !/^(Spot|Cross|Longitudinal)$/.test(winding ?? '') ? overlapOf(role, widthMm) : undefined;
  const pitchMm = widthMm && overlap !== undefined && overlap < 1 ? widthMm * (1 - overlap) : undefined;
  if (!turns && !pitchMm) return undefined;

  const found = onWays.map((placement) => woundStretchesOf(workspace, placement));
  if (found.flat().includes(undefined)) return undefined;
  const stretches = found.map(present);
  if (!pitchMm)
    return turns! * sum(stretches.map((ofPlacement) => Math.max(0, ...ofPlacement.map(({ girthMm }) => girthMm))));
  const once = sum(
    stretches.flat().map((stretch) => (stretch.lengthMm / pitchMm) * Math.hypot(stretch.girthMm, pitchMm)),
  );
  return winding === 'DoubleOverlap' ? 2 * once : once;
}
