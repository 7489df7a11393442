// The sheet for the dialog's options. Bending takes seconds on a large harness, so it runs in a worker.
// Labelling reads the document, so it runs here, in slices.
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import type { Formboard } from '../../../core/drawing/formboard';
import { messageOf } from '../../../core/errors';
import { formboardSteps } from '../../../core/formboard';
import { planOf } from '../../../core/formboard/layout';
import type { Sheet } from '../../../core/formboard/sheet';
import { tilingOf, type Tiling } from '../../../core/formboard/tiles';
import { useDocument } from '../../stores/document';
import { useDrawing } from '../../stores/drawing';
import { useFormboard } from '../../stores/formboard';
import { asSentence } from '../../stores/messages';
import { lengthIn } from '../typed';

const SLICE_MS = 40;

export function useSheet() {
  const [document, drawing, options] = [useDocument(), useDrawing(), useFormboard()];
  const sheet = shallowRef<Sheet>();
  const [isBusy, problem] = [ref(false), ref('')];
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last: { key: string; arrangement: Formboard } | undefined;

  function stop(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    clearTimeout(timer);
    isBusy.value = false;
  }
  function attempt(work: () => void): void {
    stop();
    problem.value = '';
    try {
      work();
    } catch (error) {
      [sheet.value, problem.value] = [undefined, asSentence(messageOf(error))];
    }
  }
  function advance(steps: Generator<void, Sheet>): void {
    const until = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    isBusy.value = !step.done;
    if (step.done) sheet.value = step.value;
    else timer = setTimeout(() => attempt(() => advance(steps)));
  }
  function redraw(): void {
    const [{ workspace }, { topology }] = [document, drawing];
    if (!workspace || !topology) return void (options.isOpen = false);
    const board = options.hasBoard ? { width: lengthIn(options.width), height: lengthIn(options.height) } : undefined;
    const plan = planOf(topology, board);
    const key = JSON.stringify(plan);
    const show = (arrangement: Formboard): void => {
      last = { key, arrangement };
      advance(formboardSteps(workspace, topology, { board, tablesApart: options.tablesApart, arrangement }));
    };
    if (last?.key === key) return show(last.arrangement);
    isBusy.value = true;
    worker = new Worker(new URL('./arrange-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Formboard>) => attempt(() => show(data));
    worker.onerror = ({ message }) =>
      attempt(() => {
        throw new Error(`the harness could not be laid out: ${message}`);
      });
    worker.postMessage(plan);
  }
  watch(
    () => [document.current, drawing.topology, options.hasBoard, options.width, options.height, options.tablesApart],
    () => attempt(redraw),
    { immediate: true },
  );
  onBeforeUnmount(stop);

  const paging = computed((): { tiling?: Tiling; problem?: string } => {
    try {
      return sheet.value && options.paper
        ? { tiling: tilingOf(sheet.value, options.paper, lengthIn(options.overlap)) }
        : {};
    } catch (error) {
      return { problem: asSentence(messageOf(error)) };
    }
  });
  return { sheet, isBusy, problem, paging };
}
