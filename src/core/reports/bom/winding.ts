// The tape that a winding takes.
import { bundleDiameterMm, bundleOf } from '../../harness/bundles/bundles';
import { layersOn } from '../../harness/bundles/protection-layers';
import { USUAL_SPOT_TURNS, windingOf, type Winding } from '../../harness/bundles/protection-sizes';
import { placementsOf, type Part } from '../../harness/parts/parts';
import { WIDEST_SPOT_MM } from '../../harness/placements/fixed-lengths';
import { coveredMm, type OnWay } from '../../harness/placements/on-way-placements';
import { positionOf, type Position } from '../../harness/topology/positions';
import { spanWalk } from '../../harness/topology/spans';
import { segmentsAt, type Segment } from '../../harness/topology/topology';
import { coveredSteps } from '../../harness/topology/walks';
import { isPresent } from '../../harness/variants/presence';
import { present, sum, sumIfKnown } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { figure, mm } from '../../wording';
import type { Amount } from './amount';

export const USUAL_WIDTH_MM = 19;

interface WoundStretch {
  lengthMm: number;
  /** The circumference of what lies under the tape. */
  girthMm: number;
}

function hasAllDiameters(workspace: Workspace, segment: Segment): boolean {
  const { strands, diameters } = bundleOf(workspace, segment);
  return strands.length === diameters.length;
}

/** A stretch for each covered segment. Undefined if the diameter of one of their bundles is unknown. */
function woundStretchesOf(workspace: Workspace, placement: OnWay): WoundStretch[] | undefined {
  const walk = spanWalk(placement);
  if (!walk || coveredMm(placement) === undefined) return undefined;
  const stretches = coveredSteps(walk).map(({ segment, fromMm, toMm }) => {
    const underMm = layersOn(workspace, segment).find((layer) => layer.placement === placement)?.contentMm;
    const isKnown = underMm && hasAllDiameters(workspace, segment);
    return isKnown ? { lengthMm: Math.abs(toMm - fromMm), girthMm: Math.PI * underMm } : undefined;
  });
  return stretches.includes(undefined) ? undefined : present(stretches);
}

/** On a node, the thickest bundle counts. */
function girthAt(workspace: Workspace, position: Position | undefined): number | undefined {
  const segments = !position ? [] : position.node ? segmentsAt(position.node) : [position.segment];
  if (!segments.every((segment) => hasAllDiameters(workspace, segment))) return undefined;
  return Math.PI * Math.max(0, ...segments.map((segment) => bundleDiameterMm(workspace, segment) ?? 0)) || undefined;
}

function spotGirthMm(workspace: Workspace, placement: Vec<V.Placement>): number | undefined {
  const onWay = placement.as('OnWayPlacement');
  if (!onWay) {
    const locations = placement.as('OnPointPlacement')?.children('Location') ?? [];
    return sumIfKnown(locations.map((location) => girthAt(workspace, positionOf(location))));
  }
  const girths = woundStretchesOf(workspace, onWay)?.map(({ girthMm }) => girthMm);
  return girths && (girths.length > 0 ? Math.max(...girths) : girthAt(workspace, spanWalk(onWay)?.from));
}

/** Whether the tape is wound on the spot, as one that is placed on a point must be. */
export function isWoundOnSpot(part: Part, { type, overlap, turns }: Winding): boolean {
  const placements = placementsOf(part);
  const onWays = ofClass(placements, 'OnWayPlacement');
  if (onWays.length === 0) return placements.length > 0;
  const isShort = onWays.every((placement) => (coveredMm(placement) ?? 0) <= WIDEST_SPOT_MM);
  return type === 'Spot' ? isShort || !!turns : isShort && overlap !== undefined && overlap >= 1;
}

function spotAmount(workspace: Workspace, placements: Vec<V.Placement>[], { turns }: Winding): Amount | undefined {
  const girthMm = sumIfKnown(placements.map((placement) => spotGirthMm(workspace, placement)));
  const remarks = turns ? [] : [{ text: `${USUAL_SPOT_TURNS} turns assumed` }];
  return girthMm ? { mm: (turns ?? USUAL_SPOT_TURNS) * girthMm, basis: 'winding', remarks } : undefined;
}

/** A helix whose pitch is the tape's width less the overlap. */
function helixAmount(workspace: Workspace, onWays: OnWay[], winding: Winding): Amount | undefined {
  const { type, overlap, isByRule } = winding;
  const widthMm = winding.widthMm ?? (isByRule ? USUAL_WIDTH_MM : undefined);
  if (!widthMm || overlap === undefined || overlap >= 1 || /^(Spot|Cross|Longitudinal)$/.test(type ?? ''))
    return undefined;
  const pitchMm = widthMm * (1 - overlap);
  const found = onWays.map((placement) => woundStretchesOf(workspace, placement));
  const stretches = present(found).flat();
  if (found.includes(undefined) || stretches.length === 0) return undefined;
  const once = sum(stretches.map(({ lengthMm, girthMm }) => (lengthMm / pitchMm) * Math.hypot(girthMm, pitchMm)));
  const text = `${figure(100 * overlap)}% overlap by the rules${winding.widthMm ? '' : `, a width of ${mm(widthMm)} assumed`}`;
  return { mm: type === 'DoubleOverlap' ? 2 * once : once, basis: 'winding', remarks: isByRule ? [{ text }] : [] };
}

/** Undefined if too little is known of the winding, or of the bundle under it. */
export function woundAmount(workspace: Workspace, part: Part): Amount | undefined {
  const [winding, placements] = [windingOf(workspace, part), placementsOf(part).filter(isPresent)];
  return isWoundOnSpot(part, winding)
    ? spotAmount(workspace, placements, winding)
    : helixAmount(workspace, ofClass(placements, 'OnWayPlacement'), winding);
}
