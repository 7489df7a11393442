// Says what no longer fits once parts are replaced, and which lengths change.
import { plugMisfits, sealMisfits, terminalMisfits } from '../../../describe/misfits';
import { overfullTubesTask } from '../../../describe/overfull-tubes';
import type { Transaction } from '../../../document/transaction';
import { cavitiesIn, plugsIn } from '../../../harness/connectors/cavities';
import { isBlocked } from '../../../harness/connectors/cavity-rows';
import { modularConnectorsOf, modularSlotsIn } from '../../../harness/connectors/inserts';
import { sealsAt, terminalAt } from '../../../harness/connectors/terminal-poles';
import { cutLengthOf, knownLengthMm } from '../../../harness/lengths/cut-length';
import { partOf, partVersionOf, roleOf, type Part } from '../../../harness/parts/parts';
import { coveredMm, onWaysOf } from '../../../harness/placements/on-way-placements';
import { accessoriesOf } from '../../../harness/placements/placeable-parts';
import { materialLengthsOf, protectionLengthOf } from '../../../harness/placements/stated-lengths';
import { sidesOf } from '../../../harness/splices/splice-sides';
import { overallLengthOf, readSplice } from '../../../harness/splices/splices';
import { lengthsAgree } from '../../../harness/topology/length-tolerances';
import { spanWalk } from '../../../harness/topology/spans';
import { extentOf } from '../../../harness/topology/topology';
import { cableOfPart } from '../../../harness/wires/cables';
import {
  contactPointsOf,
  isListedWire,
  partsAt,
  routingsOf,
  wireEndsIn,
  wireEndsOf,
  wireName,
  wireOf,
  type Wire,
} from '../../../harness/wires/wires';
import { present, unique } from '../../../lists';
import { lengthMm } from '../../../model/units';
import { ofClass, type Vec } from '../../../model/vec';
import { partKey } from '../../../package/package-index';
import type { Workspace } from '../../../package/workspace';
import { blocking } from '../../../task';
import { counted, listed, mm, mm2, quotedNames } from '../../../wording';
import { reportFixedLength } from '../../placements/protection-lengths';
import { valuesOf } from '../../wires/parts/conductors';
import { reread } from '../assign';

const MOST_MISFITS = 12;

const ownWiresOf = (part: Part): Wire[] =>
  roleOf(part, 'WireRole') ? cableOfPart(part).wires.filter(isListedWire) : [];

function overfullTubesAround(workspace: Workspace, parts: readonly Part[]) {
  const covered = parts.flatMap(onWaysOf).flatMap((each) => spanWalk(each)?.steps.map(({ segment }) => segment) ?? []);
  const routed = parts
    .flatMap(ownWiresOf)
    .flatMap(routingsOf)
    .flatMap((each) => each.child('Path')?.refs('Segment') ?? []);
  return blocking(overfullTubesTask)(workspace, unique([...covered, ...routed]));
}

function misfitsAround(workspace: Workspace, parts: readonly Part[]): string[] {
  const [roles, cavities] = [parts.flatMap((part) => part.children('Role')), parts.flatMap(cavitiesIn)];
  const ends = parts.flatMap(ownWiresOf).flatMap(wireEndsOf);
  const points = [...cavities.flatMap((each) => each.contactPoints), ...ends.flatMap(contactPointsOf)];
  const seals = points.flatMap(sealsAt);
  const fittings = unique(
    present<Vec<unknown>>([...roles, ...points.map(terminalAt), ...seals, ...cavities.flatMap(plugsIn)]),
  );
  const misfits = [
    ...ofClass(fittings, 'TerminalRole').flatMap((each) => terminalMisfits(workspace, each)),
    ...ofClass(fittings, 'CavitySealRole').flatMap((each) => sealMisfits(workspace, each)),
    ...ofClass(fittings, 'CavityPlugRole').flatMap(plugMisfits),
  ];
  const sides = present(unique([...parts, ...ends.flatMap(partsAt)]).map(readSplice)).flatMap((splice) =>
    sidesOf(workspace, splice).flatMap(({ reception, wires, warnings }) =>
      wires.length > 0 ? warnings.map((each) => `Side "${reception?.name}" of splice "${splice.name}": ${each}`) : [],
    ),
  );
  return [...misfits.map(({ message }) => message), ...sides];
}

function reportHousing(tx: Transaction, part: Part): void {
  const cavities = cavitiesIn(part);
  const open = cavities.filter((each) => each.contactPoints.length + plugsIn(each).length === 0 && !isBlocked(each));
  if (open.length > 0 && cavities.some((each) => plugsIn(each).length > 0))
    tx.notify(
      `Empty cavities of "${part.name}" with no plug: ${listed(
        open.map(({ name }) => name),
        20,
      )}.`,
    );
  for (const housing of [part, ...modularConnectorsOf(part)]) {
    for (const { name, inserts, allowed } of modularSlotsIn(housing).filter((slot) => slot.allowed.length > 0)) {
      for (const insert of present(inserts.map(partOf))) {
        const version = partVersionOf(insert);
        if (!allowed.some((each) => version && partKey(each) === partKey(version)))
          tx.notify(`Slot ${name} of "${housing.name}" does not take the part of its insert "${insert.name}".`);
      }
    }
  }
}

function reportSizes(tx: Transaction, workspace: Workspace, part: Part): void {
  for (const placement of onWaysOf(part)) reportFixedLength(tx, placement);
  const splice = readSplice(part);
  const partMm = splice?.body && overallLengthOf(workspace, splice);
  if (partMm && !lengthsAgree(partMm, extentOf(splice.body!)))
    tx.notify(
      `The body of "${part.name}" stays ${mm(extentOf(splice.body!))} long, but its part has an OverallLength of ${mm(partMm)}. "Move splice" (placeSplice) changes the body.`,
    );
  const [stated] = present([...materialLengthsOf(part), protectionLengthOf(part)])
    .map(lengthMm)
    .filter((each) => !onWaysOf(part).some((placement) => lengthsAgree(coveredMm(placement), each)));
  if (stated) tx.notify(`"${part.name}" still states a length of ${mm(stated)}. Check that it holds for the new part.`);
}

function stateOf(workspace: Workspace, wire: Wire) {
  const [{ cutMm, addOnMm, calculatedMm }, { areaMm2, colour }] = [
    cutLengthOf(workspace, wire),
    valuesOf(workspace, wire),
  ];
  const values = present([areaMm2 === undefined ? undefined : mm2(areaMm2), colour]).join(' ') || 'no area or colour';
  return { cutMm, addOnMm, calculatedMm, values };
}

function reportWires(tx: Transaction, workspace: Workspace, before: Map<Wire, ReturnType<typeof stateOf>>): void {
  const changes = { values: [] as string[], addOnMm: [] as string[], cutMm: [] as string[], stated: [] as string[] };
  const differ = (a: number | undefined, b: number | undefined): boolean => a !== b && !lengthsAgree(a, b);
  for (const [old, was] of before) {
    const wire = reread(old);
    if (!wire) continue;
    const [now, name] = [stateOf(workspace, wire), `"${wireName(wire)}"`];
    if (was.values !== now.values) changes.values.push(`${name} from ${was.values} to ${now.values}`);
    for (const field of ['addOnMm', 'cutMm'] as const)
      if (differ(was[field], now[field])) changes[field].push(`${name} from ${mm(was[field])} to ${mm(now[field])}`);
    if (differ(was.calculatedMm, now.calculatedMm) && knownLengthMm(wire, 'Production')) changes.stated.push(name);
  }
  const titles = { values: 'Wires change', addOnMm: 'Add-ons change', cutMm: 'Cut lengths change' };
  for (const field of ['values', 'addOnMm', 'cutMm'] as const)
    if (changes[field].length > 0) tx.notify(`${titles[field]}: ${listed(changes[field])}.`);
  if (changes.stated.length > 0)
    tx.notify(
      `The Production length of ${listed(changes.stated)} was stated for the old part. "Write lengths" (writeLengths) calculates it anew.`,
    );
}

/** Call this before the parts are replaced, and the function that it returns afterwards. */
export function planConsequences(workspace: Workspace, old: readonly Part[]): (tx: Transaction) => void {
  const wires = unique([...old.flatMap(ownWiresOf), ...old.flatMap(wireEndsIn).map(wireOf)]);
  const states = new Map(wires.map((wire) => [wire, stateOf(workspace, wire)]));
  const replaced = new Set(old);
  const otherTubes = overfullTubesAround(workspace, old).filter(({ element }) => !replaced.has(element));
  const knownBefore = new Set(otherTubes.map(({ message }) => message));
  const accessories = old.map(accessoriesOf);
  return (tx) => {
    const parts = old.map((part) => reread(part)!);
    const misfits = [
      ...misfitsAround(workspace, parts),
      ...overfullTubesAround(workspace, parts)
        .map(({ message }) => message)
        .filter((each) => !knownBefore.has(each)),
    ];
    for (const message of misfits.slice(0, MOST_MISFITS)) tx.notify(message);
    if (misfits.length > MOST_MISFITS)
      tx.notify(`That leaves out ${counted(misfits.length - MOST_MISFITS, 'more misfit')}.`);
    parts.forEach((part, i) => {
      reportHousing(tx, part);
      reportSizes(tx, workspace, part);
      const kept = quotedNames(accessories[i]!);
      if (kept) tx.notify(`"${part.name}" keeps its accessories. Check that they suit the new part: ${kept}.`);
    });
    reportWires(tx, workspace, states);
  };
}
