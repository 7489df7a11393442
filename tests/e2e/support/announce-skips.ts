import { announceMissing } from '../../support/fixtures/equipment';
import { CHROMIUM, ELECTRON } from './runtimes';

export default function setup() {
  if (!ELECTRON) announceMissing('there is no Electron binary, or no display for it');
  if (!CHROMIUM) announceMissing('there is no Chromium on the PATH or in VECLOOM_CHROMIUM');
}
