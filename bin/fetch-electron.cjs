// Electron's package holds no binary. It is fetched while installing, so that VecLoom itself never needs the network.
// Where that fails the installation is still good: the commands need no Electron, and the application has the browser.
const { spawnSync } = require('node:child_process');

// npm sets the last in its temporary clone of a git URL.
const REASONS_NOT_TO = ['ELECTRON_OVERRIDE_DIST_PATH', 'ELECTRON_SKIP_BINARY_DOWNLOAD', '_PACOTE_NO_PREPARE_'];

if (!REASONS_NOT_TO.some((name) => process.env[name])) {
  spawnSync(process.execPath, ['-e', "require('electron/install.js')"], {
    cwd: __dirname,
    stdio: 'ignore',
    timeout: 180_000,
  });
}
