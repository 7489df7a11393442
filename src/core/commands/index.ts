// Commands are JSON values. The window and the command line both come through here.
import type * as z from 'zod';
import type { ChangeSet } from '../document/history';
import { Transaction } from '../document/transaction';
import { refuse, within } from '../errors';
import { inWholeHarness } from '../model/whole-harness';
import type { Workspace } from '../package/workspace';
import type { Steps } from '../steps';
import { addDimension } from './add-dimension';
import { addNode } from './add-node';
import { addPart } from './add-part';
import { addSegment } from './add-segment';
import { addWire } from './add-wire';
import { arrange } from './arrange';
import type { Definition } from './command';
import { connectWires } from './connect-wires';
import { addContact } from './contacts/add-contact';
import { moveContact } from './contacts/move-contact';
import { removeContact } from './contacts/remove-contact';
import { setBridge } from './contacts/set-bridge';
import { setContactParts } from './contacts/set-contact-parts';
import { setInsert } from './contacts/set-insert';
import { defineWire } from './define-wire';
import { deleteElements } from './delete';
import { deleteSplice } from './delete-splice';
import { disconnectWire } from './disconnect-wire';
import { newVersion } from './documents/new-version';
import { setTitleBlock } from './documents/set-title-block';
import { addElement } from './fields/add-element';
import { removeElement } from './fields/remove-element';
import { setField } from './fields/set-field';
import { setReferences } from './fields/set-references';
import { flipSplice } from './flip-splice';
import { createIndex, indexMember } from './index-package';
import { joinSegments } from './join-segments';
import { setAverageAddOn } from './lengths/set-average-add-on';
import { setWireEnd } from './lengths/set-wire-end';
import { writeLengths } from './lengths/write-lengths';
import { mergeNodes } from './merge-nodes';
import { joinModules, leaveModules } from './modules/membership';
import { optimiseSplices } from './optimiser/optimise-splices';
import { orderLayers } from './order-layers';
import { placeFixing, placePart } from './place-part';
import { placeProtection } from './place-protection';
import { placeSeries } from './place-series';
import { placeSplice } from './place-splice';
import { rename } from './rename';
import { linkPlacementPoint } from './repairs/link-placement-point';
import { mendPath } from './repairs/mend-path';
import { moveToNode } from './repairs/move-to-node';
import { recalculateDimension } from './repairs/recalculate-dimension';
import { recalculateDmuLength } from './repairs/recalculate-dmu-length';
import { route } from './route';
import { setDefaultTolerances } from './set-default-tolerances';
import { setDimension } from './set-dimension';
import { setRouting } from './set-routing';
import { setSegmentLength } from './set-segment-length';
import { setWireSide } from './set-wire-side';
import { splitSegment } from './split-segment';
import { addAnchor } from './structure/add-anchor';
import { linkWireRoot } from './structure/link-wire-root';
import { respellValues } from './structure/respell-values';
import { sortFields } from './structure/sort-fields';
import { turnBranch } from './turn-branch';
import { unplace } from './unplace';

// prettier-ignore
const LAYOUT_COMMANDS = {
  placeSplice, flipSplice, setWireSide, connectWires, disconnectWire, deleteSplice,
  splitSegment, addNode, addSegment, setSegmentLength, joinSegments, mergeNodes, arrange, turnBranch,
  addPart, placePart, placeFixing, placeSeries, placeProtection, orderLayers, unplace,
  addDimension, setDimension, setDefaultTolerances,
  defineWire, addWire, route, setRouting, writeLengths, setAverageAddOn, setWireEnd,
  rename, delete: deleteElements,
};

// prettier-ignore
const DEFINITIONS = {
  ...LAYOUT_COMMANDS,
  createIndex, indexMember,
  setField, setReferences, addElement, removeElement,
  setTitleBlock, newVersion,
  addContact, moveContact, removeContact, setContactParts, setBridge, setInsert,
  joinModules, leaveModules,
  moveToNode, mendPath, recalculateDimension, recalculateDmuLength, linkPlacementPoint,
  optimiseSplices,
  addAnchor, linkWireRoot, respellValues, sortFields,
};

/** Those that keep the harness's places, routes and lengths in step. */
export const LAYOUT_OPS = Object.keys(LAYOUT_COMMANDS);
export const OPS = Object.keys(DEFINITIONS);

export type Command = z.input<(typeof DEFINITIONS)[keyof typeof DEFINITIONS]['schema']>;

function parse(input: unknown): { definition: Definition<z.ZodType>; command: unknown } {
  const op = (input as { op?: unknown } | null)?.op;
  if (typeof op !== 'string' || !Object.hasOwn(DEFINITIONS, op)) {
    refuse(
      `${typeof op === 'string' ? `there is no edit "${op}"` : '"op" is missing'}; the edits are ${OPS.join(', ')}`,
    );
  }
  const definition: Definition<z.ZodType> = DEFINITIONS[op as keyof typeof DEFINITIONS];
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
    inputs.length > 1 && !title ? within(`edit ${i + 1}`, work) : work();
  const parsed = inputs.map((input, i) => numbered(i, () => parse(input)));
  return workspace.history.transact(title ?? labelOf(parsed), (tx) => {
    parsed.forEach(({ definition, command }, i) => numbered(i, () => definition.run(tx, workspace, command)));
  });
}

/** `applyCommands` with pauses; see `History.transacting`. */
export function applyingCommands(
  workspace: Workspace,
  inputs: readonly Command[],
  title?: string,
  isCancelled?: () => boolean,
): Steps<ChangeSet | undefined> {
  const parsed = inputs.map(parse);
  function* work(tx: Transaction): Steps {
    for (const { definition, command } of parsed) {
      yield;
      if (definition.steps) yield* definition.steps(tx, workspace, command);
      else definition.run(tx, workspace, command);
    }
  }
  return workspace.history.transacting(title ?? labelOf(parsed), work, isCancelled);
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
    return read(tx.notices);
  } finally {
    tx.rollBack();
  }
}
