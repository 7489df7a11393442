// Finds the master data that an earlier import has brought along, so that parts which share it do not copy it twice.
import type { Vec, VecFile } from '../../model/vec';
import { documentKey, partKey } from '../../package/package-index';

type Element = Vec<unknown>;

export function unitKey(unit: Element): string {
  const { tree } = unit.file;
  const values = tree.children(unit.row).map((row) => `${tree.name(row)}=${tree.text(row)}`);
  return unit.is('CompositeUnit')
    ? `${unit.file.tree.size} ${unit.row}`
    : [unit.vecClass?.name, ...values.sort()].join();
}

/** Placing a part may add these to its copy. */
const ADDED_FIELDS = ['PlacementPoint', 'WireReception'];

/** Whether both say the same, as does all that they refer to. It notes each pair of elements in `copies`. */
function isCopy(source: Element | undefined, copy: Element | undefined, copies: Map<Element, Element>): boolean {
  if (!source || !copy || source.vecClass?.name !== copy.vecClass?.name) return false;
  if (source.is('Unit')) return unitKey(source) === unitKey(copy);
  const version = source.as('PartVersion');
  if (version) return partKey(version) === partKey(copy.as('PartVersion')!);
  if (copies.has(source)) return copies.get(source) === copy;
  copies.set(source, copy);
  if (!isCopy(source.closest('Specification'), copy.closest('Specification'), copies)) return false;
  return [...source.vecClass!.fields.values()].every(({ name, kind }) => {
    if (name === 'DescribedPart' || !copy.supports(name)) return true;
    const itemsIn = (element: Element): (Element | string | undefined)[] => {
      const { file } = element;
      if (kind === 'reference') return element.refIds(name).map((id) => file.byId(id));
      return element.rowsOf(name).map((row) => (kind === 'owned' ? file.at(row) : file.tree.text(row)));
    };
    const [stated, copied] = [itemsIn(source), itemsIn(copy)];
    if (stated.length !== copied.length) return stated.length === 0 && ADDED_FIELDS.includes(name);
    return stated.every((item, i) =>
      typeof item === 'string' ? item === copied[i] : isCopy(item, copied[i] as Element | undefined, copies),
    );
  });
}

/**
 * The unchanged copy in `file` of each element of the specification, and of each that it refers to. Only the same
 * version of the same document can hold it.
 */
export function copiesIn(file: VecFile, specification: Element): Map<Element, Element> | undefined {
  const document = specification.closest('DocumentVersion');
  if (!document) return undefined;
  const key = documentKey(document);
  const namesakes = file
    .all('DocumentVersion')
    .filter((each) => documentKey(each) === key)
    .flatMap((each) => each.children('Specification'))
    .filter((each) => each.name === specification.name);
  for (const namesake of namesakes) {
    const copies = new Map<Element, Element>();
    if (isCopy(specification, namesake, copies)) return copies;
  }
  return undefined;
}

/** Whether the specification only names its part, and says nothing about it. */
export const isStub = (specification: Element): boolean =>
  [...specification.vecClass!.fields.keys()].every(
    (name) => name === 'Identification' || name === 'DescribedPart' || specification.rowsOf(name).length === 0,
  );
