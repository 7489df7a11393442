// The bill with a column for each harness configuration and each module.
import { optionName, type Option } from '../../harness/variants/options';
import { hasChoice, isInForce } from '../../harness/variants/presence';
import { modulesIn, structureKind } from '../../harness/variants/structures';
import { repeatsIn } from '../../lists';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import type { ModuleBomRow } from '../../results';
import { blocking, mapTask, runTask, type Task } from '../../task';
import { compareNames } from '../../wording';
import { columnsOf, totalText, type Column } from '../columns';
import { linesFromTask, type Report, type ReportLine } from '../report';
import { DECIMALS, elementsOf, sortedRowsTask } from './index';
import { countedPartsTask } from './parts';
import { itemsTask, quantityOf } from './uses';

type Group = 'configurations' | 'modules';

interface Variant {
  group: Group;
  name: string;
  option: Option;
}

/** A file without modules may still have variant configurations. Under a choice, only what is chosen has a column. */
function optionsIn(file: VecFile, group: Group): Option[] {
  const modules = modulesIn(file);
  if (group === 'modules') return modules.filter((module) => !hasChoice(file) || isInForce(module));
  const configurations: Option[] =
    modules.length > 0
      ? file.all('PartStructureSpecification').filter((each) => structureKind(each) === 'configuration')
      : file.all('VariantConfiguration');
  return configurations.filter((each) => file.choice?.includes(each) ?? true);
}

function variantsOf(workspace: Workspace): Variant[] {
  const variants = (['configurations', 'modules'] as const).flatMap((group) =>
    workspace.files
      .flatMap((file) => optionsIn(file, group))
      .map((option) => ({ group, option, name: optionName(option) }))
      .sort((a, b) => compareNames(a.name, b.name)),
  );
  for (const namesakes of repeatsIn(variants, ({ name }) => name))
    namesakes.forEach((variant, i) => (variant.name += ` (${i + 1})`));
  return variants;
}

/** The quantities of the option's own file when it is chosen alone. This must not pause, or others would see the choice. */
function quantitiesFor(workspace: Workspace, option: Option): Map<string, number | null> {
  return option.file.withChoice([option], () => {
    const parts = runTask(countedPartsTask(workspace)).filter(({ part }) => part.file === option.file);
    return new Map(runTask(itemsTask(workspace, parts)).map((item) => [item.key, quantityOf(item)]));
  });
}

interface ModuleBomLine extends ModuleBomRow, ReportLine {
  /** The same list in every line. An object would put names that are numbers first. */
  variants: Variant[];
}

function* linesTask(workspace: Workspace): Task<ModuleBomLine[]> {
  const variants = variantsOf(workspace);
  const rows = yield* sortedRowsTask(workspace);
  const bills = yield* mapTask(variants, (each) => ({ ...each, bill: quantitiesFor(workspace, each.option) }), 1);
  return yield* mapTask(rows, ({ row, item }) => {
    const quantities = (group: Group) =>
      Object.fromEntries(
        bills
          .filter((each) => each.group === group)
          .map(({ name, bill }) => [name, bill.has(item.key) ? (bill.get(item.key) ?? null) : 0]),
      );
    return {
      ...row,
      configurations: quantities('configurations'),
      modules: quantities('modules'),
      variants,
      ...elementsOf(item),
    };
  });
}

function* rowsTask(workspace: Workspace): Task<ModuleBomRow[]> {
  return (yield* linesTask(workspace)).map((line) => {
    const { partNumber, company, partType, quantity, unit, version, description, configurations, modules } = line;
    return { partNumber, company, partType, quantity, unit, version, description, configurations, modules };
  });
}

/** A quantity of 0 is left blank, so that the few others stand out. */
const quantityColumn = (
  key: string,
  heading: string,
  value: (line: ModuleBomLine) => number | null,
): Column<ModuleBomLine> => ({
  key,
  heading,
  decimals: DECIMALS.m,
  value,
  text: (line) => (value(line) === 0 ? '' : totalText([value(line)], DECIMALS[line.unit])),
});

const namesUsing = (quantities: ModuleBomRow[Group]): string | null =>
  Object.keys(quantities)
    .filter((name) => quantities[name] !== 0)
    .join(', ') || null;

const { field } = columnsOf<ModuleBomLine>();

export const BOM_BY_MODULE: Report<ModuleBomLine> = {
  title: 'Bill by module',
  empty: 'The harness has no parts.',
  columns: [
    field('partNumber', 'Part number'),
    field('company', 'Company'),
    field('version', 'Version'),
    field('partType', 'Type'),
    field('description', 'Description'),
    field('unit', 'Unit'),
    quantityColumn('quantity', 'Total', ({ quantity }) => quantity),
    { key: 'usedIn', heading: 'In modules', value: (line) => namesUsing(line.modules) },
    {
      key: 'inConfigurations',
      heading: 'In configurations',
      isOptional: true,
      value: (line) => namesUsing(line.configurations),
    },
  ],
  shownFirst: ['partNumber', 'description', 'quantity', 'unit'],
  moreColumns: ([first]) =>
    first?.variants.map(({ group, name }) => quantityColumn(name, name, (line) => line[group][name] ?? null)) ?? [],
  ...linesFromTask(linesTask),
  json: blocking(rowsTask),
  jsonTask: rowsTask,
};
