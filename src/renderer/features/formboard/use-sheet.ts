// The sheet for the dialog's options. Bending takes seconds on a large harness, so it runs in a worker.
// Labelling reads the document, so it runs here, in slices.
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import type { Formboard } from '../../../core/drawing/formboard';
import { messageOf } from '../../../core/errors';
import { formboardSteps } from '../../../core/formboard';
import { tilingSteps, type Paper, type Tiling } from '../../../core/formboard/export/tiles';
import { planOf } from '../../../core/formboard/layout/board-layout';
import type { Sheet } from '../../../core/formboard/sheet';
import type { Task } from '../../../core/task';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { runInSlices, useSliced } from '../../document/slices';
import { useDrawing } from '../../drawing/store';
import { lengthIn } from '../../ui/typed-measures';
import { useFormboard } from './store';

interface Paging {
  chosen?: [paper: Paper, overlapMm: number];
  tiling?: Tiling;
  problem?: string;
}

export function useSheet() {
  const [document, drawing, options] = [useDocument(), useDrawing(), useFormboard()];
  const sheet = shallowRef<Sheet>();
  const [isBusy, problem] = [ref(false), ref('')];
  let worker: Worker | undefined;
  let dropLabelling: (() => void) | undefined;
  let last: { key: string; arrangement: Formboard } | undefined;

  function stop(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    dropLabelling?.();
    isBusy.value = false;
  }
  function fail(error: unknown): void {
    stop();
    [sheet.value, problem.value] = [undefined, asSentence(messageOf(error))];
  }
  function attempt(work: () => void): void {
    stop();
    problem.value = '';
    try {
      work();
    } catch (error) {
      fail(error);
    }
  }
  function* labelling(steps: Task<Sheet>): Task {
    try {
      sheet.value = yield* steps;
      isBusy.value = false;
    } catch (error) {
      fail(error);
    }
  }
  function redraw(): void {
    const [{ workspace }, { topology }] = [document, drawing];
    if (!workspace || !topology) return void (options.isOpen = false);
    const board = options.hasBoard ? { width: lengthIn(options.width), height: lengthIn(options.height) } : undefined;
    const plan = planOf(topology, board);
    const key = JSON.stringify(plan);
    const show = (arrangement: Formboard): void => {
      last = { key, arrangement };
      isBusy.value = true;
      const steps = formboardSteps(workspace, topology, { board, tablesApart: options.tablesApart, arrangement });
      dropLabelling = runInSlices('request', labelling(steps));
    };
    if (last?.key === key) return show(last.arrangement);
    isBusy.value = true;
    worker = new Worker(new URL('./arrange-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Formboard>) => attempt(() => show(data));
    worker.onerror = ({ message }) => fail(new Error(`the harness could not be laid out: ${message}`));
    worker.postMessage(plan);
  }
  watch(
    () => [document.current, drawing.topology, options.hasBoard, options.width, options.height, options.tablesApart],
    () => attempt(redraw),
    { immediate: true },
  );
  onBeforeUnmount(stop);

  function* pagingSteps(whole: Sheet, paper: Paper, overlap: string): Task<Paging> {
    try {
      const chosen: Paging['chosen'] = [paper, lengthIn(overlap)];
      return { chosen, tiling: yield* tilingSteps(whole, ...chosen) };
    } catch (error) {
      return { problem: asSentence(messageOf(error)) };
    }
  }
  const pages = useSliced(
    'request',
    () => document.workspace,
    () => (sheet.value && options.paper ? pagingSteps(sheet.value, options.paper, options.overlap) : undefined),
  );
  return {
    sheet,
    isBusy: computed(() => isBusy.value || pages.isWorking.value),
    problem,
    paging: computed(() => pages.result.value ?? {}),
  };
}
