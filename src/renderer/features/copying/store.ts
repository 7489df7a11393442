// The branch that was copied last, and how it looked in the drawing.
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { inWholeHarness } from '../../../core/cache/whole-harness';
import { resolveBranch } from '../../../core/commands/resolve';
import { pasteBranch, readBranch, type CopiedBranch } from '../../../core/commands/topology/copied-branch';
import { poseOf, type LayoutMode } from '../../../core/drawing/layout/layout';
import type { Scene } from '../../../core/drawing/scene';
import type { PartSymbol } from '../../../core/drawing/scene-items';
import { clearestTurn, radiansOf } from '../../../core/geometry/clearest-turn';
import type { Polyline } from '../../../core/geometry/polyline';
import { add, rotated, subtract, type Vector2 } from '../../../core/geometry/vector';
import type { Position } from '../../../core/harness/topology/positions';
import type { Node } from '../../../core/harness/topology/topology';
import { present } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import { counted } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';
import type { BranchStart } from './branch-start';

/** Points are in the units of the layout `mode`, and relative to the branch's root. */
interface Clipboard {
  copied: CopiedBranch;
  firstSegment: string;
  mode: LayoutMode;
  points: Map<string, Vector2>;
  lines: Polyline[];
  symbols: PartSymbol[];
}

/** Where the copy would be drawn if it were attached at the position. */
export function previewOf({ lines, symbols }: Clipboard, { layout }: Scene, at: Position) {
  const pivot = poseOf(layout, at)?.point ?? [0, 0];
  const degrees = clearestTurn(lines, pivot, layout.lines.values());
  const turn = (vector: Vector2): Vector2 => rotated(vector, radiansOf(degrees));
  const move = (point: Vector2): Vector2 => add(pivot, turn(point));
  return {
    degrees,
    turn,
    lines: lines.map((line) => line.map(move)),
    symbols: symbols.map((each) => ({ ...each, point: move(each.point), direction: turn(each.direction) })),
  };
}

/** Replaces what the system's clipboard holds, so that cells which were copied earlier are not pasted instead. */
function claimSystemClipboard(text: string): void {
  function write(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  }
  window.addEventListener('copy', write, true);
  // The newer interface needs a permission, and the window grants none.
  window.document.execCommand('copy');
  window.removeEventListener('copy', write, true);
}

export const useCopying = defineStore('copying', () => {
  const [document, drawing, messages] = [useDocument(), useDrawing(), useMessages()];
  const clipboard = shallowRef<Clipboard>();
  watch(
    () => document.workspace,
    () => (clipboard.value = undefined),
  );

  function read({ segment, root }: BranchStart): { content: Clipboard; root: Node } | undefined {
    const { layout, symbols } = drawing.sceneNow();
    try {
      const branch = inWholeHarness(() => resolveBranch(segment, root));
      const copied = inWholeHarness(() => readBranch(branch));
      const origin = layout.points.get(branch.root) ?? [0, 0];
      const relative = (point: Vector2): Vector2 => subtract(point, origin);
      const drawn = branch.nodes.filter((node) => layout.points.has(node));
      const content = {
        copied,
        firstSegment: segment.id,
        mode: drawing.mode,
        points: new Map(drawn.map((node) => [node.id, relative(layout.points.get(node)!)])),
        lines: present(branch.segments.map((each) => layout.lines.get(each))).map((line) => line.map(relative)),
        symbols: symbols
          .filter(({ element }) => copied.names.has(element.id))
          .map((each) => ({ ...each, key: '', point: relative(each.point) })),
      };
      return { content, root: branch.root };
    } catch (error) {
      messages.fail('Nothing was copied', error);
      return undefined;
    }
  }

  function copy(start: BranchStart): void {
    const content = read(start)?.content;
    if (!content) return;
    clipboard.value = content;
    claimSystemClipboard(start.segment.name);
    const classes = [...content.copied.names.values()].map(({ className }) => className);
    const count = (wanted: string, noun: string) => counted(classes.filter((each) => each === wanted).length, noun);
    messages.status = `Copied the branch that begins with ${start.segment.name}: ${count('TopologySegment', 'segment')} and ${count('OccurrenceOrUsage', 'part')}. Paste attaches a copy.`;
  }

  function attach(label: string, content: Clipboard, at: Position): void {
    const { mode } = drawing;
    const { degrees, turn } = previewOf(content, drawing.sceneNow(), at);
    const isAsShown = mode === content.mode;
    let copies = new Map<string, Vec<unknown>>();
    const memory = drawing.memoriesOf(drawing.topology!)[mode];
    const isDone = document.transact(label, (tx) => {
      // The sheet has y upwards, so it turns the other way.
      copies = pasteBranch(tx, content.copied, at, isAsShown && mode === 'file' ? -degrees : undefined);
      if (isAsShown)
        memory.drawnOffsets = new Map([...content.points].map(([id, point]) => [copies.get(id) as Node, turn(point)]));
    });
    drawing.sceneNow();
    memory.drawnOffsets = undefined;
    if (isDone) useSelection().select(copies.get(content.firstSegment));
  }

  function duplicate(start: BranchStart): void {
    const found = read(start);
    if (found) attach('Duplicate branch', found.content, { node: found.root });
  }

  return { clipboard, copy, duplicate, paste: (at: Position) => attach('Paste branch', clipboard.value!, at) };
});
