import { installAndBuild, installTestEquipment, playwright } from './steps.js';

installAndBuild();
installTestEquipment();
process.exit(playwright('--config', 'tests/install', ...process.argv.slice(2)) ? 0 : 1);
