// The sheet for the dialog's options. The automatic layout takes seconds on a large harness, so it runs in a worker.
// All else reads the document, so it runs here, in slices.
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import type { GraphLayout } from '../../../core/drawing/layout/graph-layout';
import { messageOf } from '../../../core/errors';
import { drawFormboardTask, type FormboardOptions } from '../../../core/formboard';
import { tilingTask, type Paper, type Tiling } from '../../../core/formboard/export/tiles';
import { boardGraphOf } from '../../../core/formboard/layout/board-layout';
import type { FormboardSheet } from '../../../core/formboard/sheet';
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
  const sheet = shallowRef<FormboardSheet>();
  const [isBusy, problem] = [ref(false), ref('')];
  let worker: Worker | undefined;
  let dropLabelling: (() => void) | undefined;
  let last: { key: string; arrangement: GraphLayout } | undefined;

  /** Missing while the drawing of a large harness is still catching up with an edit. */
  const drawingToFollow = computed(() =>
    options.layout === 'drawing' && !drawing.isWorking ? drawing.scene?.layout : undefined,
  );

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
  function* showSheetTask(task: Task<FormboardSheet>): Task {
    try {
      sheet.value = yield* task;
      isBusy.value = false;
    } catch (error) {
      fail(error);
    }
  }
  function redraw(): void {
    const [{ workspace }, { topology }] = [document, drawing];
    if (!workspace || !topology) return void (options.isOpen = false);
    const board = options.hasBoard ? { width: lengthIn(options.width), height: lengthIn(options.height) } : undefined;
    const draw = (layout: FormboardOptions): void => {
      isBusy.value = true;
      const { tablesApart, bom, cutList } = options;
      const task = drawFormboardTask(workspace, topology, { board, tablesApart, bom, cutList, ...layout });
      dropLabelling = runInSlices('request', showSheetTask(task));
    };
    if (options.layout === 'drawing') {
      isBusy.value = true;
      if (drawingToFollow.value) draw({ drawing: drawingToFollow.value });
      return;
    }
    const graph = boardGraphOf(topology, board);
    const key = JSON.stringify(graph);
    const show = (arrangement: GraphLayout): void => {
      last = { key, arrangement };
      draw({ arrangement });
    };
    if (last?.key === key) return show(last.arrangement);
    isBusy.value = true;
    worker = new Worker(new URL('./arrange-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<GraphLayout>) => attempt(() => show(data));
    worker.onerror = ({ message }) => fail(new Error(`the harness could not be laid out: ${message}`));
    worker.postMessage(graph);
  }
  watch(
    () => [
      document.current,
      drawing.topology,
      drawingToFollow.value,
      options.layout,
      options.hasBoard,
      options.width,
      options.height,
      options.tablesApart,
      options.bom,
      options.cutList,
    ],
    () => attempt(redraw),
    { immediate: true },
  );
  onBeforeUnmount(stop);

  function* pagingTask(whole: FormboardSheet, paper: Paper, overlap: string): Task<Paging> {
    try {
      const chosen: Paging['chosen'] = [paper, lengthIn(overlap)];
      return { chosen, tiling: yield* tilingTask(whole, ...chosen) };
    } catch (error) {
      return { problem: asSentence(messageOf(error)) };
    }
  }
  const pages = useSliced(
    'request',
    () => document.workspace,
    () => (sheet.value && options.paper ? pagingTask(sheet.value, options.paper, options.overlap) : undefined),
  );
  return {
    sheet,
    isBusy: computed(() => isBusy.value || pages.isWorking.value),
    problem,
    paging: computed(() => pages.result.value ?? {}),
  };
}
