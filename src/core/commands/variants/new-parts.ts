// Puts the parts that an edit creates into modules: those that it names, or else those of their neighbours.
import * as z from 'zod';
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { isTemplate, kindOf, placedParts, type Part } from '../../harness/parts/parts';
import { ownEndsOf, servedBy } from '../../harness/variants/dependants';
import {
  hasMembership,
  isHarness,
  listName,
  listsLacking,
  membershipOf,
  NO_MEMBERSHIP,
  statesMemberships,
  withAny,
  type Membership,
} from '../../harness/variants/memberships';
import { membershipAlong } from '../../harness/variants/neighbours';
import { topologyUnder } from '../../harness/variants/presence-rules';
import { billOf, modulesUnder, structureKind, type Structure } from '../../harness/variants/structures';
import { isFree } from '../../harness/wires/wires';
import { unique } from '../../lists';
import { ofClass, type VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';
import { name, type CommandDefinition } from '../command';
import { documentOf } from '../containers';
import { resolveModule } from './resolve-modules';
import { enrol, leaveList } from './write-membership';

/** The modules of the parts that an edit creates. An empty list puts them into none. */
export const modules = z.array(name).optional();

export const resolveModules = (
  workspace: Workspace,
  file: VecFile,
  names: string[] | undefined,
): Structure[] | undefined => names && unique(names.map((each) => resolveModule({ workspace, files: [file] }, each)));

/** Named modules replace what the neighbours suggest, except for a harness that lists all of its parts. */
export const inModules = (suggested: Membership, named: Structure[] | undefined): Membership =>
  named ? { lists: [...named, ...suggested.lists.filter(isHarness)], conditions: [] } : suggested;

/** A harness without modules lists its parts itself, so it gets a part that has no neighbours too. */
function plainHarnessAround(part: Part): Membership {
  const harnesses = part.file
    .all('PartStructureSpecification')
    .filter((each) => structureKind(each) === 'harness' && modulesUnder(each).length === 0)
    .filter((each) => billOf(each).some((other) => documentOf(other) === documentOf(part)));
  return { lists: harnesses.length === 1 ? harnesses : [], conditions: [] };
}

function suggestionFor(part: Part, newParts: ReadonlySet<Part>): Membership {
  const places = topologyUnder(part);
  // A splice without wires is needed nowhere yet, whatever runs past it.
  const near = kindOf(part) === 'splice' ? NO_MEMBERSHIP : membershipAlong(places, newParts);
  return near.lists.length + near.conditions.length > 0 ? near : plainHarnessAround(part);
}

function enrolNewParts(tx: Transaction, parts: Part[], named: Structure[] | undefined): void {
  if (!statesMemberships(parts[0]!.file)) return;
  const [ignored, planned] = [new Set(parts), new Map<Part, Membership>()];
  for (const part of parts) {
    if (!named && hasMembership(part)) continue;
    const served = [...servedBy(part)].map(([each, membership]) => planned.get(each as Part) ?? membership);
    const suggested = served.length > 0 ? withAny(served) : suggestionFor(part, ignored);
    planned.set(part, inModules(suggested, named));
    const lacking = served.length > 0 ? listsLacking(planned.get(part)!, suggested) : [];
    if (lacking.length > 0)
      tx.notify(`"${part.name}" is not in ${listed(lacking.map(listName))}, although what it serves is.`);
  }
  for (const [part, { lists }] of planned)
    for (const list of membershipOf(part).lists)
      if (!isHarness(list) && !lists.includes(list)) leaveList(tx, list, [part]);
  enrol(tx, planned);
}

/** Gives an edit the field `modules`, and enrols the parts that it creates or places for the first time. */
export function enrolling<Shape extends z.core.$ZodShape>(
  definition: CommandDefinition<z.ZodObject<Shape, z.core.$strict>>,
) {
  const schema = (definition.schema as z.ZodObject).safeExtend({ modules }) as unknown as z.ZodObject<
    Shape & { modules: typeof modules },
    z.core.$strict
  >;
  function run(tx: Transaction, workspace: Workspace, command: { modules?: string[] }): void {
    const start = tx.added.length;
    definition.run(tx, workspace, command as never);
    const added = tx.added.slice(start).filter((each) => each.exists);
    const placed = ofClass(added, 'Placement').flatMap(placedParts);
    const parts = unique([
      ...placed.filter((part) => isMadeByVecLoom(part) && !hasMembership(part)),
      // A new wire that is connected already is a piece of a cut one, and has that one's modules.
      ...ofClass(added, 'OccurrenceOrUsage').filter((part) => !isTemplate(part) && ownEndsOf(part).every(isFree)),
    ]);
    if (parts[0]) enrolNewParts(tx, parts, resolveModules(workspace, parts[0].file, command.modules));
    else if (command.modules) tx.notify(ONLY_FOR_NEW_PARTS);
  }
  return { ...definition, schema, run } as CommandDefinition<typeof schema>;
}

export const ONLY_FOR_NEW_PARTS =
  '"modules" is only for new parts. "joinModules" and "leaveModules" change the others.';
