// Edits of the file's own 2D drawing. What is shown but not yet in the file is stored with the first of them.
import { defineStore } from 'pinia';
import type { Command } from '../../../../core/commands';
import type { Arrangement } from '../../../../core/drawing/layout/arrangement';
import { cornersOf, storedBendsOf } from '../../../../core/drawing/layout/bends';
import { drawnBendsOf, flipped } from '../../../../core/drawing/layout/file-layout';
import { freshArrangementTask, layoutOf } from '../../../../core/drawing/layout/flat-layout';
import type { Layout } from '../../../../core/drawing/layout/layout';
import { boundsOf } from '../../../../core/geometry/bounds';
import { add, type Vector2 } from '../../../../core/geometry/vector';
import { sheetGeometryOf, sheetNodeOf } from '../../../../core/harness/geometry/sheet';
import type { Node, Segment } from '../../../../core/harness/topology/topology';
import { cancellableTask } from '../../../../core/task';
import { useMessages } from '../../../app/messages';
import { useDocument } from '../../../document/document';
import { useDrawing } from '../../store';

/** The arrangement as a layout, moved so that its top left corner is that of the `old` layout. */
function layoutOver(old: Layout, { graph, points, lines }: Arrangement): Layout {
  const [from, to] = [boundsOf(points), boundsOf([...old.points.values()])];
  const shifted = (point: Vector2): Vector2 => add(point, [to.left - from.left, to.top - from.top]);
  return layoutOf({ graph, points: points.map(shifted), lines: lines.map((line) => line.map(shifted)) }, 'schematic');
}

export const useSheetEdits = defineStore('sheetEdits', () => {
  const [document, drawing, messages] = [useDocument(), useDrawing(), useMessages()];

  /** With `reshape`, the layout replaces all that the file has. Without, it adds what the file lacks. */
  function store({ points, lines }: Layout, reshape: boolean): Command[] {
    const nodes = [...points].flatMap(([node, point]) =>
      reshape || !sheetNodeOf(node) ? { node: node.id, point: flipped(point) } : [],
    );
    if (nodes.length === 0) return [];
    const bends = [...lines].flatMap(([segment, line]) => {
      if (line.length <= 2 || (!reshape && sheetGeometryOf(segment))) return [];
      const { points, radiusMm } = storedBendsOf(line);
      return { segment: segment.id, points: points.map(flipped), radiusMm };
    });
    return [{ op: 'arrange', nodes, bends, reshape, member: document.memberOf(drawing.topology!) }];
  }

  /** `done` is called once the edit is made, which on a large file may be seconds later. */
  function run(label: string, commands: Command[], done?: () => void): void {
    const hadLayout = drawing.hasOwnLayout;
    if (hadLayout && drawing.mode !== 'file')
      return messages.fail('Nothing was changed', 'this layout is automatic; to move nodes, show the file’s drawing');
    document.runLong(label, [...store(drawing.sceneNow().layout, !hadLayout), ...commands], () => {
      if (!hadLayout) {
        drawing.chooseMode('file');
        const notice = 'The file had no 2D drawing, so this layout is now stored in it. No length has changed.';
        messages.notify([notice], document.workspace!.history.checkpoint);
      }
      done?.();
    });
  }

  function move(nodes: readonly Node[], by: Vector2): void {
    const { points } = drawing.sceneNow().layout;
    const moves = nodes.map((node) => ({ node: node.id, point: flipped(add(points.get(node)!, by)) }));
    run('Move on drawing', [{ op: 'arrange', nodes: moves, member: document.memberOf(drawing.topology!) }]);
  }

  /** `points` are all the bends, in the layout's coordinates and from the segment's start node. */
  function setBends(segment: Segment, points: Vector2[]): void {
    const member = document.memberOf(segment);
    run('Set bends', [{ op: 'setBends', segment: segment.id, points: points.map(flipped), member }]);
  }

  /** The corners of the segment as it is shown, in the form that `setBends` takes. */
  function bendsOf(segment: Segment): Vector2[] {
    const line = drawing.scene?.layout.lines.get(segment);
    if (!line) return [];
    return (drawing.drawn?.mode === 'file' ? drawnBendsOf(segment) : undefined) ?? cornersOf(line);
  }

  /** Replaces the layout that is shown with a fresh one, as one undo step. An automatic layout leaves the file alone. */
  function layOutAgain(): void {
    const [{ history }, topology, mode] = [document.workspace!, drawing.topology!, drawing.mode];
    const label = 'Lay out again';
    const fit = (): void => (drawing.sceneNow(), drawing.moveCamera('fit'));
    const start = (isCancelled: () => boolean) =>
      cancellableTask(isCancelled, freshArrangementTask(topology, drawing.automaticMode));
    // The layout before this step must be known, for undo to return to it.
    const shown = drawing.sceneNow().layout;
    document.attemptLong(label, start, (fresh) => {
      if (mode === 'file') return document.runLong(label, store(layoutOver(shown, fresh), true), fit);
      history.changeView(label, () => drawing.memoriesOf(topology)[mode].replace(fresh));
      messages.status = `Done: ${label}`;
      fit();
    });
  }

  return { run, move, setBends, bendsOf, layOutAgain };
});
