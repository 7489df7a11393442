import { optimiseSplices } from './optimise-splices';

export const OPTIMISER_COMMANDS = { optimiseSplices };
