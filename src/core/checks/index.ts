// Runs the rules and their repairs, for both the window and the command line.
import { runCommand, type Command } from '../commands';
import type { ChangeSet } from '../document/history';
import type { Transaction } from '../document/transaction';
import { inWholeHarness } from '../harness/variants/presence';
import { present } from '../lists';
import { withAliases } from '../model/names';
import type { Workspace } from '../package/workspace';
import type { FindingRow } from '../results';
import { blocking, runTask, type Task } from '../task';
import { COMPLIANCE_RULES } from './compliance';
import { ENGINEERING_RULES } from './engineering';
import { PACKAGING_RULES } from './packaging';
import type { CheckContext, Finding, Limits, PAUSE, Problem, Rule } from './rule';
import { STRUCTURE_RULES } from './structure';

export const RULE_GROUPS = {
  Structure: STRUCTURE_RULES,
  Compliance: COMPLIANCE_RULES,
  'Placement, routing, splices and wires': ENGINEERING_RULES,
  Packages: PACKAGING_RULES,
};
export const RULES: Rule[] = Object.values(RULE_GROUPS).flat();

function* problemsOf(rule: Rule, context: CheckContext): Generator<Problem | typeof PAUSE> {
  const { workspace } = context;
  for (const file of present([...workspace.files, rule.coversIndex ? workspace.indexMember?.file : undefined])) {
    yield* rule.prepareTask?.(file) ?? [];
    yield* rule.inFile?.(file, context) ?? [];
  }
  yield* (workspace.isPackage && rule.inPackage?.(context)) || [];
}

/** The workspace must not be edited while the task is paused. */
export function* runRuleTask(rule: Rule, context: CheckContext): Task<Finding[]> {
  const [problems, findings] = [problemsOf(rule, context), [] as Finding[]];
  const next = () => problems.next();
  for (let result = inWholeHarness(next); !result.done; result = inWholeHarness(next)) {
    const problem = result.value;
    if (problem) {
      const message = withAliases(problem.message, problem.element ? [problem.element.file] : []);
      findings.push({ ...problem, message, rule, severity: problem.severity ?? rule.severity });
    }
    yield;
  }
  return findings;
}

export const runRule = blocking(runRuleTask);

export function check(workspace: Workspace, limits: Limits = {}): Finding[] {
  return RULES.flatMap((rule) => runRule(rule, { workspace, limits }));
}

export function findingRowOf(workspace: Workspace, finding: Finding): FindingRow {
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
    repairable: !!finding.repair && !rule.isGuess,
  };
}

/** The finding's repair, aimed at the package member that holds its element. */
export function repairOf(workspace: Workspace, { repair, element }: Finding): Command | undefined {
  return repair && element ? Object.assign({ member: workspace.pathOf(element.file) }, repair) : repair;
}

type Repairs = ChangeSet & { repaired: Map<Rule, number> };

/**
 * Makes all repairs as one undo step, or none if it is cancelled. Each rule checks the file as the repairs before it
 * have left it.
 */
export function* repairAllTask(
  context: CheckContext,
  rules = RULES,
  isCancelled?: () => boolean,
): Task<Repairs | undefined> {
  const { workspace } = context;
  const repaired = new Map<Rule, number>();
  function* repairTask(tx: Transaction): Task {
    for (const rule of rules.filter(({ repair, isGuess }) => repair && (!isGuess || rules.length === 1))) {
      const findings = (yield* runRuleTask(rule, context)).filter(({ repair }) => repair);
      for (const finding of findings) {
        // An earlier repair may have removed this finding's element.
        if (finding.element?.exists !== false) runCommand(tx, workspace, repairOf(workspace, finding));
        yield;
      }
      if (findings.length > 0) repaired.set(rule, findings.length);
    }
  }
  const label = (rules.length === 1 && rules[0]!.repair) || 'Repair all';
  const change = yield* workspace.transactTask(label, repairTask, isCancelled);
  return change && { ...change, repaired };
}

export const repairAll = (context: CheckContext, rules = RULES): Repairs => runTask(repairAllTask(context, rules))!;
