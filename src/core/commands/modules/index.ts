import { joinModules, leaveModules } from './membership';

export const MODULE_COMMANDS = { joinModules, leaveModules };
