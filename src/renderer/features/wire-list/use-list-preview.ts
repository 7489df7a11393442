// What the preview shows of one list, and the import that follows from it.
import { computed, ref, shallowRef, watch, watchEffect } from 'vue';
import type { WireListDifferences } from '../../../core/commands/wire-list/differences';
import { wireListDifferencesTask } from '../../../core/commands/wire-list/plan';
import { newHarnessFile } from '../../../core/document/new-file';
import { InputError, messageOf } from '../../../core/errors';
import { loneFile } from '../../../core/package/archive/archive';
import { openWorkspace } from '../../../core/package/workspace';
import { knownNamesIn, readWireList, withCorrections, type Corrections, type LeftRow } from '../../../core/wire-list';
import { counted, listed } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import { inSlices } from '../../document/slices';
import { useTray } from '../tray/store';
import type { IncomingList } from './incoming-list';
import { recallCorrections, rememberCorrections } from './remembered-layouts';

export function useListPreview({ source, plainReading, fileName, isForNewHarness }: IncomingList) {
  const [document, files] = [useDocument(), useFiles()];
  const isNew = ref(!!isForNewHarness || !document.workspace);
  const opened = document.current;
  const blank = openWorkspace(loneFile('New harness.vec', newHarnessFile().tree.toBytes()));
  const target = computed(() => ({ workspace: (!isNew.value && document.current?.workspace) || blank }));
  const known = computed(() => knownNamesIn(target.value.workspace));

  const recalled = shallowRef(recallCorrections(source, plainReading));
  const corrections = shallowRef<Corrections>(recalled.value ?? {});
  const isPlain = !recalled.value && isNew.value;
  const reading = shallowRef(isPlain ? plainReading : readWireList(source, corrections.value, known.value));
  /** Why the last correction was not taken. */
  const correctionFault = ref<string>();

  function readWith(next: Corrections): void {
    try {
      reading.value = readWireList(source, next, known.value);
      [corrections.value, correctionFault.value] = [next, undefined];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      correctionFault.value = error.message;
    }
  }

  watch(known, () => readWith(corrections.value));

  /** With `columns: undefined`, the columns are worked out anew. */
  function correct(later: Corrections): void {
    const earlier = 'columns' in later && !later.columns ? { ...corrections.value, columns: {} } : corrections.value;
    readWith(withCorrections(earlier, later));
  }

  function forget(): void {
    rememberCorrections(reading.value, {});
    recalled.value = undefined;
    readWith({});
  }

  const differences = shallowRef<WireListDifferences>();
  /** Why the list as a whole cannot go into the harness. */
  const obstacle = ref<string>();
  watchEffect((onCleanup) => {
    differences.value = obstacle.value = undefined;
    if (reading.value.questions.length > 0) return;
    const stop = new AbortController();
    onCleanup(() => stop.abort());
    inSlices('request', wireListDifferencesTask(target.value.workspace, reading.value.wires), stop.signal).then(
      (found) => (differences.value = found),
      (error: unknown) => (obstacle.value = messageOf(error)),
    );
  });

  const unusable = computed((): LeftRow[] => {
    const refused = (differences.value?.refused ?? []).map(({ line, name, cause }) => ({ line, cause, cells: [name] }));
    return [...reading.value.unusable, ...refused].sort((a, b) => a.line - b.line);
  });

  const wantsRemoval = ref(false);
  /** The wire of a row that cannot be read would count as missing. */
  const mayRemove = computed(() => reading.value.unusable.length === 0);
  const removesMissing = computed(() => wantsRemoval.value && mayRemove.value && !!differences.value?.missing.length);
  const hasWork = computed(
    () => removesMissing.value || !!(differences.value?.added.length || differences.value?.changed.length),
  );

  /** `close` is called once the import is sure to start. */
  async function apply(close: () => void): Promise<void> {
    const [{ newConnectors, newSplices }, { wires, unusable: unread }] = [differences.value!, reading.value];
    const [leftLines, removeMissing] = [unread.map(({ line }) => String(line)), removesMissing.value];
    rememberCorrections(reading.value, corrections.value);
    // Opening the list has already asked about the unsaved work.
    const isDiscarded = isForNewHarness && document.current === opened;
    if (isNew.value && !(await files.create(fileName?.replace(/\.\w+$/, ''), isDiscarded))) return;
    close();
    document.runLong('Import wire list', [{ op: 'importWires', wires, removeMissing }], () => {
      const notice = `${counted(leftLines.length, 'row')} could not be read, and stayed out: line ${listed(leftLines, 30)}.`;
      if (leftLines.length > 0) useMessages().notify([notice], document.workspace!.history.checkpoint);
      if (newConnectors.length + newSplices.length > 0) useTray().open();
    });
  }

  return {
    isNew,
    recalled,
    corrections,
    reading,
    correctionFault,
    differences,
    obstacle,
    unusable,
    wantsRemoval,
    mayRemove,
    hasWork,
    correct,
    forget,
    apply,
  };
}
