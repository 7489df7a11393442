// Summarises the fields of a row in one line.
import type { FieldChange, ChangeKind } from '../results';
import { beforeAfterText, valueWithUnit } from './change';
import { uncapitalise } from './naming';
import { movedText, roundedField } from './rounding';

/** A field, with what the summary needs to know of it. */
export interface FieldEntry extends FieldChange {
  /**
   * Whether the change follows from another, or is bookkeeping. The summary mentions it only if there is nothing else.
   */
  isMinor?: boolean;
  movedMm?: number;
}

const PLACE = /^(Start |End )?place$/i;
const SEGMENT_LENGTH = /^(Designed |Adapted )?length$/i;
const GEOMETRY = /^([23]D) /;
/** The fields that summarise something that was added or removed. */
const KEY_FIELDS =
  /^(Part number|Place|(Start|End) place|From|To|(.+ w|W)ires|(Designed|Adapted) length|Nodes|Value|Pieces)$/;
const MAX_LENGTH = 90;

export const isMove = ({ name }: FieldEntry): boolean => PLACE.test(name) || /^(Route|Path|From|To)$/.test(name);

const truncate = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

function placePhrase(entry: FieldEntry): string {
  const which = entry.name.slice(0, -'place'.length).toLowerCase();
  if (entry.before === null) return `${which}placed at ${entry.after}`;
  if (entry.after === null) return `${which}no longer placed at ${entry.before}`;
  const { movedMm } = entry;
  return movedMm ? `${which}moved ${movedText(movedMm)}` : `${which}moved from ${entry.before} to ${entry.after}`;
}

function phraseOf(entry: FieldEntry, kind: string): string {
  const { name, before, after } = entry;
  const space = GEOMETRY.exec(name)?.[1];
  if (space)
    return `${space} ${kind === 'segment' ? 'course' : 'position'} ${before === null ? 'added' : after === null ? 'removed' : 'changed'}`;
  if (name === 'Name' && before !== null && after !== null) return `renamed from ${before}`;
  if (PLACE.test(name)) return placePhrase(entry);
  if (name === 'Pieces') return String(after).includes('), ') ? `split into ${after}` : `joined from ${before}`;
  if (name === 'Sides') return 'flipped';
  if (name === 'Route') return before === null ? 'routed' : after === null ? 'route removed' : 're-routed';
  if (name === 'From' || name === 'To')
    return before === null
      ? `connected to ${after}`
      : after === null
        ? `disconnected from ${before}`
        : `re-pinned ${beforeAfterText(entry)}`;
  if (kind === 'segment' && SEGMENT_LENGTH.test(name) && before !== null && after !== null)
    return beforeAfterText(entry);
  return `${uncapitalise(name)} ${truncate(beforeAfterText(entry))}`;
}

function oneSidedPhrase({ name, before, after, unit }: FieldEntry): string {
  const value = truncate(valueWithUnit(before ?? after, unit));
  if (name === 'Part number' || name === 'Value' || SEGMENT_LENGTH.test(name)) return value;
  if (name === 'Pieces') return `${before} → ${after}`;
  const lead = { Place: 'at', 'Start place': 'from', 'End place': 'to', Nodes: 'between' }[name];
  return `${lead ?? uncapitalise(name)} ${value}`;
}

export function summaryOf(change: ChangeKind, kind: string, entries: readonly FieldEntry[]): string {
  if (change !== 'changed') {
    const keyEntries = entries.filter(({ name, isMinor }) => !isMinor && KEY_FIELDS.test(name));
    return [...new Set(keyEntries.map(roundedField).map(oneSidedPhrase))].slice(0, 6).join('; ');
  }
  const major = entries.filter(({ isMinor, name }) => !isMinor && !GEOMETRY.test(name));
  const phrases = new Set((major.length > 0 ? major : entries).map((entry) => phraseOf(roundedField(entry), kind)));
  // A protection whose ends go the same distance has moved as a whole.
  const [start, end] = ['Start place', 'End place'].map((name) => major.find((entry) => entry.name === name));
  const isShifted = start?.movedMm && end?.movedMm && Math.abs(start.movedMm - end.movedMm) < 0.001;
  const isSwapped = start && end && start.before === end.after && start.after === end.before;
  const merged = [...phrases].map((phrase) => {
    if (isSwapped) return phrase.replace(/^(start|end) moved.*/s, 'start and end swapped');
    return isShifted ? phrase.replace(/^(start|end) moved/, 'both ends moved') : phrase;
  });
  const distinct = [...new Set(merged)];
  return distinct.length > 5
    ? `${distinct.slice(0, 4).join('; ')}; and ${distinct.length - 4} more`
    : distinct.join('; ');
}
