import { fetchElectron, installAndBuild } from './steps.js';

installAndBuild();
fetchElectron();
// npm runs scripts in the project's folder; a file argument is meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../bin/vecloom.cjs');
