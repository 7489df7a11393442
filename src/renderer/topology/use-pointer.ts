// Hovering, selecting, pointing with a tool and dragging a splice. The board itself pans and zooms.
import { shallowRef, type Ref } from 'vue';
import { toScreen, type Viewport } from '../../core/drawing/labels';
import { poseOf } from '../../core/drawing/layout';
import { pickElement, pickPosition } from '../../core/drawing/picking';
import { polylineLength } from '../../core/geometry/polyline';
import { add, distance, scale, subtract, type Vector } from '../../core/geometry/vector';
import { readSplice, type Splice } from '../../core/harness/splices';
import { extentOf } from '../../core/harness/topology';
import { useDrawing } from '../stores/drawing';
import { useSelection } from '../stores/selection';
import { useTool } from '../stores/tool';
import type { Board } from './board';

/** In pixels: how far a click may wander, and how far from a bundle a tool still finds it. */
const [CLICK_SLACK, TOOL_REACH] = [4, 40];

export function usePointer(board: Ref<Board | undefined>, view: Ref<Viewport>) {
  const [drawing, selection, tool] = [useDrawing(), useSelection(), useTool()];
  /** In the drawing's pixels; undefined while the pointer is elsewhere. */
  const pointer = shallowRef<Vector>();
  /** `centre` is where the pressed splice is drawn. */
  let press: { at: Vector; splice: Splice | undefined; centre?: Vector; hasMoved: boolean } | undefined;

  function track(event: PointerEvent): Vector {
    const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return (pointer.value = [event.clientX - left, event.clientY - top]);
  }
  const inLayout = (at: Vector): Vector => scale(subtract(at, view.value.pan), 1 / view.value.zoom);
  const elementAt = (at: Vector) => pickElement(drawing.scene!, inLayout(at), view.value);

  function pointTool(at: Vector): void {
    const scene = drawing.scene!;
    // A dragged splice keeps its place under the pointer, wherever it was grabbed.
    const centre = tool.dragged && press?.centre;
    const position = pickPosition(
      scene,
      inLayout(centre ? add(at, subtract(centre, press!.at)) : at),
      view.value,
      TOOL_REACH,
    );
    const pose = position && poseOf(scene.layout, position);
    const isUnmoved = centre && pose && distance(toScreen(view.value, pose.point), centre) <= CLICK_SLACK;
    if (!position || isUnmoved) return tool.pointAt(undefined, 1);
    const pixels = polylineLength(scene.layout.lines.get(position.segment)!) * view.value.zoom;
    tool.pointAt(position, extentOf(position.segment) / pixels);
  }

  function release(): void {
    press = undefined;
    board.value?.allowPanning(true);
  }

  const handlers = {
    pointerdown(event: PointerEvent): void {
      if (event.button !== 0) return;
      const at = track(event);
      const part = tool.tool === 'select' ? elementAt(at)?.as('OccurrenceOrUsage') : undefined;
      const mark = drawing.scene!.marks.find(({ element }) => element === part);
      press = {
        at,
        splice: part && readSplice(part),
        centre: mark && toScreen(view.value, mark.point),
        hasMoved: false,
      };
      board.value?.allowPanning(!press.splice);
      const surface = event.currentTarget as HTMLElement;
      surface.focus();
      if (press.splice) surface.setPointerCapture(event.pointerId);
    },
    pointermove(event: PointerEvent): void {
      const at = track(event);
      if (press && event.buttons === 0) release();
      if (press && !press.hasMoved && distance(at, press.at) > CLICK_SLACK) {
        press.hasMoved = true;
        tool.dragged = press.splice;
        if (press.splice) selection.select(press.splice.part);
        selection.hover(undefined);
      }
      if (tool.dragged || tool.tool !== 'select') pointTool(at);
      else if (!press) selection.hover(elementAt(at));
    },
    pointerup(event: PointerEvent): void {
      const at = track(event);
      const isClick = press && !press.hasMoved;
      if (tool.dragged || (isClick && tool.tool !== 'select')) {
        pointTool(at);
        tool.confirmPointed();
      } else if (isClick) selection.select(elementAt(at));
      release();
    },
    pointercancel(): void {
      release();
      if (tool.dragged) tool.choose('select');
    },
    pointerleave(): void {
      pointer.value = undefined;
      selection.hover(undefined);
      tool.pointAt(undefined, 1);
    },
  };
  return { pointer, handlers };
}
