// The window refuses every request that is not for its own files. This file stops what bypasses that filter: Chromium's
// own services, the search for a proxy, names resolved and connections opened ahead of a request, and WebRTC.
import { app } from 'electron';

/** Must run before the application is ready. */
export function stayOffline(): void {
  // The rule holds for numeric addresses too.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  for (const name of ['no-proxy-server', 'disable-background-networking', 'disable-component-update'])
    app.commandLine.appendSwitch(name);
  app.on('session-created', (session) => {
    // The spell checker would download its dictionaries.
    session.setSpellCheckerEnabled(false);
    session.setSpellCheckerLanguages([]);
  });
  app.on('web-contents-created', (_event, contents) => contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp'));
}
