export const OPTIMISER_COMMANDS = {};
