// What people call an element and its fields. XML ids are never used, since they differ between the files.
import { kindOf, partOf, type PartKind } from '../harness/parts/parts';
import { wireName } from '../harness/wires/wires';
import { present } from '../lists';
import { wordsOf } from '../model/value-text';
import { subjectField } from './classes';
import { recordOf } from './graph';
import type { GraphItem } from './item';

const PART_WORDS: Partial<Record<PartKind, string>> = { fixing: 'clip', other: 'part' };
// prettier-ignore
const CLASS_WORDS: Record<string, string> = {
  TopologyNode: 'node', TopologySegment: 'segment', WireElementReference: 'wire', DocumentVersion: 'document',
  PartVersion: 'part number', VecContent: 'file',
};
// prettier-ignore
const FIELD_WORDS: Record<string, string> = {
  Identification: 'Name', Part: 'Part number', DocumentVersion: 'Version', PartVersion: 'Version', ValueComponent: 'Value',
  EquippedCavityRef: 'Cavity', InBillOfMaterial: 'Content', SubComponent: 'Content', ConstrainedElements: 'Content',
};

export const uncapitalise = (words: string): string => words.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());

export function kindWord({ element, type }: GraphItem): string {
  const part = element.as('OccurrenceOrUsage');
  if (!part) return CLASS_WORDS[type] ?? uncapitalise(wordsOf(type));
  const isCable = part.children('Role').some((role) => role.rowsOf('WireElementReference').length > 1);
  return isCable ? 'cable' : (PART_WORDS[kindOf(part)] ?? kindOf(part));
}

/** The name that heads the item's own row. */
export function ownName(item: GraphItem): string {
  const wire = item.element.as('WireElementReference');
  if (wire && item.name) return wireName(wire);
  const subject = item.links.get(subjectField(item.element) ?? '')?.[0];
  return (
    item.name ?? (subject && (subject.name ?? recordOf(subject).name)) ?? (item.parent && ownName(item.parent)) ?? ''
  );
}

/** The name of a link's target. An item that is not a record is prefixed with its record's name. */
export function nameOf(item: GraphItem): string {
  const { element, type, name } = item;
  if (type === 'PartVersion') return present([name, item.values.get('PartVersion')?.[0]?.key]).join(' / ');
  const part = partOf(element);
  if (part && element.as('Role')) return part.name;
  if (item.isRecord) return ownName(item) || wordsOf(type);
  const own = name ?? [...item.links.values()].flat().find((target) => !target.isRecord)?.name;
  return present([ownName(recordOf(item)), own]).join(':');
}

/** What one ancestor adds to the label of a field, if anything. */
function ancestorWords(item: GraphItem, row: GraphItem): string | undefined {
  const { element, type, name, qualifier, field } = item;
  const space = /[23]D$/.exec(type)?.[0];
  if (type === 'WireLength' || type === 'SegmentLength') return `${qualifier} length`;
  if (type === 'Location') return field === 'StartLocation' ? 'Start' : field === 'EndLocation' ? 'End' : undefined;
  if (type === 'WireEnd') return `End ${name ?? element.as('WireEnd')!.text('PositionOnWire') ?? ''}`;
  if (type === 'ContactPoint') return 'Contact';
  if (space && subjectField(element)) return space;
  if (element.as('Role') ?? element.as('Placement') ?? /^(Path|Routing|\w+Mounting(Detail)?)$/.exec(type))
    return undefined;
  if (type === 'WireElementReference' && item.parent!.children.length === 1) return undefined;
  return present([wordsOf(type).replace(/ reference$/, ''), name === row.name ? undefined : (name ?? qualifier)]).join(
    ' ',
  );
}

/**
 * A field's label, such as "DMU length" or "Slot A, cavity 2, available". `row` is the item whose row shows the field.
 */
export function fieldWords(item: GraphItem, field: string, row: GraphItem): string {
  const ancestors: (string | undefined)[] = [];
  for (let at: GraphItem | undefined = item; at && at !== row; at = at.isRecord ? undefined : at.parent)
    ancestors.unshift(ancestorWords(at, row));
  const path = present(ancestors);
  const isItsValue = item !== row && /^(Length|LengthValue|)$/.test(field) && path.length > 0;
  const known = Object.hasOwn(FIELD_WORDS, field) ? FIELD_WORDS[field] : undefined;
  let last = known ?? (/[{@]/.test(field) ? field : wordsOf(field || item.type));
  if (item.type === 'Path' && field === 'Segment') last = item.parent!.type === 'Routing' ? 'Route' : 'Path';
  if (field === 'Identification' && item !== row && !ancestors.at(-1)) last = `${wordsOf(item.type)} name`;
  const words = isItsValue ? path : [...path, last];
  return words
    .map((each, i) => (i > 0 ? uncapitalise(each) : each).trim())
    .join(', ')
    .replace(/^([23]D|Start|End), /, '$1 ');
}
