// Ends a run of Vitest or Playwright with a list of the skipped tests, grouped by reason.
import { hasSchemas, skipReason } from './fixtures/equipment';

/** `skipped` holds a [reason, title] for each test. */
export function announceSkips(skipped) {
  for (const reason of new Set(skipped.map(([each]) => each))) {
    const titles = skipped.filter(([each]) => each === reason).map(([, title]) => `\n    ${title}`);
    console.log(`\nSKIPPED ${titles.length}, because ${reason}:${titles.join('')}`);
  }
  if (!hasSchemas) console.log('\nSaved files were not validated against the official schemas.');
  if (skipped.length > 0 || !hasSchemas) console.log('docs/testing.md says where to get what is missing.\n');
}

export default class VitestSkipReporter {
  constructor() {
    // Without the schemas many tests would pass with one check less. This call fails CI instead.
    skipReason('schemas');
  }

  onTestRunEnd(modules) {
    // A test that a filter on names has left out counts as skipped too, but has no reason.
    const skipped = modules
      .flatMap((module) => [...module.children.allTests('skipped')])
      .filter((test) => test.meta().skipReason);
    announceSkips(
      skipped.map((test) => [test.meta().skipReason, `${test.module.relativeModuleId} > ${test.fullName}`]),
    );
  }
}
