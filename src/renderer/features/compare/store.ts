// The comparison of the open file with another, or with itself as it was opened. While it is off, it computes nothing.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { compareTask, type Comparison } from '../../../core/compare';
import type { ComparedSide } from '../../../core/compare/change';
import { changeMarksTask } from '../../../core/drawing/change-marks';
import type { Layout } from '../../../core/drawing/layout/layout';
import type { Scene } from '../../../core/drawing/scene';
import type { Vector2, Vector3 } from '../../../core/geometry/vector';
import type { Topology } from '../../../core/harness/topology/topology';
import { sum } from '../../../core/lists';
import type { Vec } from '../../../core/model/vec';
import type { Workspace } from '../../../core/package/workspace';
import { runTask, type Task } from '../../../core/task';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import { useOpening } from '../../document/opening';
import { inSlices, isLarge, isSmall } from '../../document/slices';

export const CHANGES_TAB = 'changes';

/** Comparing waits this long, so that an edit is drawn first and a series of edits is compared only once. */
const PAUSE_MS = 250;
/** A workspace whose VEC files exceed this size takes seconds to compare, so it is compared again only on request. */
const MAX_AUTOMATIC_BYTES = 1_000_000;

const isSlow = ({ files }: Workspace): boolean =>
  sum(files.map(({ tree }) => tree.fileBytes.length)) > MAX_AUTOMATIC_BYTES;

export const useCompare = defineStore('compare', () => {
  const [document, messages, shell] = [useDocument(), useMessages(), useShell()];
  /** What the open file is compared with. `isOpening` means that this is the open file as it was opened. */
  const other = shallowRef<{ workspace: Workspace; isOpening: boolean }>();
  /** The side of the open file: 0 if it is the older, 1 if it is the newer. */
  const side = ref<ComparedSide>(1);
  const comparison = shallowRef<Comparison>();
  const isStale = ref(false);
  const isBusy = ref(false);
  /**
   * A ghost is an element of the other file, drawn over the open one. Each request to bring one into view is a new
   * object.
   */
  const ghostToReveal = shallowRef<{ ghost: Vec<unknown> }>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;

  const isAutomatic = (): boolean => ![document.workspace!, other.value!.workspace].some(isSlow);

  function cancel(): void {
    clearTimeout(timer);
    running?.abort();
  }

  function stop(): void {
    cancel();
    other.value = comparison.value = ghostToReveal.value = undefined;
    isStale.value = isBusy.value = false;
  }

  function compareNow(): void {
    cancel();
    const [own, theirs] = [document.workspace!, other.value!.workspace];
    function* runComparisonTask(): Task {
      try {
        comparison.value = yield* side.value ? compareTask(theirs, own) : compareTask(own, theirs);
        isStale.value = isBusy.value = false;
      } catch (error) {
        stop();
        messages.fail('Not compared', error);
      }
    }
    isBusy.value = true;
    if ([own, theirs].every(isSmall)) runTask(runComparisonTask());
    else void inSlices('request', runComparisonTask(), (running = new AbortController()).signal);
  }

  function compareSoon(): void {
    isBusy.value = true;
    cancel();
    timer = setTimeout(compareNow, PAUSE_MS);
  }

  function start(workspace: Workspace, isOpening: boolean): void {
    other.value = { workspace, isOpening };
    side.value = 1;
    comparison.value = undefined;
    shell.bottomTab = CHANGES_TAB;
    // Opening the panel makes the drawing repaint, which is slow for a vehicle and should come first.
    if (isLarge(workspace)) compareSoon();
    else compareNow();
  }

  function withFile(): Promise<boolean> {
    return useFiles().guarded('Not compared', async () => {
      const chosen = await useOpening().chooseOther();
      if (chosen) start(chosen, false);
      return !!chosen;
    });
  }

  function sinceOpening(): void {
    const workspace = document.workspace!;
    if (!isLarge(workspace)) return start(workspace.asOpened(), true);
    void useFiles().guarded('Not compared', async () => {
      const opened = await useOpening().reopen(workspace);
      if (opened) start(opened, true);
      return !!opened;
    });
  }

  watch(() => document.workspace?.history, stop, { flush: 'sync' });
  watch(
    () => document.current,
    () => {
      if (!other.value) return;
      isStale.value = true;
      if (isAutomatic() || isBusy.value) compareSoon();
    },
    { flush: 'sync' },
  );

  return {
    other,
    side,
    comparison,
    isStale,
    isBusy,
    compareSoon,
    ghostToReveal,
    withFile,
    stop,
    sinceOpening,
    swap(): void {
      side.value = side.value ? 0 : 1;
      comparison.value = undefined;
      compareNow();
    },
    /** Returns nothing without a comparison, or if it is out of date and will not be renewed automatically. */
    changeMarksTask<P extends Vector2 | Vector3>(
      scene: Scene<P> | undefined,
      layOutTask: (topology: Topology) => Task<Layout<P>>,
    ) {
      if (!scene || !comparison.value || (!isAutomatic() && isStale.value)) return undefined;
      return changeMarksTask(comparison.value, side.value, scene, layOutTask);
    },
  };
});
