import { peekRootName } from '../xml/encoding';
import { ROOT, type XmlTree } from '../xml/tree';

export function isKblFile(bytes: Uint8Array): boolean {
  return peekRootName(bytes) === 'KBL_container';
}

export function isKbl(tree: XmlTree): boolean {
  return /(^|:)KBL_container$/.test(tree.name(ROOT));
}
