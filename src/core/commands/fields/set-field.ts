import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { readSplice } from '../../harness/splices/splices';
import { governingLength, segmentLengthMm } from '../../harness/topology/topology';
import { ownsId } from '../../model/address';
import { parseNumber } from '../../model/numbers';
import { mmPer, roundOff } from '../../model/units';
import { textsOf } from '../../model/value-text';
import type { Vec } from '../../model/vec';
import { IDENTITY } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { defineCommand, length, member, name } from '../command';
import { setDocumentIdentity } from '../documents/identity';
import { PART_IDENTITY, setPartIdentity } from '../parts/identity';
import { rename } from '../rename';
import { checkOffset, scopeOf } from '../resolve';
import { setSegmentLength } from '../topology/set-segment-length';
import { withConsequences } from './consequences';
import { checkCount, checkedValue } from './constraints';
import { fieldNamed, resolveAny } from './lookup';

export const scalar = z.union([z.string(), z.number(), z.boolean()]);

/**
 * Changes a document's or a part's identity in all files of the package, so that their references stay valid. Returns
 * false for any other field.
 */
function trySetIdentity(
  tx: Transaction,
  workspace: Workspace,
  element: Vec<unknown>,
  field: string,
  text: string,
): boolean {
  const [document, version] = [element.as('DocumentVersion'), element.as('PartVersion')];
  const partField = PART_IDENTITY.find((each) => each === field);
  if (document && IDENTITY.some((each) => each === field))
    setDocumentIdentity(tx, workspace, document, { [field]: text });
  else if (version && partField) setPartIdentity(tx, workspace, version, partField, text);
  else return false;
  return true;
}

/** Hands the edit to `rename` or `setSegmentLength`, where one of them is made for it. Returns whether it did. */
function tryDedicatedCommand(
  tx: Transaction,
  workspace: Workspace,
  element: Vec<unknown>,
  field: string,
  text: string,
): boolean {
  const member = workspace.pathOf(element.file);
  const part = element.as('OccurrenceOrUsage');
  if (field === 'Identification' && text && part && readSplice(part) && ownsId(part)) {
    rename.run(tx, workspace, { op: 'rename', element: part.id, name: text, member });
    return true;
  }
  const [amount, factor] = [parseNumber(text), mmPer(element.as('NumericalValue')?.ref('UnitComponent'))];
  if (field !== 'ValueComponent' || amount === undefined || factor === undefined) return false;
  const lengthMm = roundOff(amount * factor);
  const locatedOn = element.parent?.as('SegmentLocation')?.ref('ReferencedSegment')?.as('TopologySegment');
  if (locatedOn && segmentLengthMm(locatedOn) !== undefined) checkOffset(locatedOn, lengthMm);
  const segment = element.closest('TopologySegment');
  if (!segment || governingLength(segment) !== element || !ownsId(segment)) return false;
  if (!length.safeParse(lengthMm).success) refuse('a segment must be from 0.001 mm to 1000 km long');
  setSegmentLength.run(tx, workspace, { op: 'setSegmentLength', segment: segment.id, lengthMm, member });
  return true;
}

export const setField = defineCommand({
  schema: z.strictObject({
    op: z.literal('setField'),
    element: name,
    field: z.string(),
    value: z.union([scalar, z.array(scalar), z.null()], 'expected a value, a list of values, or null'),
    member,
  }),
  label: 'Set value',
  run(tx, workspace, command) {
    const element = resolveAny(scopeOf(workspace, command.member), command.element, (e) => e.supports(command.field));
    const field = fieldNamed(element.vecClass, command.field, 'value');
    const old = textsOf(element, field.name);
    // A fault that the file already has must not stand in the way of editing the values beside it.
    const texts = [command.value ?? []]
      .flat()
      .map((value) => (old.includes(String(value)) ? String(value) : checkedValue(element.file.schema, field, value)));
    if (texts.length === old.length && texts.every((text, i) => text === old[i])) return;
    checkCount(field, texts.length, old.length);
    if (field.name === 'VecVersion')
      refuse('the version decides the schema of the whole file, and is not a value to set');
    const [text] = texts;
    if (text !== undefined && texts.length === 1) {
      if (old.length <= 1 && trySetIdentity(tx, workspace, element, field.name, text)) return;
      if (old.length === 1 && tryDedicatedCommand(tx, workspace, element, field.name, text)) return;
    }
    withConsequences(tx, element, field.name, () => tx.setTexts(element, field.name, texts));
  },
});
