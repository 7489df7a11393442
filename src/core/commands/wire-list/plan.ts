// Compares a wire list with a harness. It only reads, so the preview and the import agree.
import { inWholeHarness } from '../../cache/whole-harness';
import { isMadeByVecLoom } from '../../document/fragments';
import { refuse } from '../../errors';
import { isShield, isShieldName } from '../../harness/connectors/terminal-poles';
import type { CataloguePart } from '../../harness/parts/catalogue';
import { partOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { cableOfPart } from '../../harness/wires/cables';
import { wireTreeOf } from '../../harness/wires/wire-tree';
import { isFree, isWrapper, siblingsOf, wireEndsOf, wireName, wiresOf, type Wire } from '../../harness/wires/wires';
import { getOrCreate, groupBy, present, unique } from '../../lists';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { forEachTask, wrapTask, type Task } from '../../task';
import { findByPartNumber } from '../parts/master';
import { scopeOf } from '../resolve';
import { findModule } from '../variants/resolve-modules';
import { conductorsIn, pairConductors, valuesOf } from '../wires/parts/conductors';
import { ownSpecificationOf } from '../wires/parts/exchange';
import type { RowNote, WireListDifferences } from './differences';
import { harnessNamesTask, matchRowsTask, type HarnessNames } from './matching';
import { listedConductors, planModules, planPart, type CablePlan, type NumberedWire } from './plan-cable';
import { endResolver, type EndPart } from './plan-ends';
import { planRow, type Planning, type RowPlan } from './plan-row';
import type { WireListRow } from './row-schema';

type NumberedRow = WireListRow & { line: number };

export interface FilePlan {
  file: VecFile;
  cables: CablePlan[];
  /** The rows that describe the sheath or twist of a cable, for which there is nothing to write. */
  covers: RowNote[];
  refused: WireListDifferences['refused'];
  missing: Wire[];
}

const isSpare = (wire: Wire): boolean => siblingsOf(wire).length > 1 && wireEndsOf(wire).every(isFree);

/** A cable that a list has described can take another core. */
function isExtensible(part: Part): boolean {
  const specification = ownSpecificationOf(part);
  if (!specification || partVersionOf(part) || !isMadeByVecLoom(specification)) return false;
  return wireTreeOf(specification).root.element?.name === 'Cable' || cableOfPart(part).wires.length === 1;
}

/** Gives rows that name a cable, but none of its cores, the spare cores. */
function matchSpareCores(workspace: Workspace, part: Part, rows: NumberedRow[], matches: Map<WireListRow, Wire>): void {
  const claimed = rows.map((row) => matches.get(row));
  const spare = cableOfPart(part)
    .wires.filter((wire) => isSpare(wire) && !isWrapper(wire) && !claimed.includes(wire))
    .map((wire) => ({ ...valuesOf(workspace, wire), name: wire.name, isShield: isShield(wire), wire }));
  const wanted = rows
    .filter((row) => !matches.has(row))
    .map((row) => ({ ...row, name: row.core ?? '', isShield: [row.core, row.name].some(isShieldName), row }));
  for (const [{ row }, { wire }] of pairConductors(wanted, spare)) matches.set(row, wire);
}

/** Our own cut list has a row for a sheath or a twist too. */
const isCover = (row: WireListRow, cable: readonly WireListRow[]): boolean =>
  row.cable === undefined &&
  row.core !== undefined &&
  (row.areaMm2 ?? row.from?.pin ?? row.to?.pin) === undefined &&
  !isShieldName(row.core) &&
  cable.some(({ areaMm2 }) => areaMm2);

/** Why a row that matches no wire cannot be added to its group. */
function whyNotNew(names: HarnessNames, row: NumberedRow, group: NumberedRow[], part: Part | undefined) {
  const isSameWire = (other: NumberedRow): boolean =>
    row.cable === undefined
      ? row.core === undefined || other.core === undefined || other.core === row.core
      : row.name !== undefined && other.name === row.name && other.core === row.core;
  const twin = group.find((other) => other !== row && isSameWire(other) && (part || other.line < row.line));
  if (twin) return `line ${twin.line} has the same wire name`;
  if (row.cable !== undefined && row.name !== row.cable && names.cables.has(row.name ?? ''))
    return `it is in the harness already, but not as a core of "${row.cable}"`;
  if (row.cable === undefined && !part && names.cores.has(row.name ?? '')) return 'another line has the same wire name';
  if (part && !isExtensible(part)) return `cable "${part.name}" has no spare core for it`;
  return (row.name ?? row.cable ?? row.from ?? row.to) ? undefined : 'it has neither a name nor an end';
}

function* planFileTask(workspace: Workspace, names: HarnessNames, rows: NumberedRow[]): Task<FilePlan> {
  const { file } = names;
  const matches = yield* matchRowsTask(names, rows);
  const groups = groupBy(rows, (row): Part | string | NumberedRow => {
    const name = row.cable ?? row.name;
    return partOf(matches.get(row)) ?? names.cables.get(name ?? '')?.[0] ?? name ?? row;
  });
  const covers = new Set<NumberedRow>();
  for (const [key, group] of groups) {
    for (const row of group) if (!matches.has(row) && isCover(row, group)) covers.add(row);
    const open = group.filter((row) => !covers.has(row));
    if (typeof key !== 'string' && 'file' in key && open.some((row) => !matches.has(row)))
      matchSpareCores(workspace, key, open, matches);
  }

  const parts = new Map<string, CataloguePart | undefined>();
  const findPart = (number: string) =>
    getOrCreate(parts, number, (partNumber) => findByPartNumber(workspace, { partNumber }));
  const ofWires = rows.filter((row) => !covers.has(row));
  const resolveEnd = endResolver(names, ofWires, findPart);
  const planning: Planning = {
    workspace,
    file,
    findPart,
    resolveEnd,
    firstSaid: new Map(),
    modulesInCavity: new Map(),
  };
  const taken = new Set(rows.flatMap(({ name, cable }) => [name, cable]));
  let number = 0;
  function nextName(): string {
    const used = [taken, names.cables, names.cores, names.otherParts];
    do number++;
    while (used.some((each) => each.has(`W${number}`)));
    return `W${number}`;
  }

  const plan: FilePlan = { file, cables: [], covers: [], refused: [], missing: [] };
  yield* forEachTask(groups, ([key, group]) => {
    const part = typeof key !== 'string' && 'file' in key ? key : undefined;
    const cableName = part?.name ?? (typeof key === 'string' ? key : nextName());
    const planned = group.flatMap((row): RowPlan | [] => {
      const [wire, core] = [matches.get(row), row.cable === undefined && group.length > 1 ? row.core : row.name];
      const name = wire ? wireName(wire) : (core ?? present([cableName, group[1] && row.core]).join('/'));
      const note = { line: row.line, name };
      if (covers.has(row)) return (plan.covers.push(note), []);
      const result = (!wire && whyNotNew(names, row, group, part)) || planRow(planning, note, row, wire);
      if (typeof result !== 'string') return result;
      plan.refused.push({ ...note, cause: result });
      return [];
    });
    const own = part && ownSpecificationOf(part);
    const added = planned.filter(({ wire }) => !wire);
    const newConductors = listedConductors(added, own && added[0] ? conductorsIn(own).map(({ name }) => name) : []);
    if (planned[0]) plan.cables.push({ name: cableName, part, rows: planned, newConductors, joins: [], leaves: [] });
  });

  const moduleNames = unique(rows.flatMap(({ modules = [] }) => modules));
  const modules = new Map(moduleNames.map((name) => [name, findModule({ workspace, files: [file] }, name) ?? name]));
  const numbers = new Map<string, NumberedWire>();
  // Of the cables with one new part number, the one with the most cores describes it.
  yield* forEachTask(
    plan.cables.toSorted((a, b) => b.rows.length - a.rows.length),
    (cable) => {
      planPart(planning, cable, numbers);
      planModules(cable, modules);
    },
  );
  const claimed = new Set(matches.values());
  plan.missing = wiresOf(file).filter((wire) => !claimed.has(wire) && !isSpare(wire));
  return plan;
}

/** In a package, a row belongs to the file that has its wire, or else one of its ends. */
export function* planImportTask(
  workspace: Workspace,
  wires: readonly WireListRow[],
  member?: string,
): Task<FilePlan[]> {
  const { files } = scopeOf(workspace, member);
  const harnesses = files.filter((file) => file.all('TopologySpecification').length > 0);
  const main = files.length === 1 ? files[0] : (workspace.mainFile ?? (harnesses[1] ? undefined : harnesses[0]));
  const all: HarnessNames[] = [];
  for (const file of unique(present([main, ...harnesses]))) all.push(yield* harnessNamesTask(file));
  const hasEnd = (names: HarnessNames, end: WireListRow['from']): boolean => !!end && names.otherParts.has(end.part);
  function homeOf({ name = '', cable = name, from, to }: WireListRow): HarnessNames {
    const withWire = all.filter((each) => each.cables.has(cable) || each.cores.has(name));
    const among = withWire.length > 0 ? withWire : all;
    return (
      among.find((each) => hasEnd(each, from) && hasEnd(each, to)) ??
      among.find((each) => hasEnd(each, from) || hasEnd(each, to)) ??
      withWire[0] ??
      (main ? all[0]! : refuse('the package has no single harness, so "member" must say where new wires go'))
    );
  }
  const byFile = groupBy(
    wires.map((row, i) => ({ ...row, line: row.line ?? i + 1 })),
    homeOf,
  );
  const plans: FilePlan[] = [];
  for (const [names, rows] of byFile) plans.push(yield* planFileTask(workspace, names, rows));
  return plans;
}

export const rowsIn = ({ cables }: FilePlan): RowPlan[] => cables.flatMap(({ rows }) => rows);

export const endPartsIn = (plan: FilePlan): EndPart[] =>
  unique(present(rowsIn(plan).flatMap(({ ends }) => ends.map(({ target }) => target?.owner))));

export function differencesIn(plans: readonly FilePlan[]): WireListDifferences {
  const inOrder = <T extends RowNote>(notes: T[]): T[] => notes.sort((a, b) => a.line - b.line);
  const noteOf = ({ line, name }: RowNote): RowNote => ({ line, name });
  const rows = inOrder(plans.flatMap(rowsIn));
  const isNew = ({ wire }: RowPlan): boolean => !wire;
  const kept = rows.filter((row) => !isNew(row));
  const newParts = plans.flatMap(endPartsIn).filter(({ part }) => !part);
  return {
    added: rows.filter(isNew).map(noteOf),
    changed: kept.flatMap(({ changes, ...row }) => (changes[0] ? { ...noteOf(row), changes } : [])),
    unchanged: inOrder(
      [...kept.filter(({ changes }) => !changes[0]), ...plans.flatMap(({ covers }) => covers)].map(noteOf),
    ),
    missing: plans.flatMap(({ missing }) => missing.map(wireName)),
    refused: inOrder(plans.flatMap(({ refused }) => refused)),
    warnings: rows.flatMap((row) => unique(row.warnings).map((cause) => ({ ...noteOf(row), cause }))),
    newConnectors: newParts.filter(({ kind }) => kind !== 'splice').map(({ name }) => name),
    newSplices: newParts.filter(({ kind }) => kind === 'splice').map(({ name }) => name),
  };
}

/** What `importWires` would do with these rows. */
export function* wireListDifferencesTask(
  workspace: Workspace,
  wires: readonly WireListRow[],
  member?: string,
): Task<WireListDifferences> {
  const plans = yield* wrapTask(planImportTask(workspace, wires, member), inWholeHarness);
  return inWholeHarness(() => differencesIn(plans));
}
