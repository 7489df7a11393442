// Grommets, channels and fixings: what they are mounted in, and where the harness enters them.
import { specificationsOf } from '../harness/parts/master-data';
import { partVersionOf } from '../harness/parts/parts';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { block, fieldLines, line, link, links, type OutlineBlock, type OutlineLine } from './outline';

const GROMMET_FIELDS = ['GrommetType', 'MountingType', 'HoleDiameter', 'PlateThickness', 'Hardness'];

function openingLines(label: string, opening: Vec<unknown>): OutlineLine[] {
  // In later VEC versions a lead-through has outlets, and these name the placement points.
  const points = opening.subtree().flatMap((each) => each.refIds('PlacementPoint').map((id) => each.file.byId(id)));
  return line(label, link(opening), points.some(Boolean) && ['at point ', links(points)]);
}

/** Describes an occurrence or a part number. A part usage shows these values among its requirements instead. */
export function mountingBlocks(workspace: Workspace, element: Vec<unknown>): OutlineBlock[] {
  const part = element.as('PartOccurrence');
  const version = part ? partVersionOf(part) : element.as('PartVersion');
  const all = specificationsOf(workspace, version, 'PartOrUsageRelatedSpecification');
  // A stub and its master data may both have the specification. The one that gives more lines is shown.
  const fullest = (read: (each: (typeof all)[number]) => OutlineLine[] | undefined): OutlineLine[] | undefined =>
    all.map((each) => read(each) ?? []).sort((a, b) => b.length - a.length)[0];
  return block(
    'Mounting',
    fullest((each) => each.as('FixingSpecification') && fieldLines(each, ['NominalSize', 'Offset'])),
    fullest((each) => each.as('GrommetSpecification') && fieldLines(each, GROMMET_FIELDS)),
    fullest((each) =>
      each
        .as('GrommetSpecification')
        ?.children('CableLeadThrough')
        .flatMap((one) => openingLines('Lead-through', one)),
    ),
    fullest((each) =>
      each
        .as('CableDuctSpecification')
        ?.children('Outlet')
        .flatMap((one) => openingLines('Outlet', one)),
    ),
  );
}
