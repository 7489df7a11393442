export const STRUCTURE_COMMANDS = {};
