import { computed, ref, watch } from 'vue';
import type { Workspace } from '../../../core/package/workspace';
import { BUNDLES, diametersToPack } from '../../../core/reports/bundles';
import type { Report } from '../../../core/reports/report';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSliced } from '../../document/slices';
import { packingsOf } from './packings';

const REFRESH_MS = 500;

/** A report's rows, current after each edit. Packed diameters are filled in as the worker finds them. */
export function useLines(report: () => Report) {
  const document = useDocument();
  /** Replaced whenever more bundles have been packed, which has the rows worked out again. */
  const progress = ref({ left: 0 });

  function* readLinesTask(source: Report, workspace: Workspace) {
    const { pack } = packingsOf(workspace);
    return {
      source,
      lines: source.linesTask ? yield* source.linesTask(workspace, pack) : source.lines(workspace, pack),
    };
  }
  const { result, isWorking } = useSliced(
    'list',
    () => document.workspace,
    () => progress.value && document.current && readLinesTask(report(), document.current.workspace),
  );

  watch(
    () => report() === BUNDLES && document.current,
    async (current, _before, onCleanup) => {
      if (progress.value.left > 0) progress.value = { left: 0 };
      if (!current) return;
      let [isWanted, shownAt] = [true, -Infinity];
      onCleanup(() => (isWanted = false));
      try {
        await packingsOf(current.workspace).packMissing(diametersToPack(current.workspace), (done, total) => {
          if (isWanted && performance.now() - shownAt > REFRESH_MS && !isWorking.value)
            [progress.value, shownAt] = [{ left: total - done }, performance.now()];
          return isWanted;
        });
      } catch (error) {
        useMessages().fail('The bundles could not be packed', error);
      }
      if (isWanted && progress.value.left > 0) progress.value = { left: 0 };
    },
    { immediate: true },
  );

  const lines = computed(() => (result.value?.source === report() ? result.value.lines : []));
  return { lines, isWorking, unpackedCount: computed(() => progress.value.left) };
}
