import { runRule, repairOf } from '../../src/core/checks';
import { ENGINEERING_RULES } from '../../src/core/checks/engineering';
import { edit, open } from './editing';
import { harnessXml } from './fixtures/fixture';

const opened = (source) => open(source.segments ? harnessXml(source) : source);
const ruleNamed = (name) => ENGINEERING_RULES.find((rule) => rule.name === name);

/** What one rule finds, each as "severity: message". */
export function found(name, source, limits = {}) {
  const findings = runRule(ruleNamed(name), { workspace: opened(source), limits });
  return findings.map(({ severity, message }) => `${severity}: ${message}`);
}

export function repairsOf(name, source) {
  const workspace = opened(source);
  return runRule(ruleNamed(name), { workspace, limits: {} }).flatMap((each) => repairOf(workspace, each) ?? []);
}

export const repaired = (name, source) => edit(source, ...repairsOf(name, source));

export const engineeringFindings = (workspace) =>
  ENGINEERING_RULES.flatMap((rule) => runRule(rule, { workspace, limits: {} }));

export const engineeringErrors = (workspace) =>
  engineeringFindings(workspace)
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
