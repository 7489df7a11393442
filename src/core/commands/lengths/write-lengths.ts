import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { cutLengthOf, isCutWithCable, statedWireLengthMm, wireElementsOf } from '../../harness/lengths/cut-length';
import { dmuTargetMm } from '../../harness/lengths/dmu-length';
import { EPSILON } from '../../harness/topology/topology';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { siblingsOf, statedLengthOf, wireName, type Wire } from '../../harness/wires/wires';
import { groupBy, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { forEachTask, flatMapTask, mapTask } from '../../task';
import { counted, listed, mm } from '../../wording';
import { defineLongCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { resolveInCable } from './resolve-in-cable';
import { setWireLength } from './stated-lengths';

/**
 * The elements whose lengths are written together: all of a cable, or one element and those that are cut along with it.
 */
export const writtenWith = (wire: Wire, isCable: boolean): Wire[] =>
  siblingsOf(wire).filter((each) => isCable || each === wire || isCutWithCable(each));

export interface LengthChange {
  wire: Wire;
  type: 'DMU' | 'Production';
  fromMm: number | undefined;
  toMm: number;
}

/** The lengths that are known and differ from those stated. A length of 0 says nothing, and is never written. A bought wire keeps its lengths. */
export function lengthChangesOf(workspace: Workspace, wire: Wire, cut = cutLengthOf(workspace, wire)): LengthChange[] {
  if (boughtAssemblyOf(wire)) return [];
  const targets = [
    ['DMU', dmuTargetMm(wire)],
    ['Production', cut.cutMm],
  ] as const;
  return targets.flatMap(([type, toMm]) => {
    const fromMm = statedWireLengthMm(wire, type);
    if (!toMm || (fromMm !== undefined && Math.abs(toMm - fromMm) < EPSILON)) return [];
    return { wire, type, fromMm, toMm };
  });
}

function reportChanges(tx: Transaction, changes: readonly LengthChange[]): void {
  for (const [type, ofType] of groupBy(changes, (change) => change.type)) {
    const texts = ofType.map(
      ({ wire, fromMm, toMm }) =>
        `"${wireName(wire)}" ${mm(toMm)}${fromMm === undefined ? '' : ` (was ${mm(fromMm)})`}`,
    );
    tx.notify(`Wrote ${counted(ofType.length, `${type} length`)}: ${listed(texts, 5)}.`);
  }
}

export const writeLengths = defineLongCommand({
  schema: z.strictObject({ op: z.literal('writeLengths'), wires: z.array(name).optional(), member }),
  label: 'Write lengths',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const all = scope.files.flatMap(wireElementsOf);
    const named = command.wires?.map((each) => resolveInCable(scope, all, each));
    const asked = named ? unique(named.flatMap(({ wire, isCable }) => writtenWith(wire, isCable))) : all;
    const bought = new Set(yield* flatMapTask(asked, (wire) => (boughtAssemblyOf(wire) ? wire : [])));
    const wires = asked.filter((wire) => !bought.has(wire));
    const kept = listed(
      [...bought].map((wire) => `"${wireName(wire)}"`),
      5,
    );
    if (kept) tx.notify(`Wires that come with a bought assembly keep their lengths: ${kept}.`);
    // An edit invalidates many cached results, so everything is read before anything is written.
    const cuts = yield* mapTask(wires, (wire) => ({ wire, cut: cutLengthOf(workspace, wire) }));
    const changes = yield* flatMapTask(cuts, ({ wire, cut }) => lengthChangesOf(workspace, wire, cut));
    reportChanges(tx, changes);
    yield;

    const unknown = cuts.filter(({ cut }) => cut.cutMm === undefined);
    const names = (some: typeof cuts): string =>
      listed(
        some.map(({ wire }) => `"${wireName(wire)}"`),
        5,
      );
    const causes = listed(unique(unknown.flatMap(({ cut }) => cut.obstacles)), 3);
    if (unknown.length > 0) tx.notify(`The cut length of ${names(unknown)} is unknown: ${causes}.`);
    const unchanged = unknown.filter(({ wire }) => statedLengthOf(wire, 'Production'));
    if (unchanged.length > 0) tx.notify(`The stated Production length of ${names(unchanged)} was left as it is.`);
    const conflicting = cuts.filter(({ wire, cut }) => {
      const functionalMm = statedWireLengthMm(wire, 'Functional');
      return functionalMm !== undefined && cut.cutMm !== undefined && Math.abs(functionalMm - cut.cutMm) > EPSILON;
    });
    if (conflicting.length > 0)
      tx.notify(
        `The Functional length of ${names(conflicting)} differs from the cut length. Production must keep to the Functional one.`,
      );

    yield* forEachTask(changes, ({ wire, type, toMm }) => setWireLength(tx, wire, type, toMm));
  },
});
