// What keeps a choice from being a harness that can be built.
import { memoUntilEdit } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import { VecFile, type Vec } from '../../model/vec';
import { blocking, filterTask, mapTask, type Task } from '../../task';
import { counted, listed } from '../../wording';
import { partOf, type Part } from '../parts/parts';
import { partsAt, routingsOf, wireEndsOf, wireName, wiresOf, type Wire } from '../wires/wires';
import { optionName, rivalriesAmong, type Option, type Rivalry } from './options';
import { chosenOptions, chosenRoutingsOf, hasChoice, isInForce, isPresent } from './presence';
import { assembliesOf, familyModules, modulesIn, modulesOf, modulesUnder, structureKind } from './structures';

export interface Conflict {
  /** `exclusive`: too much is chosen. `incomplete`: too little. */
  kind: 'exclusive' | 'incomplete';
  message: string;
  /** The modules and variant configurations that are at odds. */
  options: Option[];
  /** Where it shows in the harness. */
  elements: Vec<unknown>[];
}

const named = (options: Option[]): string => listed(options.map(optionName));
const modulesBehind = (parts: Part[]): Option[] =>
  unique([...parts, ...parts.flatMap(assembliesOf)].flatMap(modulesOf)).filter(isInForce);
const exclusive = (message: string, options: Option[], elements: Vec<unknown>[] = []): Conflict => {
  return { kind: 'exclusive', message, options, elements };
};

function reasonOf(rivalry: Rivalry): string {
  if (rivalry instanceof VecFile) return 'each is a whole variant of the harness';
  return rivalry.is('ModuleFamily')
    ? `they are of module family "${rivalry.name}"`
    : `they need different codes of variant group "${(rivalry as Vec<unknown>).name}"`;
}

function statedRivals(file: VecFile): Conflict[] {
  const options = unique([...modulesIn(file).filter(isInForce), ...chosenOptions(file)]);
  const configurations = file.choice!.flatMap((each) => {
    const structure = each.as('PartStructureSpecification');
    return structure && structureKind(structure) === 'configuration' ? structure : [];
  });
  const rivals = rivalriesAmong(options).map(([rivalry, among]) => ({ among, reason: reasonOf(rivalry) }));
  if (configurations.length > 1) rivals.unshift({ among: configurations, reason: 'each is a harness configuration' });
  return rivals.map(({ among, reason }) => exclusive(`${named(among)} exclude each other: ${reason}.`, among));
}

function emptyFamilies(file: VecFile): Conflict[] {
  return file
    .all('ModuleFamily')
    .filter((family) => family.flag('Mandatory') && isPresent(family) && !familyModules(family).some(isInForce))
    .map((family) => ({
      kind: 'incomplete',
      message: `Module family "${family.name}" is mandatory: choose one of ${named(familyModules(family))}.`,
      options: [],
      elements: [],
    }));
}

/** One conflict for all the places at which the same modules meet. */
function crowded(places: { place: Vec<unknown>; parts: Part[] }[], what: string, content: string): Conflict[] {
  const full = places.filter(({ place, parts }) => parts.length > 1 && isPresent(place));
  const groups = groupBy(full, ({ parts }) => named(modulesBehind(parts).sort((a, b) => a.row - b.row)));
  return [...groups].map(([modules, same]) => {
    const { place, parts } = same[0]!;
    const where = `${what} ${place.name} of ${partOf(place)?.name}`;
    const more = same.length > 1 ? `, and ${same.length - 1} more likewise` : '';
    const message = `${where} has ${parts.length} ${content}: ${listed(parts.map(({ name }) => name))}${more}.`;
    const owners = unique(present(same.map((each) => partOf(each.place))));
    return exclusive(modules ? `${message} They come with ${modules}.` : message, modulesBehind(parts), owners);
  });
}

const presentParts = (roles: (Vec<unknown> | undefined)[]): Part[] =>
  unique(present(roles.map(partOf))).filter(isPresent);

function crowdedSlots(file: VecFile): Conflict[] {
  const slots = [
    ...file.all('ModularSlotReference').map((place) => ({ place, parts: presentParts(place.refs('UsedInserts')) })),
    ...file.all('ExtensionSlotReference').map((place) => ({ place, parts: presentParts(place.refs('UsedInserts')) })),
  ];
  return crowded(slots, 'Slot', 'inserts');
}

function* crowdedCavities(file: VecFile): Task<Conflict[]> {
  const cavities = yield* mapTask(file.all('CavityReference'), (place) => {
    const mountings = place.usedBy('CavityMounting', 'EquippedCavityRef').filter(isPresent);
    return {
      place,
      parts: presentParts(mountings.map((each) => each.closest('ContactPoint')?.ref('MountedTerminal'))),
    };
  });
  return crowded(cavities, 'Cavity', 'terminals');
}

/** Connectors and tapes are shared by modules that are built together. A wire seldom is, unless a configuration shows it. */
function sharedWires(file: VecFile, wires: Wire[]): Conflict[] {
  const configurations = file
    .all('PartStructureSpecification')
    .filter((each) => structureKind(each) === 'configuration');
  const builds = configurations.map((each) => new Set<Option>(modulesUnder(each)));
  const shared = presentParts(wires).filter((part) => {
    const modules = modulesBehind([part]);
    return modules.length > 1 && !builds.some((build) => modules.every((module) => build.has(module)));
  });
  return [...groupBy(shared, (part) => named(modulesBehind([part])))].map(([modules, parts]) =>
    exclusive(
      `${modules} share ${counted(parts.length, 'wire')}, so they may be alternatives: ${listed(
        parts.map(({ name }) => name),
        3,
      )}.`,
      modulesBehind([parts[0]!]),
      parts,
    ),
  );
}

function* wireConflicts(wires: Wire[]): Task<Conflict[]> {
  function* about(kind: Conflict['kind'], text: string, test: (wire: Wire) => boolean): Task<Conflict[]> {
    const elements = yield* filterTask(wires, test);
    const message = `${text}: ${listed(elements.map(wireName), 3)}.`;
    return elements.length > 0 ? [{ kind, message, options: [], elements }] : [];
  }
  const left = (wire: Wire): number => chosenRoutingsOf(wire).length;
  const endsNowhere = (wire: Wire): boolean =>
    wireEndsOf(wire).some((end) => partsAt(end).length > 0 && !partsAt(end).some(isPresent));
  return [
    ...(yield* about('exclusive', 'Wires with several routings in this choice', (wire) => left(wire) > 1)),
    ...(yield* about(
      'incomplete',
      'Wires with no routing in this choice',
      (wire) => !left(wire) && !!routingsOf(wire)[0],
    )),
    ...(yield* about('incomplete', 'Wires that end in a part that is left out', endsNowhere)),
  ];
}

export function* conflictSteps(file: VecFile): Task<Conflict[]> {
  if (!hasChoice(file)) return [];
  const wires = yield* filterTask(wiresOf(file), isPresent);
  const stated = statedRivals(file);
  // What follows from rivals that are already named need not be said again.
  const isNews = ({ options }: Conflict): boolean =>
    !stated.some((known) => options.filter((each) => known.options.includes(each)).length > 1);
  const found = [...crowdedSlots(file), ...(yield* crowdedCavities(file)), ...sharedWires(file, wires)].filter(isNews);
  return [...stated, ...found, ...(yield* wireConflicts(wires)), ...emptyFamilies(file)];
}

const findConflicts = blocking(conflictSteps);
export const conflictsIn = memoUntilEdit(findConflicts);
