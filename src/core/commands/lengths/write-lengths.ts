import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import {
  knownLengthMm,
  type CutLength,
  cutLengthOf,
  isCutWithCable,
  statedWireLengthMm,
  wireElementsOf,
} from '../../harness/lengths/cut-length';
import { dmuTargetMm } from '../../harness/lengths/dmu-length';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { EPSILON } from '../../harness/topology/topology';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { siblingsOf, wireName, type Wire } from '../../harness/wires/wires';
import { groupBy, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { forEachTask, flatMapTask, mapTask } from '../../task';
import { counted, listed, mm, quotedList } from '../../wording';
import { defineLongCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { resolveInCable } from './resolve-in-cable';
import { setWireLength } from './set-wire-length';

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

const isFounded = ({ basis }: CutLength): boolean => basis === 'functional' || basis === 'calculated';

/** A calculation that rests on rules or assumptions replaces no stated length, unless the user asks to `overwrite` it. */
function productionTargetMm(wire: Wire, cut: CutLength, overwrite: boolean): number | undefined {
  if (isFounded(cut)) return cut.cutMm;
  if (overwrite && cut.calculatedMm) return cut.calculatedMm;
  return knownLengthMm(wire, 'Production') ? undefined : cut.cutMm;
}

/** The lengths that are known and differ from those stated. A length of 0 says nothing, and is never written. A bought wire keeps its lengths. */
export function lengthChangesOf(
  workspace: Workspace,
  wire: Wire,
  overwrite = false,
  cut = cutLengthOf(workspace, wire),
): LengthChange[] {
  if (boughtAssemblyOf(wire)) return [];
  const targets = [
    ['DMU', dmuTargetMm(wire)],
    ['Production', productionTargetMm(wire, cut, overwrite)],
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

/** Names the wires whose Production length is unknown, is a guess, or differs from the calculation. */
function reportDoubts(
  tx: Transaction,
  cuts: readonly { wire: Wire; cut: CutLength }[],
  changes: readonly LengthChange[],
): void {
  const written = new Map(
    changes.flatMap(({ wire, type, toMm }) => (type === 'Production' ? [[wire, toMm] as const] : [])),
  );
  function report(isMeant: (cut: CutLength, wire: Wire) => unknown, sentence: (names: string) => string): void {
    const names = cuts.flatMap(({ wire, cut }) => (isMeant(cut, wire) ? `"${wireName(wire)}"` : []));
    if (names.length > 0) tx.notify(sentence(listed(names, 5)));
  }
  const causes = listed(unique(cuts.flatMap(({ cut }) => cut.obstacles)), 3);
  report(
    (cut) => !cut.basis,
    (names) => `The cut length of ${names} is unknown: ${causes}.`,
  );
  report(
    (cut, wire) => !isFounded(cut) && lengthsAgree(written.get(wire), cut.calculatedMm),
    (names) => `The file does not give every term for ${names}, so production rules or 0 stand in.`,
  );
  report(
    (cut, wire) => {
      const statedMm = knownLengthMm(wire, 'Production');
      return statedMm && !isFounded(cut) && !written.has(wire) && !lengthsAgree(statedMm, cut.calculatedMm);
    },
    (names) => `The stated Production length of ${names} was left as it is, because the file does not give every term.`,
  );
  report(
    (cut) => cut.basis === 'functional' && cut.calculatedMm && !lengthsAgree(cut.cutMm, cut.calculatedMm),
    (names) =>
      `The Functional length of ${names} differs from the calculation. Production must keep to the Functional one.`,
  );
}

export const writeLengths = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('writeLengths'),
    wires: z.array(name).optional(),
    overwrite: z.boolean().optional(),
    member,
  }),
  label: 'Write lengths',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const all = scope.files.flatMap(wireElementsOf);
    const named = command.wires?.map((each) => resolveInCable(scope, all, each));
    const asked = named ? unique(named.flatMap(({ wire, isCable }) => writtenWith(wire, isCable))) : all;
    const bought = new Set(yield* flatMapTask(asked, (wire) => (boughtAssemblyOf(wire) ? wire : [])));
    const wires = asked.filter((wire) => !bought.has(wire));
    const kept = quotedList([...bought].map(wireName), 5);
    if (kept) tx.notify(`Wires that come with a bought assembly keep their lengths: ${kept}.`);
    // An edit invalidates many cached results, so everything is read before anything is written.
    const cuts = yield* mapTask(wires, (wire) => ({ wire, cut: cutLengthOf(workspace, wire) }));
    const changes = yield* flatMapTask(cuts, ({ wire, cut }) =>
      lengthChangesOf(workspace, wire, command.overwrite, cut),
    );
    reportChanges(tx, changes);
    yield;

    reportDoubts(tx, cuts, changes);
    yield* forEachTask(changes, ({ wire, type, toMm }) => setWireLength(tx, wire, type, toMm));
  },
});
