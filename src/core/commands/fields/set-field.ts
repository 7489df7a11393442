import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { readSplice } from '../../harness/splices/splices';
import { governingLength, segmentLengthMm } from '../../harness/topology/topology';
import { ownsId } from '../../model/address';
import { parseNumber } from '../../model/numbers';
import { mmPer, tidy } from '../../model/units';
import { textsOf } from '../../model/value-text';
import type { Vec } from '../../model/vec';
import { IDENTITY } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { defineCommand, length, member, name } from '../command';
import { setIdentity } from '../documents/identity';
import { PART_IDENTITY, setPartIdentity } from '../parts/identity';
import { rename } from '../rename';
import { checkOffset, scopeOf } from '../resolve';
import { setSegmentLength } from '../topology/set-segment-length';
import { withConsequences } from './consequences';
import { checkCount, checkedValue } from './constraints';
import { fieldNamed, resolveAny } from './lookup';

export const scalar = z.union([z.string(), z.number(), z.boolean()]);

/** What names a document or a part in the package's other files must go on naming it. */
function identify(tx: Transaction, workspace: Workspace, element: Vec<unknown>, field: string, text: string): boolean {
  const [document, version] = [element.as('DocumentVersion'), element.as('PartVersion')];
  const partField = PART_IDENTITY.find((each) => each === field);
  if (document && IDENTITY.some((each) => each === field)) setIdentity(tx, workspace, document, { [field]: text });
  else if (version && partField) setPartIdentity(tx, workspace, version, partField, text);
  else return false;
  return true;
}

/** Hands the edit to the command that is made for it, where there is one. */
function delegate(tx: Transaction, workspace: Workspace, element: Vec<unknown>, field: string, text: string): boolean {
  const member = workspace.pathOf(element.file);
  const part = element.as('OccurrenceOrUsage');
  if (field === 'Identification' && text && part && readSplice(part) && ownsId(part)) {
    rename.run(tx, workspace, { op: 'rename', element: part.id, name: text, member });
    return true;
  }
  const [amount, factor] = [parseNumber(text), mmPer(element.as('NumericalValue')?.ref('UnitComponent'))];
  if (field !== 'ValueComponent' || amount === undefined || factor === undefined) return false;
  const lengthMm = tidy(amount * factor);
  const host = element.parent?.as('SegmentLocation')?.ref('ReferencedSegment')?.as('TopologySegment');
  if (host && segmentLengthMm(host) !== undefined) checkOffset(host, lengthMm);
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
    if (texts.length === 1 && old.length <= 1 && identify(tx, workspace, element, field.name, texts[0]!)) return;
    if (texts.length === 1 && old.length === 1 && delegate(tx, workspace, element, field.name, texts[0]!)) return;
    withConsequences(tx, element, field.name, () => tx.setTexts(element, field.name, texts));
  },
});
