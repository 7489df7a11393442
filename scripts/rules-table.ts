// Rewrites the table of rules in docs/checks.md: `npm run rules`.
import { readFileSync, writeFileSync } from 'node:fs';
import { RULE_GROUPS } from '../src/core/checks';

const PAGE = 'docs/checks.md';
const HEADING = '## The rules\n';

const tables = Object.entries(RULE_GROUPS).map(([group, rules]) => {
  const rows = rules.map(
    ({ name, severity, title, repair }) => `| \`${name}\` | ${severity} | ${title} | ${repair ?? ''} |`,
  );
  return [`### ${group}`, '', '| Rule | Severity | Finds | Repair |', '| --- | --- | --- | --- |', ...rows].join('\n');
});
const page = readFileSync(PAGE, 'utf8');
writeFileSync(PAGE, `${page.slice(0, page.indexOf(HEADING))}${HEADING}\n${tables.join('\n\n')}\n`);
