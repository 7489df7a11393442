// Drawing segments, one after the other.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Command } from '../../../core/commands';
import { numberedName } from '../../../core/commands/naming';
import { flipped } from '../../../core/drawing/layout/file-layout';
import { poseOf } from '../../../core/drawing/layout/layout';
import { polylineLength } from '../../../core/geometry/polyline';
import { add, distance, fromAngle, mapVector, scale, subtract, type Vector2 } from '../../../core/geometry/vector';
import type { Part } from '../../../core/harness/parts/parts';
import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { joinedSegments } from '../../../core/harness/topology/joined-topologies';
import { positionOf, samePosition, type Position } from '../../../core/harness/topology/positions';
import { nodeLocationsAt, otherEnd, segmentsAt, type Node } from '../../../core/harness/topology/topology';
import { sum } from '../../../core/lists';
import { roundOff } from '../../../core/model/units';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../store';
import { aimAt, aimAtElement, endTool, nodeAt, nodeOf, SNAP, takePick } from './shared/aim';
import { partGhost } from './shared/ghosts';
import { pickOfNode, type PickedPlace } from './shared/pick';
import { useSheetEdits } from './shared/sheet-edits';
import { parseMeasure } from './shared/spot';
import { useTool } from './shared/store';
import { type Tool } from './tool';

const ANGLE_STEP = Math.PI / 12;
/** Where a harness starts that is begun by keyboard. */
const FIRST_POINT: Vector2 = [100, 300];

/** For the tip of a branch, that is the node before it, unless a part sits there too. */
function nodeToGoOnFrom(node: Node): Node | undefined {
  const [only, another] = segmentsAt(node);
  const before = only && !another ? otherEnd(only, node) : node;
  return before === node || (before && nodeLocationsAt(before).length === 0) ? before : undefined;
}

export const useDrawTool = defineStore('drawTool', () => {
  const [document, drawing] = [useDocument(), useDrawing()];
  /**
   * Where the next segment starts. Without a `pick`, its node does not exist yet. `heading` is the angle of the segment
   * before.
   */
  const start = shallowRef<{ point: Vector2; pick?: PickedPlace; heading?: number }>();
  /** The pointer's position, in the layout's units. */
  const cursor = shallowRef<Vector2>();

  /** The drawing's scale, since a file's drawing need not be full size. */
  const drawnPerMm = computed(() => {
    if (drawing.mode === 'trueLength') return 1;
    const measured = drawing.scene?.bundles.filter(({ lengthMm }) => lengthMm) ?? [];
    return sum(measured.map(({ line }) => polylineLength(line))) / sum(measured.map(({ lengthMm }) => lengthMm!)) || 1;
  });

  function segmentTo(target: PickedPlace | undefined, typedMm: number | undefined) {
    const { point: from, pick, heading } = start.value!;
    // After a typed length, the pointer is left on the new segment or behind it. That must not make a loop or fold the
    // line back.
    const own = pick ? (pick.position.node ? segmentsAt(pick.position.node) : [pick.position.segment]) : [];
    const isBeside = (position: Position): boolean =>
      samePosition(pick!.position, position) || own.includes(position.segment!);
    const to = target && !(pick && isBeside(target.position)) ? target : undefined;
    const aim = (to && poseOf(drawing.scene!.layout, to.position)?.point) ?? cursor.value ?? from;
    const lengthMm = typedMm ?? Math.round(distance(from, aim) / drawnPerMm.value / 5) * 5;
    const [x, y] = subtract(aim, from);
    const pointed = Math.round(Math.atan2(y, x) / ANGLE_STEP) * ANGLE_STEP;
    const goesOn = heading !== undefined && (!cursor.value || Math.cos(pointed - heading) < -0.9);
    const angle = goesOn ? heading : pointed;
    const free = add(from, scale(fromAngle(angle), lengthMm * drawnPerMm.value));
    return { from, to, point: to ? aim : mapVector(free, (value) => roundOff(value, 6)), lengthMm, angle };
  }

  const next = computed(() => start.value && segmentTo(useTool().pick, parseMeasure(useTool().typed)));

  /** The start as an edit names it, and the edit that makes its node if there is none yet. */
  function startLocation(): { at: PickedPlace['at']; making: Command[] } {
    const [{ point, pick }, topology] = [start.value!, drawing.topology!];
    if (pick) return { at: pick.at, making: [] };
    const [name, member] = [numberedName(topology.file, 'TopologyNode', 'N'), document.memberOf(topology)];
    return {
      at: { node: name },
      making: [{ op: 'addNode', name, point: flipped(point), topology: topology.id, member }],
    };
  }

  /** Puts the part where the next segment would start. If that ends a branch, drawing goes on from its junction. */
  function placeAtStart(part: Part, done: () => void): void {
    const { at, making } = startLocation();
    const commands: Command[] = [...making, { op: 'placePart', name: part.id, at, member: document.memberOf(part) }];
    function goOn(): void {
      const node = positionOf(pointLocationsOf(part)[0])?.node;
      const next = node && nodeToGoOnFrom(node);
      useSelection().select(undefined);
      useTool().choose('draw');
      start.value = next && { point: drawing.sceneNow().layout.points.get(next)!, pick: pickOfNode(next) };
      done();
    }
    if (making.length > 0) useSheetEdits().run('Place part', commands, goOn);
    else document.runLong('Place part', commands, goOn);
  }

  function confirm(picked: PickedPlace | undefined, typedMm: number | undefined): void {
    const topology = drawing.topology!;
    const isStored = drawing.mode === 'file';
    if (!start.value) {
      const point = picked ? poseOf(drawing.scene!.layout, picked.position)?.point : (cursor.value ?? FIRST_POINT);
      if (!picked && !isStored)
        return useMessages().fail('Nothing was drawn', 'in an automatic layout a segment starts on the harness');
      start.value = point && { point, pick: picked };
      return;
    }
    const { from, to, point, lengthMm, angle } = segmentTo(picked, typedMm);
    if (lengthMm === 0 && typedMm === undefined)
      return useMessages().explain('The segment would have no length. Click farther away, or type its length.');
    const member = document.memberOf(topology);
    const known = new Set(joinedSegments(topology));
    const { at, making } = startLocation();
    const commands: Command[] = [
      ...making,
      {
        op: 'addSegment',
        from: at,
        lengthMm,
        member,
        ...(to ? { to: to.at } : { point: isStored ? flipped(point) : undefined }),
      },
    ];
    function goOn(): void {
      const end = joinedSegments(topology)
        .findLast((each) => !known.has(each))!
        .ref('EndNode')!;
      useSelection().select(undefined);
      useTool().choose('draw');
      useSelection().select(end);
      if (!to)
        start.value = {
          point: drawing.sceneNow().layout.points.get(end)!,
          pick: pickOfNode(end),
          heading: angle,
        };
      cursor.value = undefined;
      drawing.moveCamera('fitIfHidden');
    }
    if (isStored) return useSheetEdits().run('Add segment', commands, goOn);
    // The file gets no geometry, so the layout's memory is told where the branch goes.
    const memory = drawing.memoriesOf(topology)[drawing.mode];
    drawing.sceneNow();
    memory.drawnBranch = subtract(point, from);
    const isAdded = document.runAll('Add segment', commands);
    drawing.sceneNow();
    memory.drawnBranch = undefined;
    if (isAdded) goOn();
  }

  watch([() => useTool().tool, () => drawing.mode], () => (start.value = undefined), { flush: 'sync' });
  watch(start, (begun) => (useTool().isTypingLength = !!begun && useTool().tool === 'draw'), { flush: 'sync' });

  return { start, cursor, next, confirm, placeAtStart };
});

export const drawTool: Tool = {
  point(pointer) {
    // The background is a place for this tool too, so the harness draws the pointer only from close by.
    const near = pointer?.near && pointer.near.gap <= SNAP ? pointer.near : undefined;
    aimAt(pointer && { ...pointer, near }, { snap: nodeAt(pointer) });
    useTool().selectedSpot = undefined;
    if (pointer) useDrawTool().cursor = pointer.point;
  },
  pointAtElement: (element) => aimAtElement(element, nodeOf(element)),

  preview(scene) {
    const { next } = useDrawTool();
    return {
      hint: next
        ? 'Click where the segment ends, or type its length and press Enter. Esc ends this branch.'
        : 'Click where the segment starts: on a node, on a segment or in the open. Esc ends the tool.',
      ghost: partGhost(scene, useTool().pick?.position),
      dashedLine: next && [next.from, next.point],
      newLengthMm: next?.lengthMm,
    };
  },

  confirm() {
    const { isTypingLength } = useTool();
    const aim = takePick();
    if (aim) useDrawTool().confirm(aim.pick, isTypingLength ? aim.typedMm : undefined);
    return true;
  },

  cancel() {
    const drawing = useDrawTool();
    if (drawing.start) drawing.start = undefined;
    else endTool();
  },
};
