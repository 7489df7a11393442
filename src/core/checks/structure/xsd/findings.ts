import { getOrCreate, groupBy } from '../../../lists';
import { VEC_NAMESPACE } from '../../../model/schema';
import type { VecFile } from '../../../model/vec';
import { ROOT, type XmlTree } from '../../../xml/tree';
import type { Finding, Rule } from '../../rule';
import { isKnownElement } from '../element-rule';
import { elementLabel } from '../wording';
import type { XsdError } from './validator';

/** This rule has no `inFile`, because it needs the user's schema and is slow. `xsdFindings` makes its findings. */
export const XSD_RULE: Rule = { name: 'xsd', severity: 'error', title: "The file breaks the company's own XSD" };

/**
 * Follows an XPath of libxml2 as far as it leads. A position after "*" counts all child elements, and one after a name
 * only those of that name.
 */
function rowFinder(tree: XmlTree): (path: string) => number {
  const childrenByRow = new Map<number, Map<string, number[]>>();
  const childrenOf = (parent: number): Map<string, number[]> =>
    getOrCreate(childrenByRow, parent, () => {
      const children = tree.children(parent);
      return groupBy(children, (child) => tree.tagName(child)).set('*', children);
    });
  return (path) => {
    let row = ROOT;
    for (const pathPart of path.split('/').slice(2)) {
      const [name, position = '1'] = pathPart.split(/[[\]]/);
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
    while (!isKnownElement(file, owner)) owner = file.tree.parent(owner);
    const element = file.at(owner);
    const cause = message.replaceAll(`{${VEC_NAMESPACE}}`, '').replace(/\.?$/, '.');
    const text = `${elementLabel(element)}: ${cause} Change it to what ${schemaName} asks for.`;
    return { rule: XSD_RULE, severity: XSD_RULE.severity, element, row, message: text };
  });
}
