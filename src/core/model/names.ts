// The names that elements of any class state for themselves.
import { ROOT } from '../xml/tree';
import type { Vec } from './element';
import type { VecFile } from './file';
import { textsOf, wordsOf } from './value-text';

const NAME_FIELDS = new Set(['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber']);
const isName = (text: string): boolean => text !== '' && text !== '/NULL';

export const statedName = (element: Vec<unknown>): string | undefined =>
  [...NAME_FIELDS].flatMap((field) => (element.supports(field) ? textsOf(element, field) : [])).find(isName);

/** Such as "Segment location". */
export const classWords = (element: Vec<unknown>): string =>
  element.vecClass ? wordsOf(element.vecClass.name) : 'Unknown content';

/** Every stated name, in the order of the file. For `VecFile.memo`. */
export function namesIn({ tree }: VecFile): { name: string; row: number }[] {
  const names = [];
  for (let row = ROOT + 1; row < tree.size; row++) {
    const name = NAME_FIELDS.has(tree.name(row)) && tree.isAttached(row) ? tree.text(row) : '';
    if (isName(name)) names.push({ name, row: tree.parent(row) });
  }
  return names;
}
