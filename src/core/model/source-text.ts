// An element's XML for display, and any of its content that the class tables do not describe.
import type { XmlTree } from '../xml/tree';
import type { Vec } from './vec';

function* xmlChunksOf(tree: XmlTree, row: number, most: number): Generator<string, void, void> {
  const { count, start, contentStart, contentEnd } = tree.index;
  if (row >= count || contentEnd[row]! - start[row]! <= most) return yield tree.xml(row);
  const startTag = tree.source.codec.decode(tree.source.bytes.subarray(start[row], contentStart[row]));
  yield startTag;
  for (const piece of tree.content(row)) {
    if (typeof piece === 'string') yield piece;
    else yield* xmlChunksOf(tree, piece, most);
  }
  yield `</${/[^<\s>]+/.exec(startTag)![0]}>`;
}

/** The element's XML as it would be saved, without its own indentation, and cut off after `most` characters. */
export function sourceText({ file: { tree }, row }: Vec<unknown>, most = 50_000): { text: string; isCut: boolean } {
  let text = '';
  for (const chunk of xmlChunksOf(tree, row, most)) if ((text += chunk).length > most) break;
  const siblings = row === 0 ? [] : tree.content(tree.parent(row));
  const before = siblings[siblings.indexOf(row) - 1];
  const margin = typeof before === 'string' ? (/[\r\n]([ \t]*)$/.exec(before)?.[1] ?? '') : '';
  const shown = text.slice(0, most).replace(/\r\n?/g, '\n');
  return { text: shown.replaceAll(`\n${margin}`, '\n'), isCut: text.length > most };
}

export interface UnknownContent {
  /** An xsi:type that no version defines. */
  type: string | undefined;
  attributes: [name: string, value: string][];
  children: Vec[];
}

export function unknownContentOf({ file, row, vecClass }: Vec<unknown>): UnknownContent {
  const { tree } = file;
  const type = tree.typeName(row);
  const isUnknown = (child: number): boolean => {
    const kind = vecClass?.fields.get(tree.name(child))?.kind;
    return !kind || (kind !== 'owned' && tree.children(child).length > 0);
  };
  return {
    type: type === vecClass?.name ? undefined : type,
    attributes: [...tree.attributes(row)].filter(([name]) => !/^(id|xmlns(:.+)?|.+:type)$/.test(name)),
    children: tree
      .children(row)
      .filter(isUnknown)
      .map((child) => file.at(child)),
  };
}
