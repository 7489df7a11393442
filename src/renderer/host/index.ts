import type { Host } from '../../bridge/host';
import { browserHost } from './browser';

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    vecloom?: Host;
  }
}

export const host: Host = window.vecloom ?? browserHost();
