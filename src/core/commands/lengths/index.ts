export const LENGTH_COMMANDS = {};
