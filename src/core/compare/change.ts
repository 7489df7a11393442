import type { Vec } from '../model/vec';
import type { ChangeKind, FieldChange } from '../results';

/** One thing in the harness, such as a wire or a clip, with everything that differs in it. */
export interface Change {
  change: ChangeKind;
  /** The VEC class, or "PackageMember". */
  type: string;
  /** The engineer's word for the thing, such as "segment" or "clip". */
  kind: string;
  /** If the thing was renamed, this is its new name. */
  name: string;
  summary: string;
  fields: FieldChange[];
  /** The path of the package member. It is set only when packages are compared. */
  member?: string;
  elements: BeforeAfter<Vec<unknown> | undefined>;
  /** Whether the thing has a different place or route on the harness. */
  isMoved: boolean;
}

export const valueWithUnit = (value: FieldChange['before'], unit?: string): string =>
  value === null ? 'none' : unit && typeof value === 'number' ? `${value} ${unit}` : String(value);

/** Gives a text such as "400 → 425 mm". */
export const beforeAfterText = ({ before, after, unit }: FieldChange): string =>
  `${valueWithUnit(before, typeof after === 'number' ? undefined : unit)} → ${valueWithUnit(after, unit)}`;

/** Gives a text such as "segment S3: 400 → 425 mm" or "clip F1 moved 30 mm". */
export function sentenceOf({
  change,
  kind,
  name,
  summary,
}: Pick<Change, 'change' | 'kind' | 'name' | 'summary'>): string {
  const subject = `${kind} ${name}`.trim();
  if (change !== 'changed') return `${subject} ${change}${summary && `: ${summary}`}`;
  return `${subject}${/^(moved|renamed|re-|split|joined|flipped)/.test(summary) ? '' : ':'} ${summary}`;
}

/** Gives a text such as "2 added, 1 changed". */
export function tallyOf(changes: readonly Pick<Change, 'change'>[]): string {
  const counts = (['added', 'removed', 'changed'] as const).map(
    (kind) => [changes.filter(({ change }) => change === kind).length, kind] as const,
  );
  return counts.flatMap(([count, kind]) => (count > 0 ? `${count} ${kind}` : [])).join(', ') || 'No changes';
}

export type ComparedSide = 0 | 1;
export type BeforeAfter<T> = [before: T, after: T];
export const both = <T>(make: (side: ComparedSide) => T): BeforeAfter<T> => [make(0), make(1)];
export const mapBoth = <T, R>([before, after]: BeforeAfter<T>, map: (value: T) => R): BeforeAfter<R> => [
  map(before),
  map(after),
];
