import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { partOf, type Part } from '../../harness/parts/parts';
import { lacksRoute, planRoute } from '../../harness/routes/route-plans';
import { statesMemberships } from '../../harness/variants/memberships';
import { cableOfPart } from '../../harness/wires/cables';
import { isFree, isWrapper, outerEndsOf, wireEndsOf, type Wire } from '../../harness/wires/wires';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { filterTask, forEachTask, runTask, type Task } from '../../task';
import { counted, listed } from '../../wording';
import { defineLongCommand, member } from '../command';
import { documentOf } from '../containers';
import { setWireLength } from '../lengths/set-wire-length';
import { removePart } from '../parts/removal';
import { withMovedEnds } from '../routes/moved-ends';
import { routeWiresTask } from '../routes/route-wires';
import { dropRoute } from '../routes/write-routes';
import { putLength } from '../values';
import { withFollowingParts } from '../variants/follow';
import { addEnd } from '../wires/cut';
import { WireStock } from '../wires/parts/wire-stock';
import { signalWriter } from '../wires/set-signal';
import type { WireListDifferences } from './differences';
import { differencesIn, endPartsIn, planImportTask, rowsIn, type FilePlan } from './plan';
import type { CablePlan } from './plan-cable';
import type { RowPlan } from './plan-row';
import { wireListRow } from './row-schema';
import { connectTask, disconnect, fitTask, type PlannedEnd } from './write-contacts';
import { setDescription, writeEndPartsTask, type Writing } from './write-end-parts';
import { writeServingModulesTask, writeWireModulesTask } from './write-modules';
import { writeCable } from './write-wires';

function harnessDocumentOf(plan: FilePlan): Vec<V.DocumentVersion> {
  const { file } = plan;
  const parts = present([...plan.cables.map(({ part }) => part), ...endPartsIn(plan).map(({ part }) => part)]);
  const isHarness = (each: Vec<V.DocumentVersion>): boolean => each.text('DocumentType') === 'HarnessDescription';
  const near = parts[0] ?? file.all('TopologySpecification')[0] ?? file.all('DocumentVersion').find(isHarness);
  return documentOf(near ?? refuse('the file has no harness that could take the wires'));
}

/** A core of a cable that stays becomes a spare one. */
function* removeMissingTask(writing: Writing, { missing, cables }: FilePlan): Task {
  const listedCables = new Set(cables.map(({ part }) => part));
  yield* forEachTask(
    groupBy(missing, (wire) => partOf(wire)!),
    ([part, wires]) => {
      const isUsed = (wire: Wire): boolean =>
        !isWrapper(wire) && !wires.includes(wire) && !wireEndsOf(wire).every(isFree);
      if (!listedCables.has(part) && !cableOfPart(part).wires.some(isUsed)) return removePart(writing.tx, part);
      for (const wire of wires) {
        for (const end of wireEndsOf(wire)) disconnect(writing, end);
        for (const routing of wire.usedBy('Routing', 'RoutedElement')) dropRoute(writing.tx, routing);
      }
    },
  );
}

function plannedEndsOf(tx: Transaction, { ends }: RowPlan, wire: Wire): PlannedEnd[] {
  return ends.flatMap((plan, i) =>
    Object.values(plan).some((value) => value !== undefined)
      ? { ...plan, end: outerEndsOf(wire)[i] ?? addEnd(tx, wire, i as 0 | 1) }
      : [],
  );
}

function* writeEndsTask(writing: Writing, wires: ReadonlyMap<RowPlan, Wire>): Task {
  const { tx } = writing;
  const [ends, moved, fresh]: [PlannedEnd[], PlannedEnd[], PlannedEnd[]] = [[], [], []];
  yield* forEachTask(wires, ([row, wire]) => {
    for (const planned of plannedEndsOf(tx, row, wire)) {
      ends.push(planned);
      if (planned.target) (row.wire ? moved : fresh).push(planned);
    }
  });
  const parts = yield* writeEndPartsTask(
    writing,
    [...moved, ...fresh].map(({ target }) => target!),
  );
  const existing = unique(present([...parts.keys()].map(({ part }) => part)));
  const connectAllTask = () => connectTask(writing, [...moved, ...fresh], parts);
  // A part of the harness follows its wires into their modules, and a moved end needs a new route.
  if (moved.length > 0 || (existing.length > 0 && statesMemberships(writing.document.file))) {
    const targets = unique(moved.map(({ target }) => parts.get(target!.owner)!));
    withMovedEnds(
      tx,
      moved.map(({ end }) => end),
      targets,
      () =>
        withFollowingParts(tx, existing, () => {
          for (const { end } of moved) disconnect(writing, end);
          runTask(connectAllTask());
        }),
    );
  } else yield* connectAllTask();
  const fittings = yield* fitTask(writing, ends);
  yield* forEachTask(ends, ({ end, strippingMm }) => {
    if (strippingMm !== undefined) putLength(tx, end, 'StrippingLength', strippingMm);
  });
  if (statesMemberships(writing.document.file))
    yield* writeServingModulesTask(writing, [
      ...[...parts].flatMap(([owner, part]) => (owner.part ? [] : part)),
      ...fittings,
    ]);
}

function* writeFileTask(tx: Transaction, workspace: Workspace, plan: FilePlan, removesMissing: boolean): Task {
  const document = harnessDocumentOf(plan);
  const writing = { tx, workspace, document, stock: new WireStock(tx, workspace, document) };
  if (removesMissing) yield* removeMissingTask(writing, plan);
  const [wires, cables] = [new Map<RowPlan, Wire>(), new Map<CablePlan, Part>()];
  yield* forEachTask(plan.cables, (cable) => void cables.set(cable, writeCable(writing, cable, wires)));
  writing.stock.finish();
  // The modules come first, because they decide which contact points the ends get.
  yield* writeWireModulesTask(writing, cables);
  yield* writeEndsTask(writing, wires);

  const connected = [...wires].flatMap(([{ ends }, wire]) => (ends.some(({ target }) => target) ? wire : []));
  const unrouted = yield* filterTask(connected, lacksRoute);
  const ready = yield* filterTask(unrouted, (wire) => !!planRoute(wire, undefined).walk);
  yield* routeWiresTask(tx, ready);
  if (unrouted.length > ready.length)
    tx.notify(
      `${counted(unrouted.length - ready.length, 'wire')} will be routed once both ends are placed and joined.`,
    );

  // Lengths come after the routes, which would otherwise move them.
  const setSignal = signalWriter(tx, document);
  yield* forEachTask(wires, ([{ lengthMm, signal }, wire]) => {
    if (lengthMm !== undefined) setWireLength(tx, wire, 'Production', lengthMm);
    if (signal !== undefined) setSignal(wire, signal);
  });
  for (const [part, description] of rowsIn(plan).flatMap(({ descriptions }) => descriptions))
    if (part.exists) setDescription(tx, part, description);
}

const MOST_CHANGES_NAMED = 50;

function noticesOf(differences: WireListDifferences, removesMissing: boolean): string[] {
  const { added, changed, unchanged, missing, refused, warnings, newConnectors, newSplices } = differences;
  const naming = (title: string, names: string[]): string[] => (names[0] ? [`${title}: ${listed(names, 20)}.`] : []);
  const changeTexts = changed.slice(0, MOST_CHANGES_NAMED).map(({ name, changes }) => {
    const texts = changes.map((change) => `${change.field}: ${change.old ?? 'none'} → ${change.new}`);
    return `Wire "${name}" changed (${texts.join('; ')}).`;
  });
  return [
    `${counted(added.length, 'wire')} added, ${changed.length} changed, ${unchanged.length} unchanged.`,
    ...refused.map(({ line, name, cause }) => `Line ${line} ("${name}") was not imported: ${cause}.`),
    ...warnings.map(({ line, name, cause }) => `Line ${line} ("${name}"): ${cause}.`),
    ...changeTexts,
    ...naming(
      'Also changed',
      changed.slice(MOST_CHANGES_NAMED).map(({ name }) => name),
    ),
    ...naming('New connectors, not placed yet', newConnectors),
    ...naming('New splices, not placed yet', newSplices),
    ...naming(removesMissing ? 'Not in the list, and removed' : 'Not in the list, and kept', missing),
  ];
}

export const importWires = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('importWires'),
    wires: z.array(wireListRow).min(1, 'the list has no wires'),
    /** Removes the wires of the harness that the list does not have. */
    removeMissing: z.boolean().default(false),
    member,
  }),
  label: 'Import wire list',
  *task(tx, workspace, { wires, removeMissing, member }) {
    const plans = yield* planImportTask(workspace, wires, member);
    tx.notices.push(...noticesOf(differencesIn(plans), removeMissing));
    for (const plan of plans) yield* writeFileTask(tx, workspace, plan, removeMissing);
  },
});
