// The sizes of the three panels around the drawing, and which are folded. They are stored on this machine.
import { defineStore } from 'pinia';
import { computed, reactive, watch } from 'vue';
import * as z from 'zod';
import { clamp } from '../../../core/geometry/vector';
import { useShell } from '../../app/shell';
import { readSetting, writeSetting } from '../../document/stored-settings';
import { useTool } from '../../drawing/tools/shared/store';

export type PanelPlace = 'left' | 'right' | 'bottom';

const STORAGE_KEY = 'panels';
const size = z.number().positive().optional().catch(undefined);
const side = z.object({ size, isFolded: z.boolean().catch(false) }).catch(() => ({ isFolded: false }));
const storedPanels = z.object({
  version: z.literal(1),
  left: side,
  right: side,
  bottom: z.object({ size, tab: z.string().optional().catch(undefined) }).catch(() => ({})),
});
type StoredPanels = z.infer<typeof storedPanels>;

const defaults = (): StoredPanels => storedPanels.parse({ version: 1, left: {}, right: {}, bottom: {} });

export const usePanels = defineStore('panels', () => {
  const [shell, tool] = [useShell(), useTool()];
  const stored = reactive(readSetting(STORAGE_KEY, storedPanels) ?? defaults());
  watch(stored, () => writeSetting(STORAGE_KEY, stored));
  const room = reactive({ width: innerWidth, height: innerHeight });
  addEventListener('resize', () => Object.assign(room, { width: innerWidth, height: innerHeight }));

  /** In pixels. The limits follow the window, so that sizes from a larger screen still leave room for the drawing. */
  function rangeOf(place: PanelPlace): { min: number; usual: number; max: number } {
    const { width, height } = room;
    if (place === 'bottom') return { min: 100, usual: Math.max(240, 0.3 * height), max: Math.max(height - 260, 240) };
    return place === 'left'
      ? { min: 240, usual: clamp(0.16 * width, 260, 300), max: Math.max(0.3 * width, 260) }
      : { min: 280, usual: clamp(0.22 * width, 300, 380), max: Math.max(0.4 * width, 300) };
  }

  function limited(place: PanelPlace, pixels: number | undefined): number {
    const { min, usual, max } = rangeOf(place);
    return Math.round(clamp(pixels ?? usual, min, max));
  }

  /** A tool's form is in the right panel, which therefore shows for as long as the tool is active. */
  const hasToolForm = computed(() => tool.tool === 'splice' || tool.tool === 'wire' || tool.isPlacing);
  let lastBottomTab = stored.bottom.tab ?? 'problems';
  shell.bottomTab ??= stored.bottom.tab;
  watch(
    () => shell.bottomTab,
    (tab) => {
      stored.bottom.tab = tab;
      lastBottomTab = tab ?? lastBottomTab;
    },
  );

  function isFolded(place: PanelPlace): boolean {
    if (place === 'bottom') return !shell.bottomTab;
    return stored[place].isFolded && !(place === 'right' && hasToolForm.value);
  }
  const canFold = (place: PanelPlace): boolean => place !== 'right' || !hasToolForm.value;

  function fold(place: PanelPlace, folds: boolean): void {
    if (!canFold(place)) return;
    if (place === 'bottom') shell.bottomTab = folds ? undefined : lastBottomTab;
    else stored[place].isFolded = folds;
  }

  // A panel must be open before one of its fields can take the focus.
  const atOnce = { flush: 'sync' } as const;
  watch(
    () => shell.isFinding,
    (isFinding) => isFinding && fold('left', false),
    atOnce,
  );
  watch(
    () => shell.isRenaming,
    (isRenaming) => isRenaming && fold('right', false),
    atOnce,
  );

  return {
    isFolded,
    canFold,
    fold,
    toggle: (place: PanelPlace): void => fold(place, !isFolded(place)),
    showSideTab(tab: string): void {
      shell.tab = tab;
      fold('left', false);
    },
    rangeOf,
    sizeOf: (place: PanelPlace): number => limited(place, stored[place].size),
    /** Without `pixels`, the panel gets its usual size. */
    resize(place: PanelPlace, pixels?: number): void {
      stored[place].size = pixels === undefined ? undefined : limited(place, pixels);
    },
    reset(): void {
      Object.assign(stored, defaults());
      shell.bottomTab = undefined;
    },
  };
});
