// Which parts a bill of materials counts, so that nothing is bought twice.
import { specificationsOf } from '../../harness/parts/master-data';
import { partsOf, partTypeOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { isPresent } from '../../harness/variants/presence';
import { structureKind, structureOf, subComponentsOf } from '../../harness/variants/structures';
import type { Workspace } from '../../package/workspace';
import { flatMapTask, type Task } from '../../task';
import { doublesTask } from './doubles';

export interface CountedPart {
  part: Part;
  /** The parts that come with this one, and are not counted again. */
  contents: Part[];
}

/** A module or a harness only gathers parts, while an assembly with a number is bought as one. */
function isGrouping(workspace: Workspace, part: Part): boolean {
  const version = partVersionOf(part);
  const holdsParts = subComponentsOf(part).length > 0;
  if (holdsParts && !version?.text('PartNumber') && part.children('Role').length === 1) return true;
  const structure = structureOf(part) ?? specificationsOf(workspace, version, 'PartStructureSpecification')[0];
  if (!structure || structureKind(structure) === 'assembly') return false;
  // A housing that comes with its inserts is still a part, and so is a composite of which nothing more is said.
  const isStatedGrouping = /^(module|variant|harness)$/i.test(structure.text('Content') ?? '');
  return isStatedGrouping || (holdsParts && (partTypeOf(part) ?? 'PartStructure') === 'PartStructure');
}

/** Whether the part only stands for another part of the file, which is the one that is counted. */
function isStandIn(part: Part): boolean {
  const others = [
    ...part.usedBy('PartOccurrence', 'InstanciatedOccurrence'),
    ...part.usedBy('PartOccurrence', 'RealizedPartUsage'),
    ...part.usedBy('PartUsage', 'InstanciatedUsage'),
  ];
  return others.some((other) => other !== part) || !!part.as('PartOccurrence')?.flag('IsSecondaryAlternative');
}

/**
 * The harness's own parts. Components of master data are left out, even if they are in another file than the harness.
 */
function harnessParts(workspace: Workspace): Part[] {
  const topologies = workspace.files.flatMap((file) => file.all('TopologySpecification'));
  const drawn = new Set(topologies.map((each) => each.closest('DocumentVersion')));
  const masters = workspace.files
    .flatMap((file) => file.all('DocumentVersion'))
    .filter((document) => document.text('DocumentType') === 'PartMaster' && !drawn.has(document));
  const skipped = new Set<unknown>(masters);
  const all = workspace.files.flatMap(partsOf);
  const own = all.filter((part) => !skipped.has(part.closest('DocumentVersion')));
  return own.length > 0 ? own : all;
}

function contentsOf(assembly: Part): Part[] {
  // A set, because a faulty file may have an assembly contain itself.
  const found = new Set([assembly]);
  for (const each of found) for (const inside of subComponentsOf(each)) found.add(inside);
  return [...found].slice(1);
}

export function* countedPartsTask(workspace: Workspace): Task<CountedPart[]> {
  const candidates = yield* flatMapTask(harnessParts(workspace), (part) =>
    isPresent(part) && !isStandIn(part) && !isGrouping(workspace, part) ? [{ part, contents: contentsOf(part) }] : [],
  );
  const included = new Set<Part>();
  // The outermost assembly has the most contents, so sorting by their number puts it first.
  for (const { part, contents } of [...candidates].sort((a, b) => b.contents.length - a.contents.length))
    if (!included.has(part)) for (const each of contents) included.add(each);
  const loose = candidates.filter(({ part }) => !included.has(part));
  const doubles = yield* doublesTask(loose.map(({ part }) => part));
  return loose.filter(({ part }) => !doubles.has(part));
}
