// Writes the modules of a list's wires, and of the parts that they end in.
import { draft } from '../../document/draft';
import { partOf, type Part } from '../../harness/parts/parts';
import { servedBy } from '../../harness/variants/dependants';
import { hasMembership, isHarness, membershipOf, withAny, type Membership } from '../../harness/variants/memberships';
import { membershipBetween } from '../../harness/variants/neighbours';
import { billOf, structureKind, type Structure } from '../../harness/variants/structures';
import { getOrCreate, present, unique } from '../../lists';
import { mapTask, type Task } from '../../task';
import { listed } from '../../wording';
import { documentOf } from '../containers';
import { addPartNumber } from '../parts/master';
import { changeModules } from '../variants/membership';
import { inModules } from '../variants/new-parts';
import { enrol, joinList, leaveList } from '../variants/write-membership';
import { moduleName, type CablePlan, type ListedModule } from './plan-cable';
import type { Writing } from './write-end-parts';

/** The harness that lists the parts or modules of this document, if there is just one. */
function harnessesIn({ document }: Writing): Structure[] {
  const harnesses = document.file
    .all('PartStructureSpecification')
    .filter((each) => structureKind(each) === 'harness' && billOf(each).some((part) => documentOf(part) === document));
  return harnesses.length === 1 ? harnesses : [];
}

/** A module is a part with a bill of material, and has one occurrence in the harness. */
function addModule(writing: Writing, name: string): Structure {
  const { tx, document, stock } = writing;
  const { version, document: own } = addPartNumber(
    tx,
    document.file,
    { partNumber: name },
    { primaryType: 'PartStructure' },
    document,
  );
  // The bill lists the harness's own parts, so it lies in the harness's document.
  tx.remove(own);
  const values = { Identification: name, DescribedPart: version, Content: 'Module' };
  const module = tx.add(document, 'Specification', draft('PartStructureSpecification', values));
  const Role = draft('PartWithSubComponentsRole', { Identification: name, PartStructureSpecification: module });
  const occurrence = stock.addPart(draft('PartOccurrence', { Identification: name, Part: version, Role }));
  for (const harness of harnessesIn(writing)) joinList(tx, harness, [occurrence]);
  return module;
}

/** A new wire for which the list names no module is built where the parts that it ends in are. */
export function* writeWireModulesTask(writing: Writing, cables: ReadonlyMap<CablePlan, Part>): Task {
  const { tx } = writing;
  const plain = harnessesIn(writing).filter(
    (each) => !billOf(each).some((part) => part.child('Role')?.is('PartWithSubComponentsRole')),
  );
  const suggestions = new Map<string, Membership>();
  const suggested = yield* mapTask([...cables.keys()], ({ rows, part }) => {
    const ends = part ? [] : unique(present(rows.flatMap(({ ends }) => ends.map(({ target }) => target?.owner.part))));
    return getOrCreate(suggestions, ends.map(({ id }) => id).join(), () =>
      ends.length > 0 ? membershipBetween(ends) : { lists: plain, conditions: [] },
    );
  });
  const made = new Map<string, Structure>();
  const structureOf = (module: ListedModule): Structure =>
    typeof module === 'string' ? getOrCreate(made, module, () => addModule(writing, module)) : module;
  const entries = [...cables].map(([cable, part], i) => ({
    cable,
    part,
    joins: cable.joins.map(structureOf),
    near: suggested[i]!,
  }));
  const added = entries.filter(({ cable }) => !cable.part);
  enrol(
    tx,
    added.map(({ part, joins, near }) => [part, inModules(near, joins[0] ? joins : undefined)]),
  );

  const changed = entries.filter(({ cable, joins }) => cable.part && joins.length + cable.leaves.length > 0);
  changeModules(
    tx,
    changed.map(({ part }) => part),
    () => {
      enrol(
        tx,
        changed.map(({ part, joins }) => [part, { lists: joins, conditions: [] }]),
      );
      for (const { cable, part } of changed)
        for (const module of cable.leaves)
          if (!leaveList(tx, module, [part]))
            tx.notify(
              `"${part.name}" stays in "${moduleName(module)}", because this VEC version allows no empty module.`,
            );
    },
  );
  if (made.size > 0) tx.notify(`New modules: ${listed([...made.keys()], 20)}.`);
}

/** A new connector, splice, terminal or seal is needed with any of its wires, and always if one of them is in no module. */
export function* writeServingModulesTask({ tx }: Writing, parts: readonly Part[]): Task {
  const memberships = yield* mapTask(parts, (part): [Part, Membership] => {
    const wires = unique(present([...servedBy(part).keys()].map(partOf)));
    const { lists, conditions } = withAny(wires.map(membershipOf));
    return [part, { lists: wires.every(hasMembership) ? lists : lists.filter(isHarness), conditions }];
  });
  enrol(tx, memberships);
}
