import { pushTo } from '../../lists';
import type { Vec } from '../../model/vec';
import { elementText } from '../naming';
import { PAUSE, type Rule } from '../rule';

const NAME_FIELDS = new Set(['Identification', 'SlotNumber', 'CavityNumber']);

export const repeatedName: Rule = {
  name: 'repeated-name',
  severity: 'warning',
  title: 'A name is repeated among siblings of one kind',
  *inFile(file) {
    const { tree } = file;
    const firstByKey = new Map<string, number>();
    const repeatsByFirst = new Map<number, Vec[]>();
    const nameByFirst = new Map<number, string>();
    for (let row = 0; row < tree.size; row++) {
      if (row % 4096 === 0) yield PAUSE;
      if (!NAME_FIELDS.has(tree.name(row))) continue;
      const [owner, name] = [tree.parent(row), tree.text(row)];
      const kind = file.classOf(owner)?.name;
      if (!kind || name === '' || name === '/NULL' || !tree.isAttached(row)) continue;
      const key = `${tree.parent(owner)} ${tree.name(owner)} ${kind} ${name}`;
      const first = firstByKey.get(key);
      if (first === undefined) firstByKey.set(key, owner);
      else if (first !== owner) {
        pushTo(repeatsByFirst, first, file.at(owner));
        nameByFirst.set(first, name);
      }
    }
    for (const [first, later] of repeatsByFirst) {
      const [element] = later;
      yield {
        element,
        message: `${later.length + 1} elements of the class ${element!.vecClass!.name} in the ${elementText(element!.parent!)} are named "${nameByFirst.get(first)}". Rename all but one.`,
      };
    }
  },
};
