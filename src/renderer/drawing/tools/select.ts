// Selects and drags what lies over the graph. Cytoscape does the same for nodes and segments.
import type { Scene } from '../../../core/drawing/scene';
import type { Sizing } from '../../../core/drawing/scene-items';
import { readSplice } from '../../../core/harness/splices/splices';
import { useSelection } from '../../document/selection';
import { bendHandlesOf, moveBend, removeBend } from './move-bend';
import { movePart } from './move-part';
import { moveSplice } from './move-splice';
import { hover, isAt } from './shared/aim';
import { endsOfProtection } from './shared/ghosts';
import type { Handle, Pointer, Tool } from './tool';

/** A handle that adds a bend is left out where it would crowd its neighbours. */
export const isHandleShown = ({ addsBendIn = Infinity }: Handle, { zoom }: Sizing): boolean => addsBendIn * zoom >= 48;

function onlySelected() {
  const { elements } = useSelection();
  return elements.length === 1 ? elements[0] : undefined;
}

const protectionEnds = (scene: Scene) => endsOfProtection(scene, onlySelected()?.as('OccurrenceOrUsage'));
const bendHandles = () => bendHandlesOf(onlySelected()?.as('TopologySegment'));

/** A symbol wins over the handle that would add a bend under it. */
const bendHandleAt = (pointer: Pointer) =>
  bendHandles().find(
    (handle) =>
      isAt(pointer, handle.point) && isHandleShown(handle, pointer.sizing) && !(handle.addsBendIn && pointer.symbol),
  );

export const selectTool: Tool = {
  leavesGraphToCytoscape: true,
  point: hover,

  preview(scene) {
    const { hovered } = useSelection();
    const part = hovered?.as('OccurrenceOrUsage');
    const cursor = part && readSplice(part) ? 'grab' : hovered ? 'pointer' : 'default';
    return { cursor, showsSelection: true, handles: [...protectionEnds(scene), ...bendHandles()] };
  },

  confirm(pointer) {
    if (!pointer) return false;
    const selection = useSelection();
    if (bendHandleAt(pointer)) return true;
    if (!pointer.isAdditive) selection.select(pointer.element);
    else if (pointer.element) selection.toggle(pointer.element);
    return true;
  },

  cancel: () => useSelection().select(undefined),

  grab(pointer) {
    const end = protectionEnds(pointer.scene).find(({ point }) => isAt(pointer, point));
    if (end) return { centre: end.point, start: () => movePart(end) };
    const bend = bendHandleAt(pointer);
    if (bend) return { centre: bend.point, start: () => moveBend(bend) };
    const { symbol } = pointer;
    const part = symbol?.element.as('OccurrenceOrUsage');
    if (!symbol || !part) return undefined;
    const [splice, { location, point: centre }] = [readSplice(part), symbol];
    if (splice) return { centre, start: () => moveSplice(splice) };
    return location && { centre, start: () => movePart({ part, location }) };
  },

  doubleClick(pointer) {
    const bend = bendHandleAt(pointer);
    if (bend && !bend.addsBendIn) removeBend(bend);
  },
};
