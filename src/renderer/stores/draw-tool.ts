// Drawing segments, one after the other.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Command } from '../../core/commands';
import { numberedName } from '../../core/commands/naming';
import { flipped } from '../../core/drawing/file-layout';
import { poseOf } from '../../core/drawing/layout';
import { polylineLength } from '../../core/geometry/polyline';
import { add, distance, scale, subtract, type Vector } from '../../core/geometry/vector';
import { samePosition } from '../../core/harness/positions';
import { sum } from '../../core/lists';
import { tidy } from '../../core/model/units';
import { pickOfNode, type Pick } from '../topology/pick';
import { parseMeasure } from '../topology/spot';
import { useDocument } from './document';
import { useDrawing } from './drawing';
import { useMessages } from './messages';
import { useSelection } from './selection';
import { useSheetEdits } from './sheet-edits';
import { useTool } from './tool';

const ANGLE_STEP = Math.PI / 12;

export const useDrawTool = defineStore('drawTool', () => {
  const [document, drawing] = [useDocument(), useDrawing()];
  /** Without a pick, its node does not exist yet. */
  const start = shallowRef<{ point: Vector; pick?: Pick }>();
  /** In the layout's units. */
  const cursor = shallowRef<Vector>();

  /** A file's drawing need not be full size. */
  const drawnPerMm = computed(() => {
    const measured = drawing.scene?.bundles.filter(({ lengthMm }) => lengthMm) ?? [];
    return sum(measured.map(({ line }) => polylineLength(line))) / sum(measured.map(({ lengthMm }) => lengthMm!)) || 1;
  });

  function segmentTo(target: Pick | undefined, typedMm: number | undefined) {
    const { point: from, pick } = start.value!;
    const to = target && !(pick && samePosition(pick.position, target.position)) ? target : undefined;
    const aim = (to && poseOf(drawing.scene!.layout, to.position)?.point) ?? cursor.value ?? from;
    const drawnMm = distance(from, aim) / drawnPerMm.value;
    const lengthMm = typedMm ?? Math.round(drawnMm / 5) * 5;
    const [x, y] = subtract(aim, from);
    const angle = Math.round(Math.atan2(y!, x!) / ANGLE_STEP) * ANGLE_STEP;
    const free = add(from, scale([Math.cos(angle), Math.sin(angle)], lengthMm * drawnPerMm.value));
    return { from, to, point: to ? aim : free.map((value) => tidy(value, 6)), lengthMm };
  }

  const next = computed(() => start.value && segmentTo(useTool().pick, parseMeasure(useTool().typed)));

  function confirm(picked: Pick | undefined, typedMm: number | undefined): void {
    const topology = drawing.topology!;
    const isStored = drawing.mode === 'file';
    if (!start.value) {
      const point = picked ? poseOf(drawing.scene!.layout, picked.position)?.point : cursor.value;
      if (!picked && !isStored)
        return useMessages().fail('Nothing was drawn', 'in an automatic layout a segment starts on the harness');
      start.value = point && { point, pick: picked };
      return;
    }
    const { from, to, point, lengthMm } = segmentTo(picked, typedMm);
    if (lengthMm === 0 && typedMm === undefined) return;
    const { pick } = start.value;
    const member = document.memberOf(topology);
    const known = new Set(topology.children('TopologySegment'));
    const name = numberedName(topology.file, 'TopologyNode', 'N');
    const commands: Command[] = [
      ...(pick ? [] : [{ op: 'addNode' as const, name, point: flipped(from), topology: topology.id, member }]),
      {
        op: 'addSegment',
        from: pick?.at ?? { node: name },
        lengthMm,
        member,
        ...(to ? { to: to.at } : { point: isStored ? flipped(point) : undefined }),
      },
    ];
    if (!(isStored ? useSheetEdits().run('Add segment', ...commands) : document.runAll('Add segment', commands)))
      return;

    const end = topology
      .children('TopologySegment')
      .findLast((each) => !known.has(each))!
      .ref('EndNode')!;
    useSelection().select(undefined);
    useTool().choose('draw');
    useSelection().select(end);
    if (!to) start.value = { point: drawing.scene!.layout.points.get(end)!, pick: pickOfNode(end) };
    drawing.moveCamera('fitIfHidden');
  }

  watch([() => useTool().tool, () => drawing.mode], () => (start.value = undefined), { flush: 'sync' });

  return { start, cursor, next, confirm };
});
