import { setAverageAddOn } from './set-average-add-on';
import { writeLengths } from './write-lengths';

export const LENGTH_COMMANDS = { writeLengths, setAverageAddOn };
