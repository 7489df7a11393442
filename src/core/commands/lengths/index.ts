import { setAverageAddOn } from './set-average-add-on';
import { setWireEnd } from './set-wire-end';
import { writeLengths } from './write-lengths';

export const LENGTH_COMMANDS = { writeLengths, setAverageAddOn, setWireEnd };
