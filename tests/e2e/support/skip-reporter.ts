import { relative } from 'node:path';
import { announceSkips } from '../../support/announce-skips';
import { PROJECT } from '../../support/fixtures/equipment';

export default class PlaywrightSkipReporter {
  skipped = [];

  onTestEnd(test, { status }) {
    const reason = test.annotations.find(({ type }) => type === 'skip')?.description;
    if (status === 'skipped' && reason)
      this.skipped.push([reason, `${relative(PROJECT, test.location.file)} > ${test.title}`]);
  }

  onEnd() {
    announceSkips(this.skipped);
  }
}
