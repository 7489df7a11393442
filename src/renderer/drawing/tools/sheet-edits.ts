// Edits of the file's own 2D drawing. What is shown but not yet in the file is stored with the first of them.
import { defineStore } from 'pinia';
import type { Command } from '../../../core/commands';
import { flipped } from '../../../core/drawing/layout/file-layout';
import { add, type Vector2 } from '../../../core/geometry/vector';
import { sheetNodeOf } from '../../../core/harness/geometry/sheet';
import type { Node } from '../../../core/harness/topology/topology';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useDrawing } from '../store';

export const useSheetEdits = defineStore('sheetEdits', () => {
  const [document, drawing, messages] = [useDocument(), useDrawing(), useMessages()];

  function storeShown(): Command[] {
    const { points, lines } = drawing.sceneNow().layout;
    const missing = [...points].filter(([node]) => !drawing.hasOwnLayout || !sheetNodeOf(node));
    if (missing.length === 0) return [];
    const nodes = missing.map(([node, point]) => ({ node: node.id, point: flipped(point) }));
    const bends = [...lines].flatMap(([segment, line]) =>
      line.length > 2 ? { segment: segment.id, points: line.slice(1, -1).map(flipped) } : [],
    );
    return [{ op: 'arrange', nodes, bends, member: document.memberOf(drawing.topology!) }];
  }

  /** `done` is called once the edit is made, which on a large file may be seconds later. */
  function run(label: string, commands: Command[], done?: () => void): void {
    const hadLayout = drawing.hasOwnLayout;
    if (hadLayout && drawing.mode !== 'file')
      return messages.fail('Nothing was changed', 'this layout is automatic; to move nodes, show the file’s drawing');
    document.runLong(label, [...storeShown(), ...commands], () => {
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

  return { run, move };
});
