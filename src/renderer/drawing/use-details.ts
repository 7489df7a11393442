// The bundles' thickness and the places of unplaced connectors need every route, which takes longer than the rest of a
// scene. So, except in small files, an edit is first drawn with the old details, and again when the new ones arrive.
import { ref, watch } from 'vue';
import { routeDetailsTask, type RouteDetails, type Scene } from '../../core/drawing/scene';
import type { VecFile } from '../../core/model/vec';
import type { Workspace } from '../../core/package/workspace';
import type { Task } from '../../core/task';
import { useDocument } from '../document/document';
import { afterPaint, isSmall, runInSlices } from '../document/slices';

function areSame(a: RouteDetails, b: RouteDetails): boolean {
  const nodesOf = ({ implied = [] }: RouteDetails): string =>
    implied.map(({ key, position }) => `${key} ${position?.node?.row}`).join();
  return nodesOf(a) === nodesOf(b) && [...a.diameters].every(([segment, mm]) => b.diameters.get(segment) === mm);
}

export function useDetails() {
  const document = useDocument();
  /** State: the details that were last worked out for each file. */
  const known = new WeakMap<VecFile, RouteDetails>();
  const arrivals = ref(0);
  const isFollowing = ref(false);

  function* updateDetailsTask(workspace: Workspace, file: VecFile, scene: Scene): Task {
    const [last, found] = [
      known.get(file),
      yield* routeDetailsTask(
        workspace,
        file,
        scene.bundles.map(({ segment }) => segment),
      ),
    ];
    known.set(file, found);
    if (!last || !areSame(found, last)) arrivals.value++;
    isFollowing.value = false;
  }

  return {
    isFollowing,
    /**
     * The details to draw the next scene with. Returns nothing for a small file, whose scene can wait for the true
     * ones.
     */
    soFar(workspace: Workspace, file: VecFile): RouteDetails | undefined {
      void arrivals.value;
      return isSmall(workspace) ? undefined : (known.get(file) ?? { diameters: new Map() });
    },
    /** Works out the details after each new scene. `drawn` must return nothing while the scene is out of date. */
    follow(drawn: () => { topology: { file: VecFile }; scene: Scene } | undefined): void {
      watch(
        drawn,
        (now, _, onCleanup) => {
          const { workspace } = document;
          isFollowing.value = !!now && !isSmall(workspace);
          if (!now || !isFollowing.value) return;
          let drop = afterPaint(
            () => (drop = runInSlices('drawing', updateDetailsTask(workspace!, now.topology.file, now.scene))),
          );
          onCleanup(() => drop());
        },
        { flush: 'post' },
      );
    },
  };
}
