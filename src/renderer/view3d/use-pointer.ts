// Pointing, clicking and the arrow keys in the 3D view. Dragging and the wheel belong to the camera.
import { onBeforeUnmount, shallowRef, type Ref } from 'vue';
import { distance, scale, type Vector2 } from '../../core/geometry/vector';
import { unique } from '../../core/lists';
import type { MeshPiece } from '../../core/preview/pieces';
import { isMenuKey, useContextMenu } from '../app/context-menu';
import { useSelection } from '../document/selection';
import { hitsOf, type Hit } from './picking';
import type { Viewer } from './viewer';

const SLACK = 5;
const CLICK_SLACK = 4;
const [MIDDLE_BUTTON, RIGHT_BUTTON] = [1, 2];
const ARROWS: Record<string, Vector2> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function usePointer(
  viewer: Ref<Viewer | undefined>,
  pieces: Readonly<Ref<readonly MeshPiece[]>>,
  onGrab: () => void,
) {
  const selection = useSelection();
  const pointer = shallowRef<Vector2>();
  let pressedAt: Vector2 | undefined;

  const placeOf = ({ offsetX, offsetY }: MouseEvent): Vector2 => [offsetX, offsetY];

  function hitsAt(at: Vector2, slack = SLACK): Hit[] {
    const camera = viewer.value?.camera;
    return camera ? hitsOf(pieces.value, camera.rayAt(at), slack * camera.mmPerPixel) : [];
  }

  /** Another click on what is selected reaches what lies under it, such as the segment in a tape. */
  function click(at: Vector2, isShifted: boolean): void {
    const elements = unique(hitsAt(at).map(({ piece }) => piece.element));
    if (!isShifted) selection.select(elements[(elements.indexOf(selection.element!) + 1) % elements.length]);
    else if (elements[0]) selection.toggle(elements[0]);
  }

  function openMenu({ clientX, clientY }: MouseEvent, hits: Hit[]): void {
    const elements = hits.map(({ piece }) => piece.element);
    const element = elements.find((each) => selection.elements.includes(each)) ?? elements[0];
    useContextMenu().openOn(element, { at: [clientX, clientY], background: 'space' });
  }

  function leave(): void {
    pointer.value = undefined;
    selection.hover(undefined);
  }

  onBeforeUnmount(leave);

  const handlers = {
    pointerdown(event: PointerEvent): void {
      pressedAt = event.button !== MIDDLE_BUTTON ? placeOf(event) : undefined;
      const { clientWidth, clientHeight } = event.currentTarget as HTMLElement;
      // The harness turns about what is in the middle of the picture.
      const [middle] = hitsAt([clientWidth / 2, clientHeight / 2], Math.min(clientWidth, clientHeight) / 8);
      if (middle) viewer.value!.camera.pivotAt(middle.point);
    },
    pointermove(event: PointerEvent): void {
      if (pressedAt && distance(pressedAt, placeOf(event)) > CLICK_SLACK) pressedAt = undefined;
      if (event.buttons !== 0) return leave();
      pointer.value = placeOf(event);
      selection.hover(hitsAt(pointer.value)[0]?.piece.element);
    },
    pointerup(event: PointerEvent): void {
      // A drag with the right button pans, so the menu waits for the button's release.
      if (pressedAt && event.button === RIGHT_BUTTON) openMenu(event, hitsAt(pressedAt));
      else if (pressedAt) click(pressedAt, event.shiftKey);
      pressedAt = undefined;
    },
    pointerleave: leave,
    contextmenu(event: MouseEvent): void {
      event.preventDefault();
      if (isMenuKey(event))
        useContextMenu().openOnSelection({ at: [event.clientX, event.clientY], background: 'space' });
    },
    keydown({ key, shiftKey }: KeyboardEvent): void {
      const [arrow, camera] = [ARROWS[key], viewer.value?.camera];
      if (!arrow || !camera) return;
      if (shiftKey) camera.panBy(scale(arrow, -60));
      else camera.turnBy(scale(arrow, Math.PI / 12));
      onGrab();
    },
  };
  return { pointer, handlers };
}
