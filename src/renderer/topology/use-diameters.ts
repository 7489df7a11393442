// How thick the bundles are drawn. That takes longer than all the rest, so on all but small files it follows the drawing.
import { ref, shallowRef, watch } from 'vue';
import type { Scene } from '../../core/drawing/scene';
import { readingPassages } from '../../core/harness/bundle-passages';
import { bundleDiameterMm } from '../../core/harness/bundles';
import type { Segment } from '../../core/harness/topology';
import type { Workspace } from '../../core/package/workspace';
import { eachInSteps, type Steps } from '../../core/steps';
import { afterPaint, isSmall, runInSlices } from '../slices';
import { useDocument } from '../stores/document';

export function useDiameters() {
  const document = useDocument();
  const known = shallowRef(new WeakMap<Segment, number | undefined>());
  const isFollowing = ref(false);

  function* following(workspace: Workspace, { bundles }: Scene): Steps {
    const found = new WeakMap<Segment, number | undefined>();
    let isNews = false;
    if (bundles[0]) yield* readingPassages(bundles[0].segment.file);
    yield* eachInSteps(bundles, ({ segment }) => {
      found.set(segment, bundleDiameterMm(workspace, segment));
      isNews ||= found.get(segment) !== known.value.get(segment);
    });
    if (isNews) known.value = found;
    isFollowing.value = false;
  }

  return {
    isFollowing,
    /** For the next scene. None where it can wait for the true ones. */
    soFar(workspace: Workspace): ((segment: Segment) => number | undefined) | undefined {
      const last = known.value;
      return isSmall(workspace) ? undefined : (segment) => last.get(segment);
    },
    /** `scene` gives none while it is out of date. */
    follow(scene: () => Scene | undefined): void {
      watch(
        scene,
        (now, _, onCleanup) => {
          const { workspace } = document;
          isFollowing.value = !!now && !isSmall(workspace);
          if (!isFollowing.value) return;
          let drop = afterPaint(() => (drop = runInSlices('drawing', following(workspace!, now!))));
          onCleanup(() => drop());
        },
        { flush: 'post' },
      );
    },
  };
}
