// On all but small files, this fills the caches that the tools and panels need on first use, while the window is idle.
import { watch } from 'vue';
import { cavitiesIn } from '../../core/harness/connectors/cavities';
import { preloadCatalogueTask } from '../../core/harness/parts/catalogue';
import { kindOf, partsOf } from '../../core/harness/parts/parts';
import { preloadPartPositionsTask } from '../../core/harness/placements/parts-along-segment';
import { hasFreeEnd } from '../../core/harness/splices/splice-candidates';
import { conditionsOf } from '../../core/harness/variants/conditions';
import { wiresOf } from '../../core/harness/wires/wires';
import { cachedName } from '../../core/model/names';
import type { Workspace } from '../../core/package/workspace';
import { forEachTask, type Task } from '../../core/task';
import { useDocument } from '../document/document';
import { afterPaint, isSmall, runInSlices } from '../document/slices';

/** The classes whose elements have long lists of children. */
const LONG_LISTS = [
  'VecContent',
  'TopologySpecification',
  'BuildingBlockSpecification3D',
  'CompositionSpecification',
  'PlacementSpecification',
  'ContactingSpecification',
  'RoutingSpecification',
] as const;

function* readAheadTask(workspace: Workspace): Task {
  yield* preloadCatalogueTask(workspace);
  for (const file of workspace.files) {
    // Otherwise the first edit of a long list would have to split the list into its children.
    for (const className of LONG_LISTS) yield* forEachTask(file.all(className), ({ row }) => file.tree.content(row), 1);
    yield* forEachTask(file.all('OccurrenceOrUsage'), (part) => [part.id, cachedName(part)]);
    yield* forEachTask(file.all('TopologySegment'), conditionsOf);
    yield* forEachTask(file.all('Specification'), cachedName);
    yield* forEachTask(file.all('Routing'), cachedName);
    yield* forEachTask(wiresOf(file), hasFreeEnd);
    yield* forEachTask(partsOf(file), (part) => ['connector', 'component'].includes(kindOf(part)) && cavitiesIn(part));
    yield* preloadPartPositionsTask(file);
  }
}

export function useReadAhead(): void {
  const document = useDocument();
  watch(
    () => document.current,
    (current, _, onCleanup) => {
      if (!current || isSmall(current.workspace)) return;
      // A slice would otherwise come between an edit and its frame.
      let drop = afterPaint(() => (drop = runInSlices('ahead', readAheadTask(current.workspace))));
      onCleanup(() => drop());
    },
    { flush: 'sync' },
  );
}
