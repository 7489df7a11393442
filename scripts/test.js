import { installAndBuild, installTestEquipment, playwright, succeeds } from './steps.js';

installAndBuild();
installTestEquipment();
const results = [succeeds(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']), playwright()];
process.exit(results.every(Boolean) ? 0 : 1);
