import * as z from 'zod';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { cavitiesIn } from '../../../harness/connectors/cavities';
import { cavityReferencesIn } from '../../../harness/connectors/cavity-map';
import { specificationsDescribing } from '../../../harness/parts/catalogue';
import {
  kindOf,
  ownSpecificationsOf,
  partOf,
  partsOf,
  partVersionOf,
  roleOf,
  type Part,
  type PartKind,
} from '../../../harness/parts/parts';
import { isReplaceable } from '../../../harness/parts/replaceable';
import { coveredMm, onWaysOf } from '../../../harness/placements/on-way-placements';
import { accessoriesOf, onPointOf } from '../../../harness/placements/placeable-parts';
import {
  isLengthOffRoll,
  isTape,
  materialLengthsOf,
  protectionLengthOf,
} from '../../../harness/placements/stated-lengths';
import { boughtAssemblyOf } from '../../../harness/variants/bought-assemblies';
import { cableOfPart } from '../../../harness/wires/cables';
import { isListedWire, wireEndsIn, wireName, wiresOf } from '../../../harness/wires/wires';
import { getOrCreate, groupBy, present, sumIfKnown, unique } from '../../../lists';
import { cachedName } from '../../../model/names';
import { lengthMm } from '../../../model/units';
import type { Workspace } from '../../../package/workspace';
import { mm } from '../../../wording';
import { defineCommand, member, name } from '../../command';
import { inheritVariants } from '../../connectors/fittings';
import { documentOf } from '../../containers';
import { setTapeOverlap } from '../../placements/tape-overlap';
import { resolveParts, resolveWires, scopeOf, type Scope } from '../../resolve';
import { prepareRouteUpdate } from '../../routes/route-updates';
import { setWires } from '../../wires/set-wires';
import { addAccessories } from '../accessories';
import { reportAltered } from '../altered-assemblies';
import { assignMasterData, reread } from '../assign';
import type { MasterData } from '../definition';
import { partAdder } from '../occurrence';
import { removeUnusedMasterData } from '../unused-master-data';
import type { CavityChoice } from './cavities';
import { planConsequences } from './consequences';
import { checkReplacement, chosenMasterData, completedFor, replacement, type Replacement } from './new-master-data';
import { RoleRelinker, specificationOf } from './roles';

/** A wire's name stands for its part, unless a part has that name. */
function resolveReplaced(scope: Scope, names: readonly string[]): Part[] {
  const partNames = new Set(scope.files.flatMap(partsOf).flatMap((part) => [part.id, cachedName(part)]));
  const others = names.filter((each) => !partNames.has(each));
  const wireNames = new Set(
    (others.length > 0 ? scope.files : []).flatMap(wiresOf).flatMap((wire) => [wire.id, wire.name, wireName(wire)]),
  );
  const ofWires = new Set(others.filter((each) => wireNames.has(each)));
  const parts = resolveParts(
    scope,
    names.filter((each) => !ofWires.has(each)),
    isReplaceable,
  );
  return unique([...parts, ...present(ofWires.size > 0 ? resolveWires(scope, [...ofWires]).map(partOf) : [])]);
}

const hasSeveralEntries = (part: Part): boolean => (onPointOf(part)?.children('Location').length ?? 0) > 1;

function checkCavities(parts: readonly Part[], cavities: CavityChoice): void {
  if (cavities.size === 0) return;
  const known = new Set(
    parts.flatMap((part) => [...cavityReferencesIn(part).keys(), ...cavitiesIn(part).map((each) => each.name)]),
  );
  for (const number of cavities.keys()) if (!known.has(number)) refuse(`"${parts[0]!.name}" has no cavity "${number}"`);
}

function replaceWires(tx: Transaction, workspace: Workspace, parts: readonly Part[], choice: Replacement): void {
  const part = setWires.schema.shape.part.safeParse(choice);
  if (!part.success) refuse('a wire is described by "partNumber", "description", "areaMm2" and "colour" alone');
  if (!choice.partNumber && !choice.areaMm2 && !choice.colour)
    refuse('give the wire\'s "partNumber", "areaMm2" or "colour"');
  const wires = parts.flatMap((each) => cableOfPart(each).wires.filter(isListedWire)).map(({ id }) => id);
  setWires.run(tx, workspace, { op: 'setWires', wires, part: part.data, member: workspace.pathOf(parts[0]!.file) });
  for (const wire of parts.map((each) => reread(each)!).filter((each) => each.children('Role').length > 1)) {
    const version = partVersionOf(wire);
    const specifications = unique(
      present([
        specificationOf(roleOf(wire, 'WireRole')!),
        ...(version ? specificationsDescribing(version) : ownSpecificationsOf(wire)),
      ]),
    );
    new RoleRelinker(tx, wire, new Map(), true).relinkAll(
      completedFor(tx, wire, { version, type: 'Wire', specifications }).specifications,
    );
  }
}

/** What comes off a roll of tape says nothing about a tube, nor the other way round. */
function dropMaterialLengths(tx: Transaction, part: Part): void {
  const covered = sumIfKnown(onWaysOf(part).map(coveredMm));
  const offRoll = covered && isLengthOffRoll(part, covered) ? protectionLengthOf(part) : undefined;
  for (const value of present([...materialLengthsOf(part), offRoll])) {
    tx.notify(
      `The material length of ${mm(lengthMm(value))} was that of the old part of "${part.name}", and is removed.`,
    );
    tx.remove(value === offRoll ? value : value.parent!);
  }
}

function replaceOthers(
  tx: Transaction,
  workspace: Workspace,
  parts: readonly Part[],
  choice: Replacement,
  cavities: CavityChoice,
  kind: PartKind,
): void {
  // A splice's part is completed for the way that it is placed, so splices do not share one look-up.
  let master: MasterData | undefined;
  const adders = new Map<unknown, ReturnType<typeof partAdder>>();
  for (const part of parts) {
    if (!master || kind === 'splice') master = chosenMasterData(tx, workspace, part, choice);
    master = completedFor(tx, part, master);
    const isSameKind = kind === kindOf(part) || kind === 'protection';
    if (isTape(part) !== (kind === 'tape') && kind !== 'protection') dropMaterialLengths(tx, part);
    new RoleRelinker(tx, part, cavities, isSameKind).relinkAll(master.specifications);
    assignMasterData(
      tx,
      part,
      master,
      getOrCreate(adders, documentOf(part), () => partAdder(tx, part)),
    );
  }
}

function addNeededAccessories(tx: Transaction, workspace: Workspace, part: Part, wanted: string[] | undefined): void {
  const before = accessoriesOf(part);
  addAccessories(tx, workspace, part, true, wanted);
  for (const added of accessoriesOf(part).filter((each) => !before.includes(each))) {
    inheritVariants(tx, part, added);
    tx.notify(`"${part.name}" gets the accessory ${partVersionOf(added)?.text('PartNumber')}.`);
  }
}

export const replacePart = defineCommand({
  schema: z.strictObject({
    op: z.literal('replacePart'),
    parts: z.array(name).min(1),
    part: replacement,
    /** From old to new cavity numbers. A cavity that is left out keeps its number, and `null` gives it none. */
    cavities: z.record(z.string(), name.nullable()).optional(),
    accessories: z.array(name).optional(),
    /** For a tape. Without it, a tape keeps its winding. */
    overlapPercent: z.number().min(0).lt(100).optional(),
    member,
  }),
  label: 'Replace part',
  run(tx, workspace, command) {
    const all = resolveReplaced(scopeOf(workspace, command.member), command.parts);
    const assembly = all.find((part) => !isReplaceable(part));
    if (assembly) refuse(`"${assembly.name}" is a module or an assembly, whose components would not follow a new part`);
    const kind = checkReplacement(workspace, all, command.part);
    const cavities = new Map(Object.entries(command.cavities ?? {}));
    checkCavities(all, cavities);
    const former = present(
      all.flatMap((part) => [
        partVersionOf(part),
        ...ownSpecificationsOf(part),
        ...part.children('Role').map(specificationOf),
      ]),
    );
    const bought = all.filter(boughtAssemblyOf).map((part) => ({ part, wasNumbered: !!partVersionOf(part) }));
    const report = planConsequences(workspace, all);
    // With several entries, another cavity or housing may take a wire in at another place.
    const updateRoutes = prepareRouteUpdate({
      parts: all.filter((part) => kindOf(part) !== 'splice' && wireEndsIn(part).length > 0 && hasSeveralEntries(part)),
    });

    let choice = command.part;
    for (const parts of groupBy(all, (part) => part.file).values()) {
      if (kindOf(parts[0]!) === 'wire') replaceWires(tx, workspace, parts, choice);
      else replaceOthers(tx, workspace, parts, choice, cavities, kind);
      // The other files of a package copy a part number that the first has defined.
      const { partNumber, company, version } = choice;
      if (partNumber) choice = { partNumber, company, version };
    }
    const replaced = all.map((each) => reread(each)!);
    for (const part of replaced)
      if (command.overlapPercent !== undefined) setTapeOverlap(tx, part, command.overlapPercent);
    updateRoutes(tx);
    report(tx);
    for (const part of replaced) addNeededAccessories(tx, workspace, part, command.accessories);
    // `reportAlteredAssemblies` sees only a change from one part number to another.
    for (const { part, wasNumbered } of bought) {
      const now = reread(part)!;
      if (!wasNumbered || !partVersionOf(now)) reportAltered(tx, boughtAssemblyOf(now)!, `changes "${now.name}"`);
    }
    removeUnusedMasterData(tx, unique(former));
  },
});
