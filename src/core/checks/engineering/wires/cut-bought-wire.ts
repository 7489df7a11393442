import { assemblyLabel } from '../../../harness/variants/bought-assemblies';
import { wireName } from '../../../harness/wires/wires';
import { PAUSE, type Rule } from '../../rule';
import { boughtWiresIn } from '../shared/contents';

export const cutBoughtWire: Rule = {
  name: 'cut-bought-wire',
  severity: 'warning',
  title: 'A wire of a bought assembly that is cut',
  *inFile(file) {
    for (const { assembly, pieces } of boughtWiresIn(file)) {
      yield PAUSE;
      if (pieces.length < 2) continue;
      yield {
        element: pieces[0],
        message: `Wire "${wireName(pieces[0]!)}" of the bought ${assemblyLabel(assembly)} is cut into ${pieces.length} pieces. Agree the rework with its supplier, or delete the splice.`,
      };
    }
  },
};
