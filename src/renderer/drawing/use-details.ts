// The bundles' thickness and the places of unplaced connectors come from every route, which takes longer than all the
// rest of a scene. On all but small files an edit is drawn with those of before, and the true ones follow.
import { ref, watch } from 'vue';
import { detailSteps, type Details, type Scene } from '../../core/drawing/scene';
import type { VecFile } from '../../core/model/vec';
import type { Workspace } from '../../core/package/workspace';
import type { Task } from '../../core/task';
import { useDocument } from '../document/document';
import { afterPaint, isSmall, runInSlices } from '../document/slices';

function areSame(a: Details, b: Details): boolean {
  const nodesOf = ({ implied = [] }: Details): string =>
    implied.map(({ key, position }) => `${key} ${position?.node?.row}`).join();
  return nodesOf(a) === nodesOf(b) && [...a.diameters].every(([segment, mm]) => b.diameters.get(segment) === mm);
}

export function useDetails() {
  const document = useDocument();
  const known = new WeakMap<VecFile, Details>();
  const arrivals = ref(0);
  const isFollowing = ref(false);

  function* following(workspace: Workspace, file: VecFile, scene: Scene): Task {
    const [last, found] = [
      known.get(file),
      yield* detailSteps(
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
    /** For the next scene. None where it can wait for the true ones. */
    soFar(workspace: Workspace, file: VecFile): Details | undefined {
      void arrivals.value;
      return isSmall(workspace) ? undefined : (known.get(file) ?? { diameters: new Map() });
    },
    /** `drawn` gives none while it is out of date. */
    follow(drawn: () => { topology: { file: VecFile }; scene: Scene } | undefined): void {
      watch(
        drawn,
        (now, _, onCleanup) => {
          const { workspace } = document;
          isFollowing.value = !!now && !isSmall(workspace);
          if (!now || !isFollowing.value) return;
          let drop = afterPaint(
            () => (drop = runInSlices('drawing', following(workspace!, now.topology.file, now.scene))),
          );
          onCleanup(() => drop());
        },
        { flush: 'post' },
      );
    },
  };
}
