// The problems panel's lines: one for each rule and severity, with its findings below where it is open.
import type { Finding, Rule, Severity } from '../../../core/checks/rule';
import { groupBy } from '../../../core/lists';

export const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export interface Row {
  key: string;
  rule: Rule;
  severity: Severity;
  /** Absent on a group's heading. */
  finding?: Finding;
  count: number;
  repairable: number;
  isOpen: boolean;
}

/** A group this small is open at first. */
const FEW = 3;

/** `toggled` has the groups that the user opened or closed. */
export function rowsOf(findings: readonly Finding[], toggled: ReadonlyMap<string, boolean>): Row[] {
  const groups = [...groupBy(findings, ({ rule, severity }) => `${rule.name} ${severity}`)];
  groups.sort(([, [a]], [, [b]]) => SEVERITIES.indexOf(a!.severity) - SEVERITIES.indexOf(b!.severity));
  return groups.flatMap(([key, own]): Row[] => {
    const { rule, severity } = own[0]!;
    const isOpen = toggled.get(key) ?? own.length <= FEW;
    const heading = {
      key,
      rule,
      severity,
      isOpen,
      count: own.length,
      repairable: own.filter((each) => each.repair).length,
    };
    return [heading, ...(isOpen ? own.map((finding) => ({ ...heading, finding })) : [])];
  });
}
