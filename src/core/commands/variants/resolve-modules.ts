// Resolves names to modules, harness configurations and variant configurations.
import { refuse } from '../../errors';
import { partOf, type Part } from '../../harness/parts/parts';
import { expressionOf, optionName, type Option } from '../../harness/variants/options';
import { isModule, modulesIn, modulesUnder, occurrencesOf, type Structure } from '../../harness/variants/structures';
import { usedConditions } from '../../harness/variants/used-conditions';
import { wireName, wiresOf } from '../../harness/wires/wires';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';
import { findUnique, findAnyPart, resolveWire, scopeOf, type Scope } from '../resolve';

const optionsIn = (file: VecFile): Option[] => [
  ...file.all('PartStructureSpecification').filter((each) => isModule(each) || modulesUnder(each).length > 0),
  ...usedConditions(file),
];

function findOption<T extends Option>(scope: Scope, what: string, name: string, options: T[]): T | undefined {
  const structure = (option: Option) => option.as('PartStructureSpecification');
  const isUsedAs = (option: Option): boolean => {
    const own = structure(option);
    return !!own && occurrencesOf(own).some((part) => part.id === name || part.name === name);
  };
  // Modules are tried before conditions, because a module's condition often has the module's name.
  return findUnique(scope, what, name, options, [
    (each) => each.id === name,
    (each) => !!structure(each) && optionName(each) === name,
    (each) => isUsedAs(each) || structure(each)?.ref('DescribedPart')?.text('PartNumber') === name,
    (each) => each.name === name,
    (each) => each.is('VariantConfiguration') && expressionOf(each) === name,
  ]);
}

const choicesText = (options: Option[]): string =>
  options.length > 0 ? `there are ${listed([...new Set(options.map(optionName))], 40)}` : 'the file has none';

/** `names` is a list with commas, unless the whole text is the name of one option. */
export function resolveOptions(workspace: Workspace, names: string): Option[] {
  const [scope, options] = [scopeOf(workspace, undefined), workspace.files.flatMap(optionsIn)];
  const whole = findOption(scope, 'option', names, options);
  if (whole) return [whole];
  return names
    .split(',')
    .map(
      (name) =>
        findOption(scope, 'option', name.trim(), options) ??
        refuse(
          `there is no module, harness configuration or variant configuration "${name.trim()}"; ${choicesText(options)}`,
        ),
    );
}

export const findModule = (scope: Scope, name: string): Structure | undefined =>
  findOption(scope, 'module', name, scope.files.flatMap(modulesIn));

export function resolveModule(scope: Scope, name: string): Structure {
  const modules = scope.files.flatMap(modulesIn);
  return findOption(scope, 'module', name, modules) ?? refuse(`there is no module "${name}"; ${choicesText(modules)}`);
}

/** A core stands for its cable, since modules list whole parts. */
export function resolveModulePart(scope: Scope, name: string): Part {
  const part = findAnyPart(scope, name);
  if (part) return part;
  const wires = scope.files.flatMap(wiresOf);
  if (!wires.some((wire) => [wire.id, wire.name, wireName(wire)].includes(name)))
    refuse(`there is no part or wire "${name}"`);
  return partOf(resolveWire(scope, name, wires))!;
}
