// Grommets, channels and fixings: what they are mounted in, and where the harness enters them.
import { specificationsOf } from '../harness/parts/master-data';
import { partVersionOf } from '../harness/parts/parts';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { block, fieldLines, line, link, links, type Block, type Line } from './outline';

const GROMMET = ['GrommetType', 'MountingType', 'HoleDiameter', 'PlateThickness', 'Hardness'];

function openingLines(label: string, opening: Vec<unknown>): Line[] {
  // Later versions give a lead-through outlets, which name the points.
  const points = opening.subtree().flatMap((each) => each.refIds('PlacementPoint').map((id) => each.file.byId(id)));
  return line(label, link(opening), points.some(Boolean) && ['at point ', links(points)]);
}

/** For a part or a part number. A part usage shows the same as its requirements. */
export function mountingBlocks(workspace: Workspace, element: Vec<unknown>): Block[] {
  const part = element.as('PartOccurrence');
  const version = part ? partVersionOf(part) : element.as('PartVersion');
  const all = specificationsOf(workspace, version, 'PartOrUsageRelatedSpecification');
  // A stub and its master data may both have the specification; the fuller one speaks.
  const fullest = (read: (each: (typeof all)[number]) => Line[] | undefined): Line[] | undefined =>
    all.map((each) => read(each) ?? []).sort((a, b) => b.length - a.length)[0];
  return block(
    'Mounting',
    fullest((each) => each.as('FixingSpecification') && fieldLines(each, ['NominalSize', 'Offset'])),
    fullest((each) => each.as('GrommetSpecification') && fieldLines(each, GROMMET)),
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
