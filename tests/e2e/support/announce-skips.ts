// Says where the window tests will run. CI fails here if it lacks a runtime or the schemas.
import { allowSkip, skipReason } from '../../support/fixtures/equipment';
import { DEFAULT_RUNTIME, whyMissing } from './runtimes';

export default function setup() {
  skipReason('schemas');
  allowSkip(whyMissing('Electron') ?? whyMissing('Chromium'));
  console.log(`The window tests run in ${DEFAULT_RUNTIME}.`);
}
