// The comparison of the open file with another, or with itself as it was opened. While it is off, it computes nothing.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { compare, type Comparison } from '../../core/compare';
import type { Side } from '../../core/compare/pairing';
import { changeMarksOf, type ChangeMarks } from '../../core/drawing/change-marks';
import type { Layout } from '../../core/drawing/layout';
import type { Scene } from '../../core/drawing/scene';
import type { Topology } from '../../core/harness/topology';
import { sum } from '../../core/lists';
import type { Vec } from '../../core/model/element';
import type { Workspace } from '../../core/package/workspace';
import { useDocument } from './document';
import { useFiles } from './files';
import { useMessages } from './messages';
import { useOpening } from './opening';
import { useShell } from './shell';

export const CHANGES_TAB = 'changes';

/** An edit is drawn first, and a run of edits is compared once. */
const PAUSE_MS = 250;
/** Of all VEC files. Comparing more would stall the window after each edit, so it waits to be asked. */
const MOST_FOLLOWED_BYTES = 1_000_000;

const isLarge = ({ files }: Workspace): boolean =>
  sum(files.map(({ tree }) => tree.fileBytes.length)) > MOST_FOLLOWED_BYTES;

export const useCompare = defineStore('compare', () => {
  const [document, messages, shell] = [useDocument(), useMessages(), useShell()];
  const other = shallowRef<{ workspace: Workspace; isOpening: boolean }>();
  /** That of the open file: 1 where it is the newer. */
  const side = ref<Side>(1);
  const comparison = shallowRef<Comparison>();
  const isStale = ref(false);
  const isBusy = ref(false);
  /** A new object for each request to bring a ghost into view. */
  const sought = shallowRef<{ ghost: Vec<unknown> }>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isFollowing = (): boolean => ![document.workspace!, other.value!.workspace].some(isLarge);

  function stop(): void {
    clearTimeout(timer);
    other.value = comparison.value = sought.value = undefined;
    isStale.value = isBusy.value = false;
  }

  function renew(): void {
    clearTimeout(timer);
    const [own, theirs] = [document.workspace!, other.value!.workspace];
    try {
      comparison.value = side.value ? compare(theirs, own) : compare(own, theirs);
      isStale.value = isBusy.value = false;
    } catch (error) {
      stop();
      messages.fail('Not compared', error);
    }
  }

  /** The pause also lets the window say that it is comparing. */
  function renewSoon(): void {
    isBusy.value = true;
    clearTimeout(timer);
    timer = setTimeout(renew, PAUSE_MS);
  }

  function start(workspace: Workspace, isOpening: boolean): void {
    other.value = { workspace, isOpening };
    side.value = 1;
    shell.bottomTab = CHANGES_TAB;
    renew();
  }

  function withFile(): Promise<boolean> {
    return useFiles().guarded('Not compared', async () => {
      const [chosen] = await useOpening().chooseOthers(false);
      if (chosen) start(chosen, false);
      return !!chosen;
    });
  }

  watch(() => document.workspace?.history, stop, { flush: 'sync' });
  watch(
    () => document.current,
    () => {
      if (!other.value) return;
      isStale.value = true;
      if (isFollowing()) renewSoon();
    },
  );

  return {
    other,
    side,
    comparison,
    isStale,
    isBusy,
    renewSoon,
    sought,
    withFile,
    stop,
    sinceOpening: () => start(document.workspace!.asOpened(), true),
    swap(): void {
      side.value = side.value ? 0 : 1;
      renew();
    },
    marksIn: (scene: Scene, layOut?: (topology: Topology) => Layout): ChangeMarks[] =>
      comparison.value && (isFollowing() || !isStale.value)
        ? changeMarksOf(comparison.value, side.value, scene, layOut)
        : [],
  };
});
