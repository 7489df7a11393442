import { peekText } from '../../xml/encoding';
import { ROOT, type XmlTree } from '../../xml/tree';

/** Matches what may come before the root element. */
const PROLOG = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/gy;
const LONGEST_PROLOG = 1 << 24;

/** Looks at ever more of the file, until it is past the prolog and can see the root element. */
export function isKblFile(bytes: Uint8Array): boolean {
  for (let length = 1 << 12; ; length *= 16) {
    const rest = peekText(bytes, length).replace(PROLOG, '');
    const isCutShort = length < Math.min(bytes.length, LONGEST_PROLOG) && /^(<[!?]|<[^\s/>]*$|$)/.test(rest);
    if (!isCutShort) return /^<([^\s:>]+:)?KBL_container[\s/>]/.test(rest);
  }
}

export function isKbl(tree: XmlTree): boolean {
  return /(^|:)KBL_container$/.test(tree.name(ROOT));
}
