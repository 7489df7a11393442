import type { Vec } from '../model/vec';
import type { Both } from './pairing';

export type ChangeKind = 'added' | 'removed' | 'changed';

/** `null` is a field that is not there. Lengths are in mm and areas in mm². */
export interface FieldChange {
  name: string;
  before: string | number | null;
  after: string | number | null;
  unit?: string;
}

/** One thing that an engineer thinks of, with all that differs in it. */
export interface Change {
  change: ChangeKind;
  /** Its VEC class, or "PackageMember". */
  type: string;
  /** In the engineer's word: "segment", "clip". */
  kind: string;
  /** The newer name, where it has two. */
  name: string;
  summary: string;
  fields: FieldChange[];
  /** Its path, where packages are compared. */
  member?: string;
  elements: Both<Vec<unknown> | undefined>;
  /** Whether it lies elsewhere on the harness. */
  isMoved: boolean;
}

export const valueWithUnit = (value: FieldChange['before'], unit?: string): string =>
  value === null ? 'none' : unit && typeof value === 'number' ? `${value} ${unit}` : String(value);

/** "400 → 425 mm" */
export const stepText = ({ before, after, unit }: FieldChange): string =>
  `${valueWithUnit(before, typeof after === 'number' ? undefined : unit)} → ${valueWithUnit(after, unit)}`;

/** "segment S3: 400 → 425 mm", "clip F1 moved 30 mm" */
export function sentenceOf({ change, kind, name, summary }: Change): string {
  const subject = `${kind} ${name}`.trim();
  if (change !== 'changed') return `${subject} ${change}${summary && `: ${summary}`}`;
  return `${subject}${/^(moved|renamed|re-|split|joined|flipped)/.test(summary) ? '' : ':'} ${summary}`;
}
