// Which topology is drawn, and how.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { topologyShowing } from '../../core/drawing/highlight';
import { fileLayoutTask, hasFileLayout } from '../../core/drawing/layout/file-layout';
import { flatLayoutTask } from '../../core/drawing/layout/flat-layout';
import type { LayoutMode } from '../../core/drawing/layout/layout';
import { sceneTask, type Scene } from '../../core/drawing/scene';
import {
  separateTopologies,
  firstJoinedTopology,
  joinedTopologies,
} from '../../core/harness/topology/joined-topologies';
import type { Topology } from '../../core/harness/topology/topology';
import type { Workspace } from '../../core/package/workspace';
import { useDocument } from '../document/document';
import { useLongEdit } from '../document/long-edit';
import { useSelection } from '../document/selection';
import { afterPaint, useSliced } from '../document/slices';
import { useLayouts } from './layouts/store';
import { useDetails } from './use-details';

export type CameraMove = 'fit' | 'fitIfHidden' | 'zoomIn' | 'zoomOut' | 'zoomToSelection';

const BLANK: Scene = {
  layout: { points: new Map(), lines: new Map(), makeshift: new Set() },
  bundles: [],
  nodes: [],
  sleeves: [],
  symbols: [],
  dimensions: [],
  typicalLength: 100,
};

export const useDrawing = defineStore('drawing', () => {
  const [document, selection] = [useDocument(), useSelection()];
  const [layouts, longEdit] = [useLayouts(), useLongEdit()];
  const { memoriesOf } = layouts;
  /** A new object for each request, so that the same move can be asked for twice. */
  const cameraMove = shallowRef<{ move: CameraMove }>();
  /** State: the typical length that each topology was last drawn with. */
  const typicals = new WeakMap<Topology, number>();

  const topologies = computed(() => {
    const all = document.current?.workspace.files.flatMap(separateTopologies) ?? [];
    const used = all.filter((each) => each.child('TopologyNode'));
    return used.length > 0 ? used : all;
  });
  const topology = computed(
    () =>
      topologies.value.find((each) => joinedTopologies(each).some((joined) => joined === layouts.choice?.topology)) ??
      topologies.value[0],
  );
  const hasOwnLayout = computed(() => !!document.current && !!topology.value && hasFileLayout(topology.value));
  /** The automatic layout that is shown, or else the one that was shown last. */
  const automaticMode = computed(() => layouts.choice?.automatic ?? 'schematic');
  const mode = computed((): LayoutMode =>
    layouts.choice?.prefersFile && hasOwnLayout.value ? 'file' : automaticMode.value,
  );

  function chooseTopology(next: Topology | undefined): void {
    const first = next && firstJoinedTopology(next);
    if (first !== layouts.choice?.topology) layouts.choose({ topology: first });
  }

  const details = useDetails();
  function* drawingTask(
    workspace: Workspace,
    topology: Topology,
    mode: LayoutMode,
    soFar = details.soFar(workspace, topology.file),
  ) {
    const memories = memoriesOf(topology);
    // Where an edit has removed the last of the file's geometry, the schematic goes on from what was shown.
    if (mode === 'schematic' && !memories.schematic.latest && memories.file.latest && layouts.choice?.prefersFile)
      memories.schematic.latest = memories.file.latest;
    const layout = yield* mode === 'file'
      ? fileLayoutTask(topology, memories.file)
      : flatLayoutTask(topology, mode, memories[mode]);
    yield* layouts.followTask(workspace, topology);
    const scene = yield* sceneTask(workspace, topology.file, layout, soFar);
    // A small change of the typical length is ignored, or every symbol would change its size with each split.
    const last = typicals.get(topology) ?? Infinity;
    if (Math.abs(scene.typicalLength - last) < scene.typicalLength / 10) scene.typicalLength = last;
    typicals.set(topology, scene.typicalLength);
    return { topology, mode, scene };
  }

  const { result, isWorking, catchUp } = useSliced(
    'drawing',
    () => document.workspace,
    () => document.current && topology.value && drawingTask(document.current.workspace, topology.value, mode.value),
  );
  const drawn = computed(() => (result.value?.topology === topology.value ? result.value : undefined));
  const scene = computed(() => topology.value && (drawn.value?.scene ?? BLANK));
  details.follow(() => (isWorking.value ? undefined : drawn.value));

  watch(
    () => document.workspace?.history,
    () => {
      selection.select(undefined);
      selection.hover(undefined);
    },
    { flush: 'sync' },
  );
  watch(drawn, (now, _, onCleanup) => {
    // Storing the layouts takes a moment, and must not hold up the frame that shows them.
    if (now) onCleanup(afterPaint(() => longEdit.running || layouts.keep(document.workspace!)));
  });
  // A computed that nobody reads keeps its last value, and with it a file that has been closed.
  watch(
    () => !document.workspace,
    (isClosed) => isClosed && [drawn.value, scene.value, layouts.choice],
  );
  watch(
    () => selection.reveals,
    () => chooseTopology((selection.element && topologyShowing(selection.element)) ?? topology.value),
    { flush: 'sync' },
  );

  return {
    topologies,
    topology,
    hasOwnLayout,
    mode,
    scene,
    /** The topology, mode and scene that are on the screen. For a large file they follow a moment after a change. */
    drawn,
    isWorking,
    /** The scene's details are still those of before the edit. */
    isRefining: details.isFollowing,
    /** Returns the scene of the current file, and blocks until it is up to date. */
    sceneNow: (): Scene => (catchUp(), scene.value!),
    cameraMove,
    memoriesOf,
    automaticMode,
    chooseTopology,
    chooseMode: (next: LayoutMode) =>
      layouts.choose(next === 'file' ? { prefersFile: true } : { prefersFile: false, automatic: next }),
    moveCamera: (move: CameraMove) => void (cameraMove.value = { move }),
  };
});
