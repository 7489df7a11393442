// What the middle of the window shows, and the settings of the 3D view. The view itself is loaded when it is first wanted.
import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import type { Colouring } from '../../core/preview/colouring';
import { useDrawing, type CameraMove } from '../drawing/store';
import { useTool } from '../drawing/tools/shared/store';

export type Pane = '2d' | '3d';
export type Viewpoint = 'iso' | 'front' | 'rear' | 'left' | 'right' | 'top' | 'bottom';

/** What the 3D view can be asked while it is running. */
export interface LiveView {
  move(move: CameraMove): void;
  lookFrom(viewpoint: Viewpoint): void;
  png(): Promise<Uint8Array>;
}

export const usePreview = defineStore('preview', () => {
  const [drawing, tool] = [useDrawing(), useTool()];
  const chosen = ref<Pane | 'both'>('2d');
  /** Tools work in the drawing, so it is shown while one is active. */
  const panes = computed(() => (chosen.value === '3d' && tool.tool !== 'select' ? 'both' : chosen.value));
  const touched = ref<Pane>('2d');
  const inUse = computed(() => (panes.value === 'both' ? touched.value : panes.value));
  const live = shallowRef<LiveView>();

  watch(panes, (now, before) => {
    if (now !== '3d' && before !== '3d') void nextTick(() => drawing.moveCamera('fit'));
  });
  watch(
    () => tool.tool,
    (name) => name !== 'select' && (touched.value = '2d'),
  );

  return {
    panes,
    inUse,
    live,
    colouring: ref<Colouring>('kind'),
    showsProtections: ref(true),
    touch: (pane: Pane) => void (touched.value = pane),
    show(next: Pane | 'both'): void {
      if (next === '3d' && tool.tool !== 'select') tool.choose('select');
      chosen.value = next;
    },
    moveCamera: (move: CameraMove) => (inUse.value === '3d' ? live.value?.move(move) : drawing.moveCamera(move)),
  };
});
