export const FIELD_COMMANDS = {};
