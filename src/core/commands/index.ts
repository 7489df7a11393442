// Commands are JSON values. The window and the command line both come through here.
import type * as z from 'zod';
import { inWholeHarness } from '../cache/whole-harness';
import type { ChangeSet } from '../document/history';
import { Transaction } from '../document/transaction';
import { refuse, withContext } from '../errors';
import type { Workspace } from '../package/workspace';
import type { Task } from '../task';
import type { CommandDefinition } from './command';
import { addContact } from './connectors/add-contact';
import { chooseTerminals } from './connectors/choose-terminals';
import { moveContact } from './connectors/move-contact';
import { removeContact } from './connectors/remove-contact';
import { setBridge } from './connectors/set-bridge';
import { setContactParts } from './connectors/set-contact-parts';
import { setInsert } from './connectors/set-insert';
import { deleteElements } from './delete';
import { createIndex, indexMember } from './documents/index-package';
import { newVersion } from './documents/new-version';
import { setTitleBlock } from './documents/set-title-block';
import { addAnchor } from './fields/add-anchor';
import { addElement } from './fields/add-element';
import { removeElement } from './fields/remove-element';
import { respellValues } from './fields/respell-values';
import { setField } from './fields/set-field';
import { setReferences } from './fields/set-references';
import { sortFields } from './fields/sort-fields';
import { arrange } from './geometry/arrange';
import { setBends } from './geometry/set-bends';
import { turnBranch } from './geometry/turn-branch';
import { recalculateDmuLength } from './lengths/recalculate-dmu-length';
import { setAverageAddOn } from './lengths/set-average-add-on';
import { setWireEnd } from './lengths/set-wire-end';
import { writeLengths } from './lengths/write-lengths';
import { addPart } from './parts/add-part';
import { reportAlteredAssemblies } from './parts/altered-assemblies';
import { replacePart } from './parts/replace/replace-part';
import { addDimension } from './placements/add-dimension';
import { linkPlacementPoint } from './placements/link-placement-point';
import { mendPath } from './placements/mend-path';
import { moveToNode } from './placements/move-to-node';
import { orderLayers } from './placements/order-layers';
import { placeFixing, placePart } from './placements/place-part';
import { placeProtection } from './placements/place-protection';
import { placeSeries } from './placements/place-series';
import { recalculateDimension } from './placements/recalculate-dimension';
import { setDefaultTolerances } from './placements/set-default-tolerances';
import { setDimension } from './placements/set-dimension';
import { unplace } from './placements/unplace';
import { rename } from './rename';
import { route } from './routes/route';
import { setRouting } from './routes/set-routing';
import { connectWires } from './splices/connect-wires';
import { convertToSplice } from './splices/convert-to-splice';
import { deleteSplice } from './splices/delete-splice';
import { disconnectWire } from './splices/disconnect-wire';
import { flipSplice } from './splices/flip-splice';
import { optimiseSplices } from './splices/optimise-splices';
import { placeSplice } from './splices/place-splice';
import { setWireSide } from './splices/set-wire-side';
import { addNode } from './topology/add-node';
import { addSegment } from './topology/add-segment';
import { copyBranch } from './topology/copy-branch';
import { joinSegments } from './topology/join-segments';
import { mergeNodes } from './topology/merge-nodes';
import { setSegmentLength } from './topology/set-segment-length';
import { splitSegment } from './topology/split-segment';
import { completeModules, joinModules, leaveModules } from './variants/membership';
import { enrolling } from './variants/new-parts';
import { separateContact } from './variants/separate-contacts';
import { importWires } from './wire-list/import-wires';
import { addWire } from './wires/add-wire';
import { defineWire } from './wires/define-wire';
import { linkWireRoot } from './wires/link-wire-root';
import { setSignal } from './wires/set-signal';
import { setWires } from './wires/set-wires';

// prettier-ignore
const LAYOUT_COMMANDS = {
  placeSplice: enrolling(placeSplice), flipSplice, setWireSide, connectWires, disconnectWire, deleteSplice,
  splitSegment, addNode, addSegment, setSegmentLength, joinSegments, mergeNodes, arrange, turnBranch, setBends,
  addPart: enrolling(addPart), placePart: enrolling(placePart), placeFixing: enrolling(placeFixing),
  placeSeries: enrolling(placeSeries), placeProtection: enrolling(placeProtection), orderLayers, unplace,
  addDimension, setDimension, setDefaultTolerances,
  defineWire, addWire, route, setRouting, writeLengths, setAverageAddOn, setWireEnd,
  rename, delete: deleteElements,
};

// prettier-ignore
const DEFINITIONS = {
  ...LAYOUT_COMMANDS,
  copyBranch,
  createIndex, indexMember,
  setField, setReferences, addElement, removeElement,
  setTitleBlock, newVersion,
  setSignal,
  addContact, moveContact, removeContact, setContactParts: enrolling(setContactParts), setBridge, setInsert: enrolling(setInsert),
  chooseTerminals,
  joinModules, leaveModules, completeModules, separateContact,
  moveToNode, mendPath, recalculateDimension, recalculateDmuLength, linkPlacementPoint,
  optimiseSplices, convertToSplice,
  importWires, setWires, replacePart,
  addAnchor, linkWireRoot, respellValues, sortFields,
};

/** Those that keep the harness's places, routes and lengths in step. */
export const LAYOUT_OPS = Object.keys(LAYOUT_COMMANDS);
export const OPS = Object.keys(DEFINITIONS);

/** The zod schema of each edit, by its `op`. */
export const EDIT_SCHEMAS: Record<string, z.ZodType> = Object.fromEntries(
  Object.entries(DEFINITIONS).map(([op, { schema }]) => [op, schema]),
);

export type Command = z.input<(typeof DEFINITIONS)[keyof typeof DEFINITIONS]['schema']>;

function parse(input: unknown): { definition: CommandDefinition<z.ZodType>; command: unknown } {
  const op = (input as { op?: unknown } | null)?.op;
  if (typeof op !== 'string' || !Object.hasOwn(DEFINITIONS, op)) {
    refuse(
      `${typeof op === 'string' ? `there is no edit "${op}"` : '"op" is missing'}; the edits are ${OPS.join(', ')}`,
    );
  }
  const definition: CommandDefinition<z.ZodType> = DEFINITIONS[op as keyof typeof DEFINITIONS];
  const result = definition.schema.safeParse(input);
  if (!result.success) {
    refuse(
      result.error.issues.map(({ path, message }) => (path.length ? `"${path.join('.')}": ` : '') + message).join('; '),
    );
  }
  return { definition, command: result.data };
}

const labelOf = (parsed: ReturnType<typeof parse>[]): string =>
  parsed.length === 1 ? parsed[0]!.definition.label : `${parsed.length} edits`;

/** Applies all of the commands as one undo step, or none. With a `title` they count as one edit. */
export function applyCommands(workspace: Workspace, inputs: readonly unknown[], title?: string): ChangeSet {
  const numbered = <T>(i: number, work: () => T): T =>
    inputs.length > 1 && !title ? withContext(`edit ${i + 1}`, work) : work();
  const parsed = inputs.map((input, i) => numbered(i, () => parse(input)));
  return workspace.transact(title ?? labelOf(parsed), (tx) => {
    parsed.forEach(({ definition, command }, i) => numbered(i, () => definition.run(tx, workspace, command)));
    reportAlteredAssemblies(tx);
  });
}

/** `applyCommands` with pauses; see `History.transactTask`. */
export function applyCommandsTask(
  workspace: Workspace,
  inputs: readonly Command[],
  title?: string,
  isCancelled?: () => boolean,
): Task<ChangeSet | undefined> {
  const parsed = inputs.map(parse);
  function* runAllTask(tx: Transaction): Task {
    for (const { definition, command } of parsed) {
      yield;
      if (definition.task) yield* definition.task(tx, workspace, command);
      else definition.run(tx, workspace, command);
    }
    reportAlteredAssemblies(tx);
  }
  return workspace.transactTask(title ?? labelOf(parsed), runAllTask, isCancelled);
}

/** Runs one command as part of a larger edit. */
export function runCommand(tx: Transaction, workspace: Workspace, input: unknown): void {
  const { definition, command } = parse(input);
  inWholeHarness(() => definition.run(tx, workspace, command));
}

/** What `read` finds once the command has run. Nothing stays changed, so it must return no elements. */
export function previewCommand<T>(workspace: Workspace, input: Command, read: (notices: string[]) => T): T {
  const tx = new Transaction();
  try {
    runCommand(tx, workspace, input);
    reportAlteredAssemblies(tx);
    return read(tx.notices);
  } finally {
    tx.rollBack();
  }
}
