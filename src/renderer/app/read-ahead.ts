// On all but small files, what the tools and panels ask on first use is read beforehand, while nothing else is to be done.
import { watch } from 'vue';
import { cavitiesIn } from '../../core/harness/connectors/cavities';
import { readingCatalogue } from '../../core/harness/parts/catalogue';
import { kindOf, partsOf } from '../../core/harness/parts/parts';
import { readingMarks } from '../../core/harness/placements/parts-along-segment';
import { hasFreeEnd } from '../../core/harness/splices/splice-candidates';
import { conditionsOf } from '../../core/harness/variants/conditions';
import { wiresOf } from '../../core/harness/wires/wires';
import { cachedName } from '../../core/model/names';
import type { Workspace } from '../../core/package/workspace';
import { forEachTask, type Task } from '../../core/task';
import { useDocument } from '../document/document';
import { afterPaint, isSmall, runInSlices } from '../document/slices';

const LISTS = [
  'VecContent',
  'TopologySpecification',
  'BuildingBlockSpecification3D',
  'CompositionSpecification',
  'PlacementSpecification',
  'ContactingSpecification',
  'RoutingSpecification',
] as const;

function* readingAhead(workspace: Workspace): Task {
  yield* readingCatalogue(workspace);
  for (const file of workspace.files) {
    // The first edit of a long list splits it into its lines.
    for (const className of LISTS) yield* forEachTask(file.all(className), ({ row }) => file.tree.content(row), 1);
    yield* forEachTask(file.all('OccurrenceOrUsage'), (part) => [part.id, cachedName(part)]);
    yield* forEachTask(file.all('TopologySegment'), conditionsOf);
    yield* forEachTask(file.all('Specification'), cachedName);
    yield* forEachTask(file.all('Routing'), cachedName);
    yield* forEachTask(wiresOf(file), hasFreeEnd);
    yield* forEachTask(partsOf(file), (part) => ['connector', 'component'].includes(kindOf(part)) && cavitiesIn(part));
    yield* readingMarks(file);
  }
}

export function useReadAhead(): void {
  const document = useDocument();
  watch(
    () => document.current,
    (current, _, onCleanup) => {
      if (isSmall(current?.workspace)) return;
      // A slice would otherwise come between an edit and its frame.
      let drop = afterPaint(() => (drop = runInSlices('ahead', readingAhead(current!.workspace))));
      onCleanup(() => drop());
    },
    { flush: 'sync' },
  );
}
