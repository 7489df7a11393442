import { groupBy } from '../../../lists';
import { VEC_NAMESPACE } from '../../../model/schema';
import type { VecFile } from '../../../model/vec';
import { ROOT, type XmlTree } from '../../../xml/tree';
import type { Finding, Rule } from '../../rule';
import { placeOf } from '../place';
import { isSubject } from '../subject';
import type { XsdError } from './validator';

/** It has no `inFile`, since it needs a schema and takes its time: see `xsdFindings`. */
export const XSD_RULE: Rule = { name: 'xsd', severity: 'error', title: "The file breaks the company's own XSD" };

/** Follows libxml2's paths as far as they lead. There "*" counts all elements, and a name only its like. */
function rowFinder(tree: XmlTree): (path: string) => number {
  const known = new Map<number, Map<string, number[]>>();
  const childrenOf = (row: number): Map<string, number[]> => {
    if (!known.has(row)) {
      const children = tree.children(row);
      known.set(row, groupBy(children, (child) => tree.tagName(child)).set('*', children));
    }
    return known.get(row)!;
  };
  return (path) => {
    let row = ROOT;
    for (const step of path.split('/').slice(2)) {
      const [name, position = '1'] = step.split(/[[\]]/);
      const child = childrenOf(row).get(name!)?.[Number(position) - 1];
      if (child === undefined) break;
      row = child;
    }
    return row;
  };
}

/** The file must be as it was when it was validated. The findings then stay with their elements through any edit. */
export function xsdFindings(file: VecFile, errors: readonly XsdError[], schemaName: string): Finding[] {
  const rowAt = rowFinder(file.tree);
  return errors.map(({ message, path }) => {
    const row = rowAt(path);
    let owner = row;
    while (!isSubject(file, owner)) owner = file.tree.parent(owner);
    const element = file.at(owner);
    const cause = message.replaceAll(`{${VEC_NAMESPACE}}`, '').replace(/\.?$/, '.');
    const text = `${placeOf(element)}: ${cause} Change it to what ${schemaName} asks for.`;
    return { rule: XSD_RULE, severity: XSD_RULE.severity, element, row, message: text };
  });
}
