export const CONTACT_COMMANDS = {};
