export const DOCUMENT_COMMANDS = {};
