export const REPAIR_COMMANDS = {};
