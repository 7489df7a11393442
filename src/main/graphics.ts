// Keeps the 3D view working without a graphics card, as on a remote desktop or in a virtual machine.
import { app } from 'electron';

/** Must run before the application is ready. */
export function allowSoftwareGraphics(): void {
  // Chromium no longer falls back on its software renderer by itself, because a web page's shaders could attack it. Here
  // all shaders are our own, and a file supplies only coordinates. A working graphics card is still preferred.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  // Otherwise, once the graphics driver has crashed, WebGL stays refused until the application is restarted.
  app.disableDomainBlockingFor3DAPIs();
}
