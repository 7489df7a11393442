// Hovering, selecting, pointing with a tool and dragging. The board itself pans and zooms.
import { onBeforeUnmount, shallowRef, type Ref } from 'vue';
import { toScreen, type Viewport } from '../../../core/drawing/labels';
import { poseOf } from '../../../core/drawing/layout/layout';
import { pickElement, pickSymbol, pickNode, pickPosition, pickWithin } from '../../../core/drawing/picking';
import type { Scene } from '../../../core/drawing/scene';
import { polylineLength } from '../../../core/geometry/polyline';
import { add, distance, scale, subtract, type Vector2 } from '../../../core/geometry/vector';
import { readSplice, type Splice } from '../../../core/harness/splices/splices';
import { countsFromEnd } from '../../../core/harness/topology/positions';
import { endsOf, extentOf, type Node } from '../../../core/harness/topology/topology';
import { present, unique } from '../../../core/lists';
import { ofClass } from '../../../core/model/vec';
import { useSelection } from '../../document/selection';
import { useWireForm } from '../../features/wires/wire-form';
import type { Board } from '../board';
import { useDrawing } from '../store';
import { confirmAtPointer } from './confirm';
import { useDrawTool } from './draw-tool';
import { useMandatory } from './mandatory';
import { pickOfLocation, pickOfNode, type PickedPlace, type DraggedLocation } from './pick';
import { endsOfProtection, handlesOf } from './preview';
import { useSheetEdits } from './sheet-edits';
import { useTool } from './tool';

/** In pixels: how far a click may wander, how far from a bundle a tool still finds it, and how far from a point it snaps. */
const [CLICK_SLACK, TOOL_REACH, SNAP] = [4, 40, 9];

/** A drag of nodes or, without `nodes`, of a selection box. The points are in the layout's units. */
export interface Gesture {
  from: Vector2;
  to: Vector2;
  nodes?: Node[];
}

/** What a drag from the pressed point would move. If no field is set, the drag pans. */
interface Grip {
  splice?: Splice;
  slide?: DraggedLocation;
  nodes?: Node[];
  isBox?: boolean;
  /** Where the pressed part is drawn. */
  centre?: Vector2;
}

/** Only what is `shown` can be pointed at. */
export function usePointer(board: Ref<Board | undefined>, view: Ref<Viewport>, shown: Ref<Scene | undefined>) {
  const [drawing, selection, tool] = [useDrawing(), useSelection(), useTool()];
  /** The pointer's position in the drawing's pixels, or nothing while it is elsewhere. */
  const pointer = shallowRef<Vector2>();
  const gesture = shallowRef<Gesture>();
  let press: (Grip & { at: Vector2; hasMoved: boolean }) | undefined;

  function track(event: PointerEvent): Vector2 {
    const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return (pointer.value = [event.clientX - left, event.clientY - top]);
  }
  const inLayout = (at: Vector2): Vector2 => scale(subtract(at, view.value.pan), 1 / view.value.zoom);
  const elementAt = (at: Vector2) => pickElement(shown.value!, inLayout(at), view.value);
  const isNear = (point: Vector2, at: Vector2): boolean => distance(toScreen(view.value, point), at) <= SNAP;
  const isPointing = (): boolean =>
    !!(tool.dragged ?? tool.draggedLocation) || !['select', 'wire', 'mandatory'].includes(tool.tool);

  function gripAt(at: Vector2, isShifted: boolean): Grip {
    const scene = shown.value!;
    if (tool.tool !== 'select') return {};
    if (isShifted) return { isBox: true };
    const handle = handlesOf(scene).find(({ point }) => isNear(point, at));
    if (handle) return { slide: handle, centre: toScreen(view.value, handle.point) };
    const [symbol, element] = [pickSymbol(scene, inLayout(at), view.value), elementAt(at)];
    const part = symbol?.element.as('OccurrenceOrUsage');
    const isGroup = selection.elements.length > 1 && selection.elements.includes(element!);
    if (part && !isGroup) {
      const [splice, centre] = [readSplice(part), toScreen(view.value, symbol!.point)];
      return splice ? { splice, centre } : { slide: symbol!.location && { part, location: symbol!.location }, centre };
    }
    const moving = isGroup ? selection.elements : present([element?.as('TopologyNode')]);
    const nodes = unique([
      ...ofClass(moving, 'TopologyNode'),
      ...present(ofClass(moving, 'TopologySegment').flatMap(endsOf)),
    ]);
    return nodes.length > 0 ? { nodes } : {};
  }

  /** A dimension or a measure holds on to a part's symbol, or to an end of a protection. */
  function anchorAt(at: Vector2): PickedPlace | undefined {
    const scene = shown.value!;
    const symbol = pickSymbol(scene, inLayout(at), view.value);
    const part = symbol?.element.as('OccurrenceOrUsage');
    if (part && symbol!.location) return pickOfLocation({ part, location: symbol!.location });
    const protections = unique(scene.sleeves.map(({ element }) => element.as('OccurrenceOrUsage')));
    const end = protections
      .flatMap((each) => endsOfProtection(scene, each))
      .find(({ position, point }) => position.segment && isNear(point, at));
    return end && pickOfLocation(end);
  }

  function pointTool(at: Vector2): void {
    const scene = shown.value!;
    // What is dragged keeps its place under the pointer, wherever it was grabbed.
    const centre = (tool.dragged ?? tool.draggedLocation) && press?.centre;
    const point = inLayout(centre ? add(at, subtract(centre, press!.at)) : at);
    useDrawTool().cursor = point;
    const position = pickPosition(scene, point, view.value, tool.tool === 'draw' ? SNAP : TOOL_REACH);
    const pose = position && poseOf(scene.layout, position);
    if (centre && pose && distance(toScreen(view.value, pose.point), centre) <= CLICK_SLACK)
      return tool.pointAt(undefined, 1);
    const snaps = !!tool.draggedLocation || tool.isPlacing || tool.tool === 'draw';
    const node = snaps ? pickNode(scene, point, view.value, SNAP) : undefined;
    const anchor = tool.tool === 'dimension' || tool.tool === 'measure' ? anchorAt(at) : undefined;
    const pixels = position ? polylineLength(scene.layout.lines.get(position.segment)!) * view.value.zoom : 1;
    tool.pointAt(position, position ? extentOf(position.segment) / pixels : 1, anchor ?? (node && pickOfNode(node)));
  }

  function startDrag({ splice, slide }: Grip): void {
    selection.hover(undefined);
    if (splice ?? slide) selection.select((splice ?? slide)!.part);
    tool.dragged = splice;
    tool.draggedLocation = slide;
    if (slide) tool.fromEnd = countsFromEnd(slide.location);
  }

  function click(at: Vector2, isShifted: boolean): void {
    const element = elementAt(at);
    const part = element?.as('OccurrenceOrUsage');
    const segment = pickPosition(drawing.scene!, inLayout(at), view.value, 2 * SNAP)?.segment;
    if (tool.tool === 'wire') return void (part && useWireForm().pickEnd(part));
    if (tool.tool === 'mandatory') return segment && useMandatory().toggle(segment);
    if (!isShifted) selection.select(element);
    else if (element) selection.toggle(element);
  }

  function finishGesture({ from, to, nodes }: Gesture): void {
    if (nodes) useSheetEdits().move(nodes, subtract(to, from));
    else selection.selectAll(unique([...selection.elements, ...pickWithin(drawing.scene!, from, to)]));
  }

  function release(): void {
    press = gesture.value = undefined;
    board.value?.allowPanning(true);
  }

  const handlers = {
    pointerdown(event: PointerEvent): void {
      if (event.button !== 0) return;
      const at = track(event);
      if (drawing.drawn) drawing.sceneNow();
      press = { ...gripAt(at, event.shiftKey), at, hasMoved: false };
      const isGripped = !!(press.splice ?? press.slide ?? press.nodes ?? press.isBox);
      board.value?.allowPanning(!isGripped);
      // Taking the focus now applies a half-edited inspector field to the element that is still selected.
      const surface = event.currentTarget as HTMLElement;
      surface.focus();
      if (isGripped) surface.setPointerCapture(event.pointerId);
    },
    pointermove(event: PointerEvent): void {
      const at = track(event);
      if (event.buttons === 0) {
        tool.isCarrying = false;
        release();
      }
      if (press && !press.hasMoved && distance(at, press.at) > CLICK_SLACK) {
        press.hasMoved = true;
        startDrag(press);
      }
      if (press?.hasMoved && (press.nodes ?? press.isBox))
        gesture.value = { from: inLayout(press.at), to: inLayout(at), nodes: press.nodes };
      else if (drawing.isWorking) return;
      else if (isPointing()) pointTool(at);
      else if (!press) selection.hover(elementAt(at));
    },
    pointerup(event: PointerEvent): void {
      const at = track(event);
      const isClick = press && !press.hasMoved;
      (event.currentTarget as HTMLElement).focus();
      if (gesture.value) finishGesture(gesture.value);
      else if (tool.dragged || tool.draggedLocation || tool.isCarrying || (isClick && isPointing())) {
        pointTool(at);
        confirmAtPointer();
      } else if (isClick) click(at, event.shiftKey);
      release();
    },
    pointercancel(): void {
      release();
      if (tool.dragged || tool.draggedLocation) tool.choose('select');
    },
    pointerleave(): void {
      pointer.value = undefined;
      selection.hover(undefined);
      tool.pointAt(undefined, 1);
    },
  };
  const cancel = ({ key }: KeyboardEvent): void => void (key === 'Escape' && release());
  window.addEventListener('keydown', cancel);
  onBeforeUnmount(() => window.removeEventListener('keydown', cancel));
  return { pointer, gesture, handlers };
}
