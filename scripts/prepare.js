// npm runs this before it packs a checkout, and in its clone of a git URL. Neither need have the build tools yet.
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, npmHere, ROOT } from './steps.js';

/**
 * With `--global` and a git URL, npm installs its temporary clone globally by mistake. That leaves a link to the clone
 * in place of the folder that it is about to unpack into, and of the Electron package that it had put there.
 */
function mendGlobalFolder() {
  const { npm_config_global_prefix: prefix, npm_config_cache: cache } = process.env;
  if (!prefix || !cache || !existsSync(cache) || !ROOT.startsWith(realpathSync(cache))) return;
  const { name, peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(folder) || realpathSync(folder) !== ROOT) return;
  unlinkSync(folder);
  mkdirSync(folder);
  npmHere(['install', '--no-save', '--prefix', folder, `electron@${peerDependencies.electron}`]);
}

// In a clone npm runs this twice: while installing there, when it sets this variable, and then to pack.
if (!process.env._PACOTE_NO_PREPARE_) {
  if (!existsSync(join(ROOT, 'node_modules/electron-vite'))) install();
  build();
  mendGlobalFolder();
}
