export const MODULE_COMMANDS = {};
