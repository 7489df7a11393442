// Modules, their families and lists, and harness configurations.
import { draft, type Draft } from '../document/draft';
import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { idOf, enclosingOccurrence, occurrencesIn, type Conversion } from './conversion';
import { occurrenceId } from './identity';
import { addPartVersion, partSpecificationFields } from './parts/parts';
import type { Kbl } from './source/source';
import { descriptionsOf, propertiesOf, property } from './values';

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

/** A module list names its modules by XML id or part number. A name that matches no module gives `undefined`. */
function modulesIn(c: Conversion, list: Kbl): (Kbl | undefined)[] {
  const modules = list.parent!.children('Module');
  return (list.peek('Logistic_control_information')?.match(/[^\s,;]+/g) ?? []).map((name) => {
    const target = c.source.find(name);
    return target?.tag === 'Module' ? target : modules.find((module) => module.peek('Part_number') === name);
  });
}

export function moduleSpecifications(c: Conversion, harness: Kbl): Draft<V.Specification>[] {
  const variants: Draft<V.VariantConfiguration>[] = [];
  const constraints: Draft<V.ConfigurationConstraint>[] = [];
  const constrain = (owner: Kbl, Identification: string | undefined, ConstrainedElements: string[]): void => {
    const LogisticControlExpression = owner.text('Logistic_control_information');
    owner.markFieldCarried('Configuration_type');
    if (LogisticControlExpression === undefined) return;
    const values = {
      Identification,
      LogisticControlExpression,
      ConfigurationType: 'Logistic',
      CustomProperty: propertiesOf(owner),
    };
    variants.push(draft('VariantConfiguration', values, idOf('VariantConfiguration', owner)));
    constraints.push(
      draft('ConfigurationConstraint', { Identification, ConfigInfo: variants.at(-1)!.id, ConstrainedElements }),
    );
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
      { ...partSpecificationFields(c, part, Content), Content, InBillOfMaterial },
      idOf('PartStructureSpecification', part),
    ),
  ];
  const roleId = (module: Kbl): string => idOf('PartWithSubComponentsRole', module);

  const modules = harness.children('Module').map((module) => {
    const configuration = module.child('Module_configuration');
    const SubComponent = controlledBy(configuration);
    const [Identification, id] = [module.peek('Part_number'), idOf('PartOccurrence', module)];
    if (configuration) constrain(configuration, Identification, [id]);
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
    const components = controlledBy(configuration);
    const Identification = `Configuration-${i + 1}`;
    const isList = configuration.peek('Configuration_type') === 'module list';
    const listed = isList ? modulesIn(c, configuration) : [];
    const ModuleInList = present(listed).map(roleId);
    if (ModuleInList.length === 0) {
      // Without a condition, VEC has nothing with which to group the components.
      if (!configuration.peek('Logistic_control_information')) configuration.isCarried = false;
      else {
        if (isList) c.noteOn(Identification, 'A module list that names no module was read as a logistic expression');
        constrain(configuration, Identification, components);
      }
      return [];
    }
    for (const field of ['Configuration_type', 'Logistic_control_information']) configuration.markFieldCarried(field);
    for (const module of listed) if (!module) configuration.countLoss('Logistic_control_information');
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

  const Component = modules.map(({ occurrence }) => occurrence);
  const billOfMaterial =
    Component.length > 0 ? Component.map(({ id }) => id!) : unique(occurrencesIn(harness).map(occurrenceId));
  return [
    ...structure(harness, 'Harness', billOfMaterial, ...property('Content', harness.text('Content'))),
    ...modules.flatMap(({ specifications }) => specifications),
    ...configurations,
    ...(Component.length > 0 ? [draft('CompositionSpecification', { Identification: 'MODULES', Component })] : []),
    ...(variants.length > 0
      ? [draft('VariantConfigurationSpecification', { Identification: 'VARIANTS', VariantConfiguration: variants })]
      : []),
    draft('ConfigurationConstraintSpecification', {
      Identification: 'CONSTRAINTS',
      ConfigurationConstraint: constraints,
    }),
    draft('ModuleListSpecification', { Identification: 'MODULE-LISTS', ModuleListConfiguration }),
    draft('ModuleFamilySpecification', { Identification: 'MODULE-FAMILIES', ModuleFamily }),
  ];
}
