// Works out edits that change as few lines as possible, in the file's own line breaks and indentation.
import { memoize } from '../cache';
import { escapeText, MARKUP } from './characters';
import { namespaceStyleIn } from './namespaces';
import { ROOT, type ContentEdit, type ContentPiece, type XmlTree } from './tree';

/** An element to be inserted, with its text or its children. */
export interface Fragment {
  name: string;
  typeName?: string;
  id?: string;
  content: string | readonly Fragment[];
  extras?: Extras;
}

/** What an element holds beyond its fields: other attributes, and the XML of comments and unknown children. */
export interface Extras {
  attributes: [name: string, value: string][];
  markup: string[];
}

export function invert(edit: ContentEdit): ContentEdit {
  return { ...edit, removed: edit.inserted, inserted: edit.removed };
}

const startsLine = (piece: ContentPiece | undefined): piece is string =>
  typeof piece === 'string' && /^[\r\n]/.test(piece);

/**
 * The line break and indentation before an element's children. It is empty if they share the element's line, and
 * undefined if there are no children.
 */
function childMargin(tree: XmlTree, element: number): string | undefined {
  const content = tree.content(element);
  const before = content.find((piece, i) => startsLine(piece) && typeof content[i + 1] === 'number');
  if (typeof before === 'string') return /^\s*/.exec(before)![0];
  return content.some((piece) => typeof piece === 'number') ? '' : undefined;
}

/** The white space by which the file indents each level. */
const indentUnitOf = memoize((tree: XmlTree): string => {
  const outer = childMargin(tree, ROOT) ?? '';
  const nested = tree.children(ROOT).find((child) => childMargin(tree, child));
  const inner = nested === undefined ? '' : childMargin(tree, nested)!;
  return outer && inner.startsWith(outer) ? inner.slice(outer.length) : outer.replace(/[\r\n]/g, '');
});

/** Inserts after the child `after`, or else as the first child. */
export function insertionEdit(
  tree: XmlTree,
  parent: number,
  after: number | undefined,
  fragment: Fragment,
  namespace: string,
): ContentEdit & { created: number } {
  const indentUnit = indentUnitOf(tree);
  const style = namespaceStyleIn(tree, parent, namespace);
  const escape = (text: string): string => escapeText(text, tree.source.codec);
  const build = (owner: number, { name, typeName, id, content, extras }: Fragment, margin: string): number => {
    const tag = style.namePrefix + name;
    const attribute = (key: string, value: string): string => ` ${key}="${escape(value).replaceAll('"', '&quot;')}"`;
    let attributes = (owner === parent ? style.declaration : '') + (typeName ? style.typeAttribute(typeName) : '');
    if (id) attributes += attribute('id', id);
    if (extras) for (const [key, value] of extras.attributes) attributes += attribute(key, value);
    return tree.create(
      owner,
      { name, typeName, id, startTag: `<${tag}${attributes}>`, endTag: `</${tag}>` },
      (self) => {
        if (typeof content === 'string') return [escape(content)];
        const inner = margin && margin + indentUnit;
        const pieces: ContentPiece[] = [];
        const put = (piece: ContentPiece): unknown => (inner ? pieces.push(inner, piece) : pieces.push(piece));
        for (const child of content) put(build(self, child, inner));
        extras?.markup.forEach(put);
        if (pieces.length > 0 && margin) pieces.push(margin);
        return pieces;
      },
    );
  };

  const content = tree.content(parent);
  const parentMargin = (): string => (parent === ROOT ? '' : (childMargin(tree, tree.parent(parent)) ?? ''));
  const margin = childMargin(tree, parent) ?? (parentMargin() && parentMargin() + indentUnit);
  const created = build(parent, fragment, margin);
  // A comment on the line of the element before belongs to that element.
  let at = after === undefined ? 0 : content.lastIndexOf(after) + 1;
  while (typeof content[at] === 'string' && !startsLine(content[at])) at++;
  const needsClosingLine = margin !== '' && !content.some(startsLine);
  const inserted = [margin, created, needsClosingLine ? parentMargin() : ''].filter((piece) => piece !== '');
  return { element: parent, at, removed: [], inserted, created };
}

/** Removes the element, and also its line if nothing else is on that line. */
export function removalEdit(tree: XmlTree, element: number): ContentEdit {
  const parent = tree.parent(element);
  const content = tree.content(parent);
  const at = content.indexOf(element);
  const before = content[at - 1];
  const ownLine = startsLine(before) && before.trim() === '' && startsLine(content[at + 1]);
  const from = ownLine ? at - 1 : at;
  return { element: parent, at: from, removed: content.slice(from, at + 1), inserted: [] };
}

/** Sorts the children by `rank`, stably. The comments above a child and on its line move with it. */
export function sortingEdit(tree: XmlTree, element: number, rank: (child: number) => number): ContentEdit {
  const content = tree.content(element);
  const groups: { rank: number; pieces: ContentPiece[] }[] = [];
  let start = 0;
  content.forEach((piece, i) => {
    if (typeof piece !== 'number') return;
    let end = i + 1;
    while (typeof content[end] === 'string' && !startsLine(content[end])) end++;
    groups.push({ rank: rank(piece), pieces: content.slice(start, end) });
    start = end;
  });
  const inserted = groups.sort((a, b) => a.rank - b.rank).flatMap(({ pieces }) => pieces);
  return { element, at: 0, removed: content.slice(0, start), inserted };
}

/** Sets a value and removes the white space around it. Comments stay. */
export function unpaddedValueEdit(tree: XmlTree, element: number, value: string): ContentEdit {
  const edit = valueEdit(tree, element, value);
  const comments = commentsIn(tree.rawText(element));
  return { ...edit, inserted: [escapeText(value, tree.source.codec) + comments, ...edit.inserted.slice(1)] };
}

const commentsIn = (raw: string): string =>
  (raw.match(MARKUP) ?? []).filter((markup) => !markup.startsWith('<![')).join('');

/** Sets a value. The white space around it, comments and the line breaks of a list all stay. */
export function valueEdit(tree: XmlTree, element: number, value: string | readonly string[]): ContentEdit {
  const escape = (text: string): string => escapeText(text, tree.source.codec);
  const raw = tree.rawText(element);
  const comments = commentsIn(raw);
  const plain = raw.replace(MARKUP, (markup) => (markup.startsWith('<![') ? escape(markup.slice(9, -3)) : ''));
  const old = plain.trim();
  const leading = old ? plain.slice(0, plain.indexOf(old)) : '';
  const trailing = old ? plain.slice(leading.length + old.length) : '';
  const text = typeof value === 'string' ? escape(value) : formatIdList(old, value, escape);
  const removed = tree.content(element);
  const children = removed.filter((piece) => typeof piece === 'number');
  return { element, at: 0, removed: [...removed], inserted: [leading + text + comments + trailing, ...children] };
}

/** Writes a list of ids. An id that was in the `old` text keeps the white space before it. */
function formatIdList(old: string, ids: readonly string[], escape: (text: string) => string): string {
  const plain = ids.join(' ');
  if (!/[^ \S]| {2}/.test(old) && escape(plain) === plain) return plain;
  const items = ids.map(escape);
  const gaps = old.match(/\s+/g) ?? [];
  const usualGap = gaps.length > 0 && gaps.every((gap) => gap === gaps[0]) ? gaps[0]! : ' ';
  const gapBefore = new Map(old.split(/\s+/).map((item, i) => [item, gaps[i - 1]]));
  return items.map((item, i) => (i === 0 ? '' : (gapBefore.get(item) ?? usualGap)) + item).join('');
}
