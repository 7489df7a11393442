// How tools turn the pointer, the selection and a typed offset into a place on the harness.
import { polylineLength } from '../../../../core/geometry/polyline';
import { distance, type Vector2 } from '../../../../core/geometry/vector';
import { chainLength, wholeSegment } from '../../../../core/harness/splices/splice-segments';
import type { Splice } from '../../../../core/harness/splices/splices';
import { statedEndsOf, extentOf } from '../../../../core/harness/topology/topology';
import { minBy, present } from '../../../../core/lists';
import type { Vec } from '../../../../core/model/vec';
import { mm } from '../../../../core/wording';
import { useMessages } from '../../../app/messages';
import { useSelection } from '../../../document/selection';
import type { Pointer } from '../tool';
import { pickOfNode, type PickedPlace } from './pick';
import { isMeasurable, parseMeasure, snapped, spotAt, whyNoMeasure, type ToolSpot } from './spot';
import { useTool } from './store';

/** From how many pixels away the pointer snaps to a point. */
export const SNAP = 9;

export const AIM_HINT =
  'Point at a segment and click, or type the offset and press Enter. E measures from the other end. Esc ends the tool.';
export const DRAG_HINT = 'Drop it on any segment. E measures from the other end. Esc cancels.';

export const endTool = (): void => useTool().choose('select');

export const hover = (pointer: Pointer | undefined): void => useSelection().hover(pointer?.element);

export const isAt = (pointer: Pointer, point: Vector2): boolean =>
  distance(pointer.point, point) * pointer.sizing.zoom <= SNAP;

/** The node that the pointer is on, or the end of its segment if that is close. */
export function nodeAt(pointer: Pointer | undefined): PickedPlace | undefined {
  if (!pointer) return undefined;
  const { points } = pointer.scene.layout;
  const ends = pointer.near ? statedEndsOf(pointer.near.position.segment) : [pointer.element?.as('TopologyNode')];
  const close = present(ends).filter((node) => points.has(node) && isAt(pointer, points.get(node)!));
  const node = minBy(close, (each) => distance(points.get(each)!, pointer.point));
  return node && pickOfNode(node);
}

export function nodeOf(element: Vec<unknown> | undefined): PickedPlace | undefined {
  const node = element?.as('TopologyNode');
  return node && pickOfNode(node);
}

interface AimOptions {
  snap?: PickedPlace;
  /** A splice that is being moved: the segments that it has split count as one. */
  moving?: Splice;
  /** The length of a body that must fit on the segment. */
  bodyMm?: number;
}

export function aimAt(pointer: Pointer | undefined, { snap, moving, bodyMm = 0 }: AimOptions = {}): void {
  const tool = useTool();
  if (tool.typed && !tool.isTypingLength) return;
  tool.snap = snap;
  if (!pointer?.near) return void (tool.pointed = undefined);
  const { position } = pointer.near;
  const pixels = polylineLength(pointer.scene.layout.lines.get(position.segment)!) * pointer.sizing.zoom;
  const at = { ...spotAt(position, moving), fromEnd: tool.fromEnd };
  tool.pointed = snapped(at, extentOf(position.segment) / pixels, bodyMm);
}

/** Aims at the middle of a segment, or at `snap`. */
export function aimAtElement(element: Vec<unknown> | undefined, snap?: PickedPlace): void {
  const [tool, segment] = [useTool(), element?.as('TopologySegment')];
  tool.selectedSpot = segment && {
    segments: wholeSegment(segment),
    offsetMm: Math.round(extentOf(segment) / 2),
    fromEnd: false,
  };
  tool.snap = snap;
}

/** Whether there is a place to confirm. A click beside the harness does not confirm the selected segment. */
export function isAiming(pointer: Pointer | undefined): boolean {
  const tool = useTool();
  return !!(pointer ? (tool.pointed ?? tool.snap) : tool.pick);
}

function refused(title: string, cause: string): undefined {
  useMessages().fail(title, cause);
  return undefined;
}

interface TakenAim {
  spot: ToolSpot | undefined;
  pick: PickedPlace | undefined;
  typedMm: number | undefined;
}

/** Ends the aiming. Returns nothing, and tells the user why, if what was typed or pointed at is no place. */
function takeAim(needsLength: (aim: TakenAim) => boolean): TakenAim | undefined {
  const { spot, pick, typed, forget } = useTool();
  const aim = { spot, pick, typedMm: parseMeasure(typed) };
  forget();
  if (typed && aim.typedMm === undefined) return refused('Nothing was placed', whyNoMeasure(typed));
  if (spot && needsLength(aim) && !isMeasurable(spot))
    return refused('Nothing can be placed there', `segment "${spot.segments[0]!.segment.name}" has no length`);
  return aim;
}

/** For a place inside a segment. An offset beyond the segment's end is left to the edit or the form to explain. */
export const takeSpot = (): ToolSpot | undefined => takeAim(() => true)?.spot;

/** For a place that may also be a node or a part's location. */
export function takePick(): TakenAim | undefined {
  const { isTypingLength } = useTool();
  const aim = takeAim(({ pick }) => !pick?.position.node);
  const length = aim?.spot && chainLength(aim.spot.segments);
  if (length !== undefined && aim?.typedMm !== undefined && !isTypingLength && aim.typedMm > length)
    return refused('Nothing was placed', `the segment is only ${mm(length)} long`);
  return aim;
}
