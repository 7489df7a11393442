// The rows of the problems panel: a heading for each rule and severity, followed by its findings if it is open.
import type { Finding, Rule } from '../../../core/checks/rule';
import { groupBy } from '../../../core/lists';
import type { Severity } from '../../../core/results';

export const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export interface ProblemRow {
  key: string;
  rule: Rule;
  severity: Severity;
  /** Absent on a group's heading. */
  finding?: Finding;
  count: number;
  repairable: number;
  isOpen: boolean;
}

/** A group with up to this many findings is open at first. */
const MAX_INITIALLY_OPEN = 3;

/** `toggled` says, for each group that the user has opened or closed, whether it is open. */
export function problemRows(findings: readonly Finding[], toggled: ReadonlyMap<string, boolean>): ProblemRow[] {
  const groups = [...groupBy(findings, ({ rule, severity }) => `${rule.name} ${severity}`)];
  groups.sort(([, [a]], [, [b]]) => SEVERITIES.indexOf(a!.severity) - SEVERITIES.indexOf(b!.severity));
  return groups.flatMap(([key, group]): ProblemRow[] => {
    const { rule, severity } = group[0]!;
    const isOpen = toggled.get(key) ?? group.length <= MAX_INITIALLY_OPEN;
    const heading = {
      key,
      rule,
      severity,
      isOpen,
      count: group.length,
      repairable: group.filter((each) => each.repair).length,
    };
    return [heading, ...(isOpen ? group.map((finding) => ({ ...heading, finding })) : [])];
  });
}
