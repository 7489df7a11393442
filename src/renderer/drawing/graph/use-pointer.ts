// Passes cytoscape's pointer events on to the active tool. Cytoscape itself finds the node or segment under the pointer,
// selects, draws the selection box, drags nodes and pans.
import type { EventObject, NodeSingular, SingularElementArgument } from 'cytoscape';
import { shallowRef, watch } from 'vue';
import { toScreen } from '../../../core/drawing/labels';
import { poseOf } from '../../../core/drawing/layout/layout';
import { pickOnTop, pickRing, pickSymbol, pickWithin, positionNear } from '../../../core/drawing/picking';
import { along } from '../../../core/geometry/polyline';
import { add, distance, scale, subtract, type Vector2 } from '../../../core/geometry/vector';
import { matchedNodes } from '../../../core/harness/topology/matching-points';
import { positionOf } from '../../../core/harness/topology/positions';
import { endsOf, segmentsAt, type Node, type Segment } from '../../../core/harness/topology/topology';
import { present, unique } from '../../../core/lists';
import { ofClass } from '../../../core/model/vec';
import { isMenuKey, useContextMenu } from '../../app/context-menu';
import { useMessages } from '../../app/messages';
import { useSelection } from '../../document/selection';
import { useWindowEvent } from '../../ui/use-window-event';
import { useDrawing } from '../store';
import { useActiveTool } from '../tools';
import { useSheetEdits } from '../tools/shared/sheet-edits';
import { useTool } from '../tools/shared/store';
import type { Grip, Pointer } from '../tools/tool';
import { pointOf, cytoscapeGraph, type GraphElement } from './graph';
import type { DrawingCamera } from './use-camera';
import { useGraphEvents } from './use-events';
import type { GraphSync } from './use-graph';

/** In pixels: how far a click may wander, and how far the pointer may stray from a segment before a tool loses it. */
const [CLICK_SLACK, REACH] = [4, 40];
const MIDDLE_BUTTON = 4;
const MISSED = 'That is beside the harness. Click on a segment, or press Esc to end the tool.';
const NOT_MOVED = 'Nothing was moved. Drop it on another spot of a segment.';

interface Press {
  /** In the layout's units. */
  point: Vector2;
  /** In the drawing's pixels. */
  at: Vector2;
  hasMoved: boolean;
  /** What a drag from here would move, where that is not one of cytoscape's nodes. */
  grip?: Grip;
  isBox?: boolean;
  isCancelled?: boolean;
}

const segmentsOf = (element: GraphElement | undefined): Segment[] =>
  element?.is('TopologyNode') ? segmentsAt(element) : present([element?.as('TopologySegment')]);

const isAdding = ({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean => shiftKey || ctrlKey || metaKey;

export function usePointer({ view, shown, nodeDrag, panBy }: DrawingCamera, sync: GraphSync, focus: () => void) {
  const [drawing, selection, tool, active] = [useDrawing(), useSelection(), useTool(), useActiveTool()];
  const graph = cytoscapeGraph();
  const { cy } = graph;
  /** The pointer's position in the drawing's pixels, or nothing while it is elsewhere. */
  const pointerAt = shallowRef<Vector2>();
  let press: Press | undefined;
  /** The segment that the pointer was last on. It is followed for as long as the pointer stays near it or the next. */
  let followed: Segment | undefined;

  const pixelsOf = ({ renderedPosition: { x, y } }: EventObject): Vector2 => [x, y];

  function pointerOf(event: EventObject): Pointer {
    const [scene, { x, y }] = [shown.value!, event.position];
    const hit = graph.elementOf(event.target as SingularElementArgument) ?? pickRing(scene, [x, y], view.value);
    // What is dragged keeps its place under the pointer, wherever it was grabbed.
    const centre = tool.drag && press?.grip?.centre;
    const point: Vector2 = centre ? add([x, y], subtract(centre, press!.point)) : [x, y];
    const neighbours = followed ? present(endsOf(followed)).flatMap(segmentsAt) : [];
    const near = positionNear(scene, unique([...segmentsOf(hit), ...neighbours]), point, view.value, REACH);
    followed = near?.position.segment;
    const target = near && poseOf(scene.layout, near.position)!.point;
    const isUnmoved = centre && target && distance(target, centre) * view.value.zoom <= CLICK_SLACK;
    const [element, symbol] = [pickOnTop(scene, [x, y], view.value, hit), pickSymbol(scene, [x, y], view.value)];
    const isAdditive = isAdding(event.originalEvent);
    return { scene, sizing: view.value, point, element, symbol, near: isUnmoved ? undefined : near, isAdditive };
  }

  /** Cytoscape's own gestures are off while a tool or a drag of ours has the pointer. */
  function allowGestures(): void {
    const isFree = !press?.grip && !press?.isCancelled;
    const mayEdit = isFree && !!active.tool.leavesGraphToCytoscape;
    cy.userPanningEnabled(isFree).boxSelectionEnabled(mayEdit).autoungrabify(!mayEdit);
  }

  function start(event: EventObject): void {
    // Taking the focus now applies a half-edited inspector field to the element that is still selected.
    focus();
    if (drawing.drawn) drawing.sceneNow();
    if (!shown.value) return;
    const pointer = pointerOf(event);
    const grip = pointer.isAdditive ? undefined : active.tool.grab?.(pointer);
    const under = positionOf(pointer.symbol?.location);
    if (grip && under) followed = under.segment ?? segmentsAt(under.node)[0];
    press = { point: pointer.point, at: pixelsOf(event), hasMoved: false, grip };
    allowGestures();
  }

  function move(event: EventObject): void {
    pointerAt.value = pixelsOf(event);
    if (!shown.value) return;
    if (press && !press.hasMoved && distance(pointerAt.value, press.at) >= CLICK_SLACK) {
      press.hasMoved = true;
      selection.hover(undefined);
      tool.drag = press.grip?.start();
    }
    if (!drawing.isWorking && (!press || tool.drag)) active.tool.point(pointerOf(event));
  }

  /** Cytoscape drags the selected nodes. The ends of the selected segments go with them, as do matched nodes. */
  function dragNodes(event: EventObject): void {
    const grabbed = event.target as NodeSingular;
    const node = graph.elementOf(grabbed)?.as('TopologyNode');
    const origin = node && drawing.scene?.layout.points.get(node);
    if (!node || !origin) return;
    const group = selection.elements.includes(node) ? selection.elements : [node];
    const nodes =
      nodeDrag.value?.nodes ??
      new Set(
        [...ofClass(group, 'TopologyNode'), ...present(ofClass(group, 'TopologySegment').flatMap(endsOf))].flatMap(
          matchedNodes,
        ),
      );
    nodeDrag.value = { nodes, by: subtract(pointOf(grabbed), origin) };
  }

  function drop(pointer: Pointer): void {
    const inHand = active.tool;
    inHand.point(pointer);
    const missed = tool.drag ? NOT_MOVED : MISSED;
    const isUsed = inHand.confirm(pointer);
    if (tool.drag || tool.isCarrying) tool.forget();
    if (!isUsed) useMessages().explain(inHand.whyNot?.(pointer) ?? missed);
  }

  function finish(ended: Press, event: EventObject, pointer: Pointer): void {
    const { point, hasMoved, grip, isBox, isCancelled } = ended;
    const isInGraph = !pointer.element || pointer.element === graph.elementOf(event.target as SingularElementArgument);
    if (isCancelled) return;
    if (nodeDrag.value) useSheetEdits().move([...nodeDrag.value.nodes], nodeDrag.value.by);
    else if (isBox) sync.adoptSelection(true, pickWithin(drawing.scene!, point, pointer.point, sync.held.value));
    else if (tool.drag) drop(pointer);
    else if (hasMoved) return;
    else if (isInGraph && !grip && active.tool.leavesGraphToCytoscape) sync.adoptSelection(pointer.isAdditive);
    else drop(pointer);
  }

  function end(event: EventObject): void {
    const [ended, pointer] = [press, shown.value && pointerOf(event)];
    // Cytoscape selects, and lets go of its nodes, only after this event.
    queueMicrotask(() => {
      press = undefined;
      if (ended && pointer) finish(ended, event, pointer);
      nodeDrag.value = undefined;
      allowGestures();
      sync.showSelection();
    });
  }

  function onPage(pixels: Vector2): Vector2 {
    const { left, top } = graph.container.getBoundingClientRect();
    return add(pixels, [left, top]);
  }

  function openMenu(event: EventObject): void {
    if (press || !shown.value) return;
    focus();
    const pointer = pointerOf(event);
    function startHere(): void {
      const { tool: started } = active;
      started.point(pointer);
      if (!(started.startAt ?? started.confirm)(pointer)) useMessages().explain(started.whyNot?.(pointer) ?? MISSED);
    }
    // A sleeve hides its segment, which must still be within reach.
    const isOnSleeve = pointer.scene.sleeves.some(({ element }) => element === pointer.element);
    const under = isOnSleeve ? pointer.near?.position.segment : undefined;
    const element = under && selection.elements.includes(under) ? under : pointer.element;
    useContextMenu().openOn(element, { at: onPage(pixelsOf(event)), background: 'sheet', startHere, under });
  }

  /** Where the selection is drawn, if that is in view. */
  function selectionOnPage(): Vector2 | undefined {
    const [{ element }, scene] = [selection, shown.value];
    const line = scene?.layout.lines.get(element as Segment);
    const point = line
      ? along(line, 0.5).point
      : (scene?.layout.points.get(element as Node) ?? scene?.symbols.find((each) => each.element === element)?.point);
    const [x, y] = point ? toScreen(view.value, point) : [-1, -1];
    return x >= 0 && y >= 0 && x <= view.value.width && y <= view.value.height ? onPage([x, y]) : undefined;
  }

  function cancelOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !press) return;
    press.isCancelled = press.hasMoved = true;
    allowGestures();
    nodeDrag.value = undefined;
  }

  /** The last move, for a part that is carried in from a list: cytoscape reports no end of a press that began elsewhere. */
  let lastMove: EventObject | undefined;
  useGraphEvents({
    tapstart: start,
    tapdrag: (event) => move((lastMove = event)),
    drag: dragNodes,
    boxstart: () => press && (press.isBox = true),
    tapend: end,
    cxttap: openMenu,
    // What was under the pointer has moved away from it.
    zoom: () => selection.hover(undefined),
    dbltap: (event) => queueMicrotask(() => shown.value && active.tool.doubleClick?.(pointerOf(event))),
  });
  useWindowEvent('keydown', cancelOnEscape);
  watch(() => active.tool, allowGestures, { immediate: true });

  /** For the element around the graph. A pointer event comes before the mouse event that cytoscape listens to. */
  const handlers = {
    pointermove({ clientX, clientY, buttons, movementX, movementY }: PointerEvent): void {
      if (buttons === 0) tool.isCarrying = false;
      if (buttons === MIDDLE_BUTTON) panBy([movementX, movementY]);
      if (press && press.hasMoved && !tool.drag) return;
      const { left, top } = graph.container.getBoundingClientRect();
      sync.holdAround(scale(subtract([clientX - left, clientY - top], view.value.pan), 1 / view.value.zoom));
    },
    pointerup(): void {
      if (!tool.isCarrying || press || !lastMove) return;
      focus();
      drop(pointerOf(lastMove));
    },
    contextmenu(event: MouseEvent): void {
      event.preventDefault();
      if (isMenuKey(event))
        useContextMenu().openOnSelection({
          at: selectionOnPage() ?? [event.clientX, event.clientY],
          background: 'sheet',
        });
    },
    pointerleave(): void {
      if (press) return;
      pointerAt.value = followed = lastMove = undefined;
      sync.holdAround(undefined);
      active.tool.point(undefined);
    },
  };
  return { pointerAt, handlers };
}
