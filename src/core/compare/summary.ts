// A row's fields in one line.
import { mm } from '../wording';
import { stepText, valueWithUnit, type ChangeKind, type FieldChange } from './change';
import { uncapitalised } from './naming';

/** A field, with what the summary needs to know of it. */
export interface Entry extends FieldChange {
  /** It follows from another change, or is bookkeeping: told only where nothing else is. */
  isMinor?: boolean;
  movedMm?: number;
}

const PLACE = /^(Start |End )?place$/i;
const SEGMENT_LENGTH = /^(Designed |Adapted )?length$/i;
const GEOMETRY = /^([23]D) /;
const TELLING =
  /^(Part number|Place|(Start|End) place|From|To|(.+ w|W)ires|(Designed|Adapted) length|Nodes|Value|Pieces)$/;
const LONGEST = 90;

export const isMove = ({ name }: Entry): boolean => PLACE.test(name) || /^(Route|Path|From|To)$/.test(name);

const short = (text: string): string => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);

function placePhrase(entry: Entry): string {
  const which = entry.name.slice(0, -'place'.length).toLowerCase();
  if (entry.before === null) return `${which}placed at ${entry.after}`;
  if (entry.after === null) return `${which}no longer placed at ${entry.before}`;
  const { movedMm } = entry;
  return movedMm ? `${which}moved ${mm(movedMm, 3)}` : `${which}moved from ${entry.before} to ${entry.after}`;
}

function phraseOf(entry: Entry, kind: string): string {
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
        : `re-pinned ${stepText(entry)}`;
  if (kind === 'segment' && SEGMENT_LENGTH.test(name) && before !== null && after !== null) return stepText(entry);
  return `${uncapitalised(name)} ${short(stepText(entry))}`;
}

function statementOf({ name, before, after, unit }: Entry): string {
  const value = short(valueWithUnit(before ?? after, unit));
  if (name === 'Part number' || name === 'Value' || SEGMENT_LENGTH.test(name)) return value;
  if (name === 'Pieces') return `${before} → ${after}`;
  const lead = { Place: 'at', 'Start place': 'from', 'End place': 'to', Nodes: 'between' }[name];
  return `${lead ?? uncapitalised(name)} ${value}`;
}

export function summaryOf(change: ChangeKind, kind: string, entries: readonly Entry[]): string {
  if (change !== 'changed') {
    const telling = entries.filter(({ name, isMinor }) => !isMinor && TELLING.test(name));
    return [...new Set(telling.map(statementOf))].slice(0, 6).join('; ');
  }
  const major = entries.filter(({ isMinor, name }) => !isMinor && !GEOMETRY.test(name));
  const phrases = new Set((major.length > 0 ? major : entries).map((entry) => phraseOf(entry, kind)));
  // A protection whose ends go the same distance has moved as a whole.
  const [start, end] = ['Start place', 'End place'].map((name) => major.find((entry) => entry.name === name));
  const isShifted = start?.movedMm && end?.movedMm && Math.abs(start.movedMm - end.movedMm) < 0.001;
  const isTurned = start && end && start.before === end.after && start.after === end.before;
  const told = [...phrases].map((phrase) => {
    if (isTurned) return phrase.replace(/^(start|end) moved.*/s, 'start and end swapped');
    return isShifted ? phrase.replace(/^(start|end) moved/, 'both ends moved') : phrase;
  });
  const distinct = [...new Set(told)];
  return distinct.length > 5
    ? `${distinct.slice(0, 4).join('; ')}; and ${distinct.length - 4} more`
    : distinct.join('; ');
}
