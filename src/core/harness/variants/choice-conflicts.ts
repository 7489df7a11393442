// The reasons why the chosen modules and variants do not make a harness that can be built.
import { memoUntilEdit } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import { VecFile, type Vec } from '../../model/vec';
import { blocking, filterTask, mapTask, type Task } from '../../task';
import { counted, listed } from '../../wording';
import { partOf, type Part } from '../parts/parts';
import { partsAt, routingsOf, wireEndsOf, wireName, wiresOf, type Wire } from '../wires/wires';
import {
  contradictionAmong,
  expressionOf,
  moduleConditions,
  optionName,
  exclusionsAmong,
  type Option,
  type ExclusiveGroup,
} from './options';
import { chosenOptions, chosenRoutingsOf, hasChoice, isInForce, isPresent } from './presence';
import { assembliesOf, familyModules, modulesIn, modulesOf, modulesUnder, structureKind } from './structures';
import { unreadableConditions } from './used-conditions';

export interface Conflict {
  /** A conflict is `exclusive` if too much is chosen, and `incomplete` if too little is. */
  kind: 'exclusive' | 'incomplete';
  message: string;
  /** The modules and variant configurations that conflict. */
  options: Option[];
  /** The elements of the harness at which the conflict shows. */
  elements: Vec<unknown>[];
}

const optionNames = (options: Option[]): string => listed(options.map(optionName));
const chosenModulesOf = (parts: Part[]): Option[] =>
  unique([...parts, ...parts.flatMap(assembliesOf)].flatMap(modulesOf)).filter(isInForce);
const exclusive = (message: string, options: Option[], elements: Vec<unknown>[] = []): Conflict => {
  return { kind: 'exclusive', message, options, elements };
};

function reasonOf(group: ExclusiveGroup): string {
  if (group instanceof VecFile) return 'each is a whole variant of the harness';
  return group.is('ModuleFamily')
    ? `they are of module family "${group.name}"`
    : `they need different codes of variant group "${(group as Vec<unknown>).name}"`;
}

function statedExclusions(file: VecFile): Conflict[] {
  const options = unique([...modulesIn(file).filter(isInForce), ...chosenOptions(file)]);
  const configurations = (file.choice ?? []).flatMap((each) => {
    const structure = each.as('PartStructureSpecification');
    return structure && structureKind(structure) === 'configuration' ? structure : [];
  });
  const exclusions = exclusionsAmong(options).map(([group, among]) => ({ among, reason: reasonOf(group) }));
  const contradicting = exclusions.length === 0 ? contradictionAmong(options) : [];
  if (contradicting.length === 1)
    return [exclusive(`No vehicle can meet the expression of ${optionNames(contradicting)}.`, contradicting)];
  if (contradicting.length > 1)
    exclusions.push({ among: contradicting, reason: 'no vehicle meets all their expressions' });
  if (configurations.length > 1)
    exclusions.unshift({ among: configurations, reason: 'each is a harness configuration' });
  return exclusions.map(({ among, reason }) =>
    exclusive(`${optionNames(among)} exclude each other: ${reason}.`, among),
  );
}

/** A module's own expression does not matter while modules are chosen by name. */
function undecidedConditions(file: VecFile): Conflict[] {
  const isByName = chosenOptions(file).every((each) => !each.is('VariantConfiguration'));
  const ofModules = new Set(isByName ? modulesIn(file).flatMap(moduleConditions) : []);
  const elements = unreadableConditions(file).filter((each) => !isInForce(each) && !ofModules.has(each));
  const texts = unique(elements.map((each) => `"${expressionOf(each)}"`));
  const message = `What depends on an expression that cannot be read is left out: ${listed(texts)}.`;
  return elements.length > 0 ? [{ kind: 'incomplete', message, options: [], elements }] : [];
}

function emptyFamilies(file: VecFile): Conflict[] {
  return file
    .all('ModuleFamily')
    .filter((family) => family.flag('Mandatory') && isPresent(family) && !familyModules(family).some(isInForce))
    .map((family) => ({
      kind: 'incomplete',
      message: `Module family "${family.name}" is mandatory: choose one of ${optionNames(familyModules(family))}.`,
      options: [],
      elements: [],
    }));
}

/** Finds cavities or slots that hold several parts. All those at which the same modules meet make one conflict. */
function overfilled(places: { place: Vec<unknown>; parts: Part[] }[], placeKind: string, partKind: string): Conflict[] {
  const full = places.filter(({ place, parts }) => parts.length > 1 && isPresent(place));
  const groups = groupBy(full, ({ parts }) => optionNames(chosenModulesOf(parts).sort((a, b) => a.row - b.row)));
  return [...groups].map(([modules, same]) => {
    const { place, parts } = same[0]!;
    const where = `${placeKind} ${place.name} of ${partOf(place)?.name}`;
    const more = same.length > 1 ? `, and ${same.length - 1} more likewise` : '';
    const message = `${where} has ${parts.length} ${partKind}: ${listed(parts.map(({ name }) => name))}${more}.`;
    const owners = unique(present(same.map((each) => partOf(each.place))));
    return exclusive(modules ? `${message} They come with ${modules}.` : message, chosenModulesOf(parts), owners);
  });
}

const presentParts = (roles: (Vec<unknown> | undefined)[]): Part[] =>
  unique(present(roles.map(partOf))).filter(isPresent);

function overfilledSlots(file: VecFile): Conflict[] {
  const slots = [
    ...file.all('ModularSlotReference').map((place) => ({ place, parts: presentParts(place.refs('UsedInserts')) })),
    ...file.all('ExtensionSlotReference').map((place) => ({ place, parts: presentParts(place.refs('UsedInserts')) })),
  ];
  return overfilled(slots, 'Slot', 'inserts');
}

function* overfilledCavitiesTask(file: VecFile): Task<Conflict[]> {
  const cavities = yield* mapTask(file.all('CavityReference'), (place) => {
    const mountings = place.usedBy('CavityMounting', 'EquippedCavityRef').filter(isPresent);
    return {
      place,
      parts: presentParts(mountings.map((each) => each.closest('ContactPoint')?.ref('MountedTerminal'))),
    };
  });
  return overfilled(cavities, 'Cavity', 'terminals');
}

/**
 * Modules that are built together often share connectors and tapes, but seldom wires. So modules that share a wire are
 * reported as likely alternatives, unless a harness configuration has them together.
 */
function sharedWires(file: VecFile, wires: Wire[]): Conflict[] {
  const configurations = file
    .all('PartStructureSpecification')
    .filter((each) => structureKind(each) === 'configuration');
  const moduleSets = configurations.map((each) => new Set<Option>(modulesUnder(each)));
  const shared = presentParts(wires).filter((part) => {
    const modules = chosenModulesOf([part]);
    return modules.length > 1 && !moduleSets.some((moduleSet) => modules.every((module) => moduleSet.has(module)));
  });
  return [...groupBy(shared, (part) => optionNames(chosenModulesOf([part])))].map(([modules, parts]) =>
    exclusive(
      `${modules} share ${counted(parts.length, 'wire')}, so they may be alternatives: ${listed(
        parts.map(({ name }) => name),
        3,
      )}.`,
      chosenModulesOf([parts[0]!]),
      parts,
    ),
  );
}

function* findWireConflictsTask(wires: Wire[]): Task<Conflict[]> {
  function* conflictTask(kind: Conflict['kind'], text: string, test: (wire: Wire) => boolean): Task<Conflict[]> {
    const elements = yield* filterTask(wires, test);
    const message = `${text}: ${listed(elements.map(wireName), 3)}.`;
    return elements.length > 0 ? [{ kind, message, options: [], elements }] : [];
  }
  const routingCount = (wire: Wire): number => chosenRoutingsOf(wire).length;
  const endsNowhere = (wire: Wire): boolean =>
    wireEndsOf(wire).some((end) => partsAt(end).length > 0 && !partsAt(end).some(isPresent));
  return [
    ...(yield* conflictTask(
      'exclusive',
      'Wires with several routings in this choice',
      (wire) => routingCount(wire) > 1,
    )),
    ...(yield* conflictTask(
      'incomplete',
      'Wires with no routing in this choice',
      (wire) => !routingCount(wire) && !!routingsOf(wire)[0],
    )),
    ...(yield* conflictTask('incomplete', 'Wires that end in a part that is left out', endsNowhere)),
  ];
}

export function* findConflictsTask(file: VecFile): Task<Conflict[]> {
  if (!hasChoice(file)) return [];
  const wires = yield* filterTask(wiresOf(file), isPresent);
  const stated = statedExclusions(file);
  // A conflict between options that are already reported as exclusive would only repeat that report.
  const isUnreported = ({ options }: Conflict): boolean =>
    !stated.some((known) => options.filter((each) => known.options.includes(each)).length > 1);
  const found = [
    ...overfilledSlots(file),
    ...(yield* overfilledCavitiesTask(file)),
    ...sharedWires(file, wires),
  ].filter(isUnreported);
  return [
    ...stated,
    ...found,
    ...(yield* findWireConflictsTask(wires)),
    ...emptyFamilies(file),
    ...undecidedConditions(file),
  ];
}

const findConflicts = blocking(findConflictsTask);
export const conflictsIn = memoUntilEdit(findConflicts);
