// The layouts of the open file and the choice among them, from edit to edit and from one opening to the next.
import { defineStore } from 'pinia';
import { computed, shallowRef, type ShallowRef } from 'vue';
import { memoize } from '../../../core/cache';
import type { History } from '../../../core/document/history';
import { graphTask } from '../../../core/drawing/layout/arrangement';
import { fileArrangementTask, hasFileLayout, isWhollyDrawn } from '../../../core/drawing/layout/file-layout';
import { flatArrangementTask } from '../../../core/drawing/layout/flat-layout';
import type { AutomaticMode, LayoutMode } from '../../../core/drawing/layout/layout';
import { newLayoutMemory, type LayoutMemory } from '../../../core/drawing/layout/layout-memory';
import {
  fingerprintOfGraph,
  packArrangement,
  unpackArrangement,
} from '../../../core/drawing/layout/packed-arrangement';
import { fingerprintOf } from '../../../core/fingerprint';
import type { Topology } from '../../../core/harness/topology/topology';
import type { Workspace } from '../../../core/package/workspace';
import { runTask, type Task } from '../../../core/task';
import { useDocument } from '../../document/document';
import { inSlices, isLarge } from '../../document/slices';
import { readDrawing, writeDrawing, type StoredDrawing, type StoredTopology } from './layout-storage';

const MODES = ['file', 'trueLength', 'schematic'] as const;
/** The journal may be a few edits behind when the application crashes, so the layouts of that many states are kept. */
const UNSAVED_STATES = 4;

interface Choice {
  topology?: Topology;
  /** Whether the file's own drawing is shown, if it has one. */
  prefersFile: boolean;
  automatic: AutomaticMode;
}

/** One entry of the storage, with what it holds. */
interface Entry {
  key: string;
  topologies: StoredTopology[];
}

const topologiesOf = (workspace: Workspace): Topology[] =>
  workspace.files.flatMap((file) => file.all('TopologySpecification'));

/** A file is known by its content, so its layouts follow it when it is moved, and never go to another file. */
const savedKeyOf = ({ files }: Workspace): string =>
  `saved ${files
    .map(({ tree }) => fingerprintOf(tree.toChunks()))
    .sort()
    .join(' ')}`;

/** Work that is restored after a crash still has the bytes that were first opened. Of an archive, the window has only the entries. */
const unsavedKeyOf = ({ contents: { source } }: Workspace): string =>
  `unsaved ${fingerprintOf([source.bytes, ...source.entries.map(({ bytes }) => bytes)])}`;

const isSameState = (a: StoredTopology, b: StoredTopology): boolean => a.index === b.index && a.graph === b.graph;

/** What belongs to one opening of a file. */
interface Session {
  choice: ShallowRef<Choice>;
  memoriesOf: (topology: Topology) => Record<LayoutMode, LayoutMemory>;
  /** `saved` is for the file as it was last opened or saved, and `unsaved` for recovery after a crash. */
  entries: { saved?: Entry; unsaved?: Entry };
}

/** The history stands for the opening, because Save as may replace the workspace. */
const sessionOf = memoize((history: History): Session => ({
  choice: shallowRef({ prefersFile: true, automatic: 'schematic' }),
  memoriesOf: memoize(() => ({
    file: newLayoutMemory(history),
    trueLength: newLayoutMemory(history),
    schematic: newLayoutMemory(history),
  })),
  entries: {},
}));

/** Brings every layout that was ever shown up to date, so that each follows the edits one at a time. */
function* followTask({ history }: Workspace, topology: Topology): Task {
  const memories = sessionOf(history).memoriesOf(topology);
  for (const mode of MODES) {
    if (!memories[mode].latest) continue;
    if (mode !== 'file') yield* flatArrangementTask(topology, mode, memories[mode]);
    else if (hasFileLayout(topology)) yield* fileArrangementTask(topology, memories.file);
  }
}

/** The layouts that are up to date. */
function packed(workspace: Workspace): StoredTopology[] {
  return topologiesOf(workspace).flatMap((topology, index) => {
    const memories = sessionOf(workspace.history).memoriesOf(topology);
    const modes = MODES.filter((mode) => memories[mode].current);
    if (modes.length === 0) return [];
    const own = modes.filter((mode) => mode !== 'file' || !isWhollyDrawn(topology));
    return {
      index,
      graph: fingerprintOfGraph(memories[modes[0]!].current!.graph),
      layouts: Object.fromEntries(own.map((mode) => [mode, packArrangement(memories[mode].current!)])),
    };
  });
}

function* restoreTask(workspace: Workspace, { shown, topologies: stored }: StoredDrawing): Task {
  const { choice, memoriesOf } = sessionOf(workspace.history);
  const topologies = topologiesOf(workspace);
  choice.value = { ...shown, topology: topologies[shown.topology ?? -1] };
  for (const [index, topology] of topologies.entries()) {
    const own = stored.filter((each) => each.index === index && Object.keys(each.layouts).length > 0);
    if (own.length === 0) continue;
    const graph = yield* graphTask(topology);
    const layouts = own.find((each) => each.graph === fingerprintOfGraph(graph))?.layouts;
    for (const mode of MODES) {
      const arrangement = layouts?.[mode] && unpackArrangement(layouts[mode], graph);
      if (arrangement) memoriesOf(topology)[mode].replace(arrangement);
    }
  }
}

/** Gives a workspace that is about to be shown the layouts that it was left with. */
async function recall(workspace: Workspace): Promise<void> {
  const { entries } = sessionOf(workspace.history);
  const isRestored = workspace.history.isDirty;
  const unsavedKey = unsavedKeyOf(workspace);
  const savedKey = isRestored ? undefined : savedKeyOf(workspace);
  const [unsaved, saved] = await Promise.all([readDrawing(unsavedKey), savedKey ? readDrawing(savedKey) : undefined]);
  entries.unsaved = { key: unsavedKey, topologies: unsaved?.topologies ?? [] };
  if (savedKey) entries.saved = { key: savedKey, topologies: saved?.topologies ?? [] };
  const stored = isRestored ? unsaved : saved;
  if (stored && isLarge(workspace)) await inSlices('edit', restoreTask(workspace, stored));
  else if (stored) runTask(restoreTask(workspace, stored));
}

function write(workspace: Workspace, entry: Entry, topologies: StoredTopology[]): Promise<void> {
  const { topology, ...choice } = sessionOf(workspace.history).choice.value;
  const index = topologiesOf(workspace).indexOf(topology!);
  entry.topologies = topologies;
  return writeDrawing(entry.key, {
    version: 1,
    shown: { ...choice, topology: index < 0 ? undefined : index },
    topologies,
  });
}

/** An edited file's automatic layouts fit the saved file too, for as long as the graph is the same. */
function renewed(saved: StoredTopology, now: readonly StoredTopology[]): StoredTopology {
  const layouts = Object.entries(now.find((each) => isSameState(each, saved))?.layouts ?? {});
  return {
    ...saved,
    layouts: { ...saved.layouts, ...Object.fromEntries(layouts.filter(([mode]) => mode !== 'file')) },
  };
}

/** Stores the layouts as they are now. Those of the saved file stay, in case the edits are discarded. */
function keep(workspace: Workspace): void {
  const { saved, unsaved } = sessionOf(workspace.history).entries;
  const { isDirty } = workspace.history;
  const now = packed(workspace);
  if (saved) {
    const others = saved.topologies.filter((old) => !now.some((each) => each.index === old.index));
    void write(workspace, saved, isDirty ? saved.topologies.map((old) => renewed(old, now)) : [...now, ...others]);
  }
  if (unsaved && isDirty) {
    const older = unsaved.topologies.filter((old) => !now.some((each) => isSameState(old, each)));
    const recent = [...now, ...older].filter(
      ({ index }, i, all) => all.slice(0, i).filter((each) => each.index === index).length < UNSAVED_STATES,
    );
    void write(workspace, unsaved, recent);
  }
}

/** Call this with the workspace as it is being saved, and call the result once it has been. */
function prepareSave(workspace: Workspace): () => void {
  for (const topology of topologiesOf(workspace)) runTask(followTask(workspace, topology));
  const entry = { key: savedKeyOf(workspace), topologies: packed(workspace) };
  // Storing starts now, because the window may close as soon as the file is written.
  void write(workspace, entry, entry.topologies);
  return () => void (sessionOf(workspace.history).entries.saved = entry);
}

export const useLayouts = defineStore('layouts', () => {
  const document = useDocument();
  const session = computed(() => document.workspace && sessionOf(document.workspace.history));
  return {
    choice: computed(() => session.value?.choice.value),
    choose(changes: Partial<Choice>): void {
      if (session.value) session.value.choice.value = { ...session.value.choice.value, ...changes };
    },
    memoriesOf: (topology: Topology) => session.value!.memoriesOf(topology),
    followTask,
    recall,
    keep,
    prepareSave,
  };
});
