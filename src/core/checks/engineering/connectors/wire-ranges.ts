import { sealMisfits, terminalMisfits } from '../../../describe/misfits';
import { PAUSE, type Rule } from '../../rule';

export const terminalRange: Rule = {
  name: 'terminal-range',
  severity: 'warning',
  title: 'A terminal that does not fit its wires or its cavity',
  *inFile(file, { workspace }) {
    for (const terminal of file.all('TerminalRole')) {
      yield PAUSE;
      yield* terminalMisfits(workspace, terminal);
    }
  },
};

export const sealRange: Rule = {
  name: 'seal-range',
  severity: 'warning',
  title: 'A seal that does not fit its wires or its cavity',
  *inFile(file, { workspace }) {
    for (const seal of file.all('CavitySealRole')) {
      yield PAUSE;
      yield* sealMisfits(workspace, seal);
    }
  },
};
