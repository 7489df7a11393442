import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { specificationsOf } from '../../harness/parts/master-data';
import { partOf } from '../../harness/parts/parts';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { bestDescribed, cableOfPart, wireSpecificationOf } from '../../harness/wires/cables';
import { buildOf, type BuildNode } from '../../harness/wires/wire-build';
import { flattenTree, MOST_ELEMENTS, wireTreeOf, type WireSpecification } from '../../harness/wires/wire-tree';
import { present, unique } from '../../lists';
import { ofClass } from '../../model/vec';
import { counted, listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { reportAltered } from '../parts/altered-assemblies';
import { addPartNumber, findByPartNumber } from '../parts/master';
import { findAnyPart, resolveWire, scopeOf, type Scope } from '../resolve';
import { design, designOf, designsIn } from './builds/design';
import { releaseElements, writeElements } from './builds/elements';
import { planFor, type ElementPlan } from './builds/plan';
import { designForOtherFile } from './builds/same-part-in-other-files';
import { removeAbandoned, writeSpecifications } from './builds/specifications';
import { templateFor, TEMPLATES, type Template } from './builds/templates';
import { buildWarningsOf } from './builds/warnings';

function rebuild(tx: Transaction, wire: WireSpecification, plan: ElementPlan, old: BuildNode | undefined): void {
  releaseElements(tx, wire, plan);
  writeSpecifications(tx, wire, plan, old);
  writeElements(tx, wire, plan);
  if (old) removeAbandoned(tx, old);
}

function resolveSpecification(scope: Scope, wanted: string): WireSpecification {
  const [direct] = scope.files.flatMap((file) => file.byId(wanted)?.as('WireSpecification') ?? []);
  if (direct) return direct;
  const part = findAnyPart(scope, wanted) ?? partOf(resolveWire(scope, wanted))!;
  return wireSpecificationOf(scope.workspace, cableOfPart(part)) ?? refuse(`"${wanted}" has no WireSpecification`);
}

export const defineWire = defineCommand({
  schema: z
    .strictObject({
      op: z.literal('defineWire'),
      /** A wire of the harness, or the XML id of a WireSpecification. */
      wire: name.optional(),
      partNumber: name.optional(),
      company: name.optional(),
      version: name.optional(),
      description: z.string().trim().min(1).optional(),
      template: z.enum(Object.keys(TEMPLATES) as Template[]).optional(),
      element: design.optional(),
      member,
    })
    .refine(({ wire, partNumber }) => !wire !== !partNumber, 'give either "wire" or "partNumber"')
    .refine(({ template, element }) => !template !== !element, 'give either "template" or "element"'),
  label: 'Define wire',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const wanted = command.element ?? TEMPLATES[command.template!].design;
    if (designsIn(wanted).length > MOST_ELEMENTS) refuse(`a wire can have at most ${MOST_ELEMENTS} elements`);
    const known = command.partNumber === undefined ? undefined : findByPartNumber(workspace, command);

    if (command.partNumber !== undefined && known?.source !== workspace) {
      if (known) refuse(`part "${command.partNumber}" belongs to a library; use it in the harness first`);
      const file =
        (command.member ? scope.files[0] : workspace.mainFile) ?? refuse('there is no VEC file to add it to');
      const beside = file.all('TopologySpecification')[0]?.closest('DocumentVersion') ?? file.all('DocumentVersion')[0];
      const choice = { ...command, partNumber: command.partNumber };
      const { version, document } = addPartNumber(tx, file, choice, 'wire', beside);
      const values = { Identification: command.partNumber, DescribedPart: version };
      const wire = tx.add(document, 'Specification', draft('WireSpecification', values));
      const plan = planFor(wanted, undefined, true);
      rebuild(tx, wire, plan, undefined);
      return buildWarningsOf(wire, plan).forEach((warning) => tx.notify(warning));
    }

    if (command.description) refuse('the wire exists already, so "description" cannot be given');
    const wire = known
      ? (bestDescribed(ofClass(known.specifications, 'WireSpecification')) ??
        refuse(`part "${command.partNumber}" has no WireSpecification`))
      : resolveSpecification(scope, command.wire!);
    const old = buildOf(wire);
    if (flattenTree(old).length > MOST_ELEMENTS) refuse(wireTreeOf(wire).faults.at(-1)!.message);
    const plan = planFor(command.element ?? templateFor(command.template!, old), old, true);
    const elsewhere = unique(
      wire.refs('DescribedPart').flatMap((each) => specificationsOf(workspace, each, 'WireSpecification')),
    )
      .filter((specification) => specification.file !== wire.file)
      .map((specification) => {
        const { design: theirs, isBuildUnchanged } = designForOtherFile(
          plan,
          designOf(old),
          designOf(buildOf(specification)),
        );
        return {
          specification,
          isBuildUnchanged,
          old: buildOf(specification),
          plan: planFor(theirs, buildOf(specification), false),
        };
      });

    const stepsBefore = tx.steps.length;
    rebuild(tx, wire, plan, old);
    if (tx.steps.length === stepsBefore) return;
    for (const warning of buildWarningsOf(wire, plan)) tx.notify(warning);
    for (const each of elsewhere) {
      const [before, path] = [tx.steps.length, workspace.pathOf(each.specification.file)];
      rebuild(tx, each.specification, each.plan, each.old);
      if (each.isBuildUnchanged) tx.notify(`${path} describes the part with other elements, so it keeps its build.`);
      else if (tx.steps.length > before) tx.notify(`The part's description in ${path} was changed alike.`);
    }
    const uses = [wire, ...elsewhere.map(({ specification }) => specification)].flatMap((each) =>
      each.usedBy('WireRole', 'WireSpecification'),
    );
    for (const part of present(uses.map(partOf))) {
      const assembly = boughtAssemblyOf(part);
      if (assembly) reportAltered(tx, assembly, `changes how "${part.name}" is built`);
    }
    const names = present(uses.map((role) => partOf(role)?.name));
    if (names.length > 1)
      tx.notify(`The change holds for ${counted(names.length, 'wire')} of this part: ${listed(names)}.`);
  },
});
