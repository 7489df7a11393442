// Modules, their families and lists, and harness configurations.
import { draft, type Draft } from '../document/draft';
import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { idOf, enclosingOccurrence, occurrencesIn, type Conversion } from './conversion';
import { occurrenceId } from './identity';
import { addPartVersion, partSpecificationFields } from './parts/parts';
import type { Kbl } from './source/source';
import { joinedRoutings } from './topology/routings';
import { descriptionsOf, propertiesOf, property } from './values';
import { connectionConstraints } from './variants/connection-modules';
import { Constraints } from './variants/constraints';
import { anyModuleText, conditionOf, isModuleList } from './variants/module-conditions';

/**
 * The occurrence ids that a configuration controls. VEC stores a connection as its wire's ends, so a listed connection
 * counts as carried if its wire, or that wire's assembly, is listed too.
 */
function controlledBy(configuration: Kbl | undefined): string[] {
  const listed = configuration?.refs('Controlled_components') ?? [];
  // A core cannot be fitted without its cable.
  const own = new Set(listed.map((each) => (each.tag === 'Core_occurrence' ? each.parent! : each)));
  const occurrences = listed.map((each) => {
    const occurrence = enclosingOccurrence(each.tag === 'Connection' ? each.peekRef('Wire') : each);
    const isListed = occurrence && [occurrence, ...occurrence.peekRefs('Related_assembly')].some((it) => own.has(it));
    if (isListed && each.tag === 'Connection') return undefined;
    return isListed ? occurrenceId(occurrence) : configuration!.countLoss('Controlled_components');
  });
  return unique(present(occurrences));
}

/**
 * The occurrences of module lists that VEC can state only as a condition. KBL builds a part if any list has it, but VEC
 * only if a module has it and a condition holds. So the other modules and lists of such a part become conditions too.
 */
function conditionalOccurrences(c: Conversion, harness: Kbl): Set<string> {
  const lists = harness.children('Module_configuration').filter((each) => {
    const condition = conditionOf(c, each);
    return isModuleList(each) && condition && !condition.anyOf;
  });
  return new Set(lists.flatMap((list) => c.cached(occurrencesListedBy, list)));
}

const occurrencesListedBy = (_: Conversion, configuration: Kbl): string[] => controlledBy(configuration);

export function moduleSpecifications(c: Conversion, harness: Kbl): Draft<V.Specification>[] {
  const constraints = new Constraints(c);
  const conditional = conditionalOccurrences(c, harness);
  /** The occurrences that the modules can list. The others are constrained to them instead. */
  const listedIn = (configuration: Kbl, modules: Kbl[]): string[] => {
    const all = c.cached(occurrencesListedBy, configuration);
    const shared = all.filter((id) => conditional.has(id));
    if (shared.length === 0) return all;
    const text = anyModuleText(c, modules);
    constraints.addDerived(text, shared);
    c.noteOn(text, 'Parts that an expression also brings in depend on these modules by a condition, not by a list');
    return all.filter((id) => !conditional.has(id));
  };
  // Harness configurations may share a part number, but the specifications of one document need names of their own.
  const namesakes = new Map<string, number>();
  const fieldsOf = (part: Kbl, content: string) => {
    const fields = partSpecificationFields(c, part, content);
    const count = (namesakes.get(fields.Identification) ?? 0) + 1;
    namesakes.set(fields.Identification, count);
    return count > 1 ? { ...fields, Identification: `${fields.Identification} (${count})` } : fields;
  };
  const structure = (
    part: Kbl,
    Content: string,
    InBillOfMaterial: string[],
    ...extra: Draft<V.CustomProperty>[]
  ): Draft<V.Specification>[] => [
    ...addPartVersion(c, part, { type: 'PartStructure' }, ...extra),
    draft(
      'PartStructureSpecification',
      { ...fieldsOf(part, Content), Content, InBillOfMaterial },
      idOf('PartStructureSpecification', part),
    ),
  ];
  const roleId = (module: Kbl): string => idOf('PartWithSubComponentsRole', module);

  const modules = harness.children('Module').map((module) => {
    const configuration = module.child('Module_configuration');
    const SubComponent = configuration ? listedIn(configuration, [module]) : [];
    const [Identification, id] = [module.peek('Part_number'), idOf('PartOccurrence', module)];
    if (configuration) constraints.addStated(configuration, Identification, [id]);
    const Role = draft(
      'PartWithSubComponentsRole',
      { PartStructureSpecification: idOf('PartStructureSpecification', module), SubComponent },
      roleId(module),
    );
    return {
      specifications: structure(module, module.text('Content') === 'variant' ? 'Variant' : 'Module', SubComponent),
      occurrence: draft('PartOccurrence', { Identification, Role, Part: idOf('PartVersion', module) }, id),
    };
  });

  const ModuleListConfiguration = harness.children('Module_configuration').flatMap((configuration, i) => {
    const Identification = `Configuration-${i + 1}`;
    const condition = conditionOf(c, configuration);
    if (!condition) {
      // Without a condition, VEC has nothing with which to group the components.
      configuration.isCarried = false;
      return [];
    }
    const { anyOf, unknown, text } = condition;
    if (!anyOf) {
      if (unknown.length > 0)
        c.noteOn(text, 'A module list has names that are no modules, and was read as a logistic expression');
      constraints.addStated(configuration, Identification, c.cached(occurrencesListedBy, configuration));
      return [];
    }
    for (const field of ['Configuration_type', 'Logistic_control_information']) configuration.markFieldCarried(field);
    for (const name of unknown) {
      configuration.countLoss('Logistic_control_information');
      c.noteOn(name, 'A module list names a module that the file does not have');
    }
    const [components, ModuleInList] = [listedIn(configuration, anyOf), anyOf.map(roleId)];
    if (components.length === 0 && c.cached(occurrencesListedBy, configuration).length > 0) return [];
    const values = {
      Identification,
      CompletionComponents: components,
      ModuleInList,
      CustomProperty: propertiesOf(configuration),
    };
    return draft('ModuleList', values, c.carry('ModuleList', configuration));
  });

  const ModuleFamily = harness.children('Module_families').map((family) => {
    const ModuleInFamily = c
      .referrers(family, 'Of_family')
      .filter((module) => module.ref('Of_family'))
      .map(roleId);
    const values = {
      Identification: family.text('Id'),
      Description: descriptionsOf(c, family),
      ModuleInFamily,
      CustomProperty: propertiesOf(family),
    };
    return draft('ModuleFamily', values, c.carry('ModuleFamily', family));
  });

  const configurations = harness.children('Harness_configuration').flatMap((configuration) => {
    const condition = property(
      'Logistic_control_information',
      configuration.keptAsText('Logistic_control_information'),
    );
    return structure(
      configuration,
      'Variant',
      configuration.refs('Modules').map((module) => idOf('PartOccurrence', module)),
      ...condition,
    );
  });

  const routes = joinedRoutings(c);
  for (const [text, ids] of connectionConstraints(c, harness, routes)) constraints.addDerived(text, ids);

  const Component = modules.map(({ occurrence }) => occurrence);
  const billOfMaterial =
    Component.length > 0 ? Component.map(({ id }) => id!) : unique(occurrencesIn(harness).map(occurrenceId));
  return [
    ...structure(harness, 'Harness', billOfMaterial, ...property('Content', harness.text('Content'))),
    ...modules.flatMap(({ specifications }) => specifications),
    ...configurations,
    ...(Component.length > 0 ? [draft('CompositionSpecification', { Identification: 'MODULES', Component })] : []),
    ...constraints.specifications,
    draft('ModuleListSpecification', { Identification: 'MODULE-LISTS', ModuleListConfiguration }),
    draft('ModuleFamilySpecification', { Identification: 'MODULE-FAMILIES', ModuleFamily }),
  ];
}
