// The comparison of the open file with another, or with itself as it was opened. While it is off, it computes nothing.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { compareSteps, type Comparison } from '../../../core/compare';
import type { Side } from '../../../core/compare/pairing';
import { changeMarkSteps } from '../../../core/drawing/change-marks';
import type { Layout } from '../../../core/drawing/layout';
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

/** An edit is drawn first, and a run of edits is compared once. */
const PAUSE_MS = 250;
/** Of all VEC files. Comparing more takes seconds, so it waits to be asked. */
const MOST_FOLLOWED_BYTES = 1_000_000;

const isSlow = ({ files }: Workspace): boolean =>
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
  let running: AbortController | undefined;

  const isFollowing = (): boolean => ![document.workspace!, other.value!.workspace].some(isSlow);

  function drop(): void {
    clearTimeout(timer);
    running?.abort();
  }

  function stop(): void {
    drop();
    other.value = comparison.value = sought.value = undefined;
    isStale.value = isBusy.value = false;
  }

  function renew(): void {
    drop();
    const [own, theirs] = [document.workspace!, other.value!.workspace];
    function* comparing(): Task {
      try {
        comparison.value = yield* side.value ? compareSteps(theirs, own) : compareSteps(own, theirs);
        isStale.value = isBusy.value = false;
      } catch (error) {
        stop();
        messages.fail('Not compared', error);
      }
    }
    isBusy.value = true;
    if ([own, theirs].every(isSmall)) runTask(comparing());
    else void inSlices('request', comparing(), (running = new AbortController()).signal);
  }

  function renewSoon(): void {
    isBusy.value = true;
    drop();
    timer = setTimeout(renew, PAUSE_MS);
  }

  function start(workspace: Workspace, isOpening: boolean): void {
    other.value = { workspace, isOpening };
    side.value = 1;
    comparison.value = undefined;
    shell.bottomTab = CHANGES_TAB;
    // The panel opens first, which has a vehicle's drawing painted anew.
    if (isLarge(workspace)) renewSoon();
    else renew();
  }

  function withFile(): Promise<boolean> {
    return useFiles().guarded('Not compared', async () => {
      const [chosen] = await useOpening().chooseOthers(false);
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

  const shown = (): Comparison | undefined =>
    comparison.value && (isFollowing() || !isStale.value) ? comparison.value : undefined;

  watch(() => document.workspace?.history, stop, { flush: 'sync' });
  watch(
    () => document.current,
    () => {
      if (!other.value) return;
      isStale.value = true;
      if (isFollowing() || isBusy.value) renewSoon();
    },
    { flush: 'sync' },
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
    sinceOpening,
    swap(): void {
      side.value = side.value ? 0 : 1;
      comparison.value = undefined;
      renew();
    },
    /** None where there are no marks. */
    markSteps: <P extends Vector2 | Vector3>(
      scene: Scene<P> | undefined,
      layOut: (topology: Topology) => Task<Layout<P>>,
    ) => scene && shown() && changeMarkSteps(shown()!, side.value, scene, layOut),
  };
});
