// Runs the rules, and their repairs. The window and the command line both come through here.
import { runCommand, type Command } from '../commands';
import type { ChangeSet } from '../document/history';
import type { Transaction } from '../document/transaction';
import { inWholeHarness } from '../harness/variants/presence';
import { present } from '../lists';
import type { Workspace } from '../package/workspace';
import { runTask, type Task } from '../task';
import { COMPLIANCE_RULES } from './compliance';
import { ENGINEERING_RULES } from './engineering';
import { PACKAGING_RULES } from './packaging';
import type { Context, Finding, Limits, PAUSE, Problem, Rule, Severity } from './rule';
import { STRUCTURE_RULES } from './structure';

export const RULE_GROUPS = {
  Structure: STRUCTURE_RULES,
  Compliance: COMPLIANCE_RULES,
  'Placement, routing, splices and wires': ENGINEERING_RULES,
  Packages: PACKAGING_RULES,
};
export const RULES: Rule[] = Object.values(RULE_GROUPS).flat();

function* problemsOf(rule: Rule, context: Context): Generator<Problem | typeof PAUSE> {
  const { workspace } = context;
  for (const file of present([...workspace.files, rule.coversIndex ? workspace.indexMember?.file : undefined])) {
    yield* rule.prepare?.(file) ?? [];
    yield* rule.inFile?.(file, context) ?? [];
  }
  yield* (workspace.isPackage && rule.inPackage?.(context)) || [];
}

/** The workspace must not be edited between its steps. */
export function* findingSteps(rule: Rule, context: Context): Task<Finding[]> {
  const [problems, findings] = [problemsOf(rule, context), [] as Finding[]];
  const next = () => problems.next();
  for (let step = inWholeHarness(next); !step.done; step = inWholeHarness(next)) {
    if (step.value) findings.push({ ...step.value, rule, severity: step.value.severity ?? rule.severity });
    yield;
  }
  return findings;
}

export function findingsOf(rule: Rule, context: Context): Finding[] {
  return runTask(findingSteps(rule, context));
}

export function check(workspace: Workspace, limits: Limits = {}): Finding[] {
  return RULES.flatMap((rule) => findingsOf(rule, { workspace, limits }));
}

export interface FindingRow {
  rule: string;
  severity: Severity;
  id: string | null;
  /** In the file as it was opened. A converted KBL file and a new element have none. */
  line: number | null;
  message: string;
  member: string | null;
  repairable: boolean;
}

export function rowOf(workspace: Workspace, finding: Finding): FindingRow {
  const { rule, severity, element, row, message } = finding;
  const path = finding.member ?? (element && workspace.pathOf(element.file));
  const isConverted = !!path && !!workspace.member(path)?.imported;
  const line = isConverted ? undefined : (finding.line ?? element?.file.tree.line(row ?? element.row));
  return {
    rule: rule.name,
    severity,
    id: element?.id || null,
    line: line ?? null,
    message,
    member: path ?? null,
    repairable: !!finding.repair,
  };
}

export function repairOf(workspace: Workspace, { repair, element }: Finding): Command | undefined {
  return repair && element ? Object.assign({ member: workspace.pathOf(element.file) }, repair) : repair;
}

type Repairs = ChangeSet & { repaired: Map<Rule, number> };

/** One undo step, or with `isCancelled` none. Each rule looks at the file as the rules before it have left it. */
export function* repairSteps(context: Context, rules = RULES, isCancelled?: () => boolean): Task<Repairs | undefined> {
  const { workspace } = context;
  const repaired = new Map<Rule, number>();
  function* work(tx: Transaction): Task {
    for (const rule of rules.filter(({ repair }) => repair)) {
      const findings = (yield* findingSteps(rule, context)).filter(({ repair }) => repair);
      for (const finding of findings) {
        // One repair may take away what another was for.
        if (finding.element?.exists !== false) runCommand(tx, workspace, repairOf(workspace, finding));
        yield;
      }
      if (findings.length > 0) repaired.set(rule, findings.length);
    }
  }
  const label = (rules.length === 1 && rules[0]!.repair) || 'Repair all';
  const change = yield* workspace.history.transacting(label, work, isCancelled);
  return change && { ...change, repaired };
}

export const repairAll = (context: Context, rules = RULES): Repairs => runTask(repairSteps(context, rules))!;
