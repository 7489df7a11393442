// Turns the Markdown files of the manual into pages and searchable sections.
import { Marked, type Token, type Tokens } from 'marked';
import { escapeHtml } from '../../ui/escape-html';
import { wordsIn } from '../../ui/search-words';

/** A page by its file's name, and a heading by the anchor that GitHub gives it. */
export interface Place {
  page: string;
  anchor?: string;
}

export interface Section extends Place {
  title: string;
  text: string;
}

export interface Page {
  name: string;
  title: string;
  html: string;
  sections: Section[];
}

/** Keeps the ids of headings apart from those of the window. */
export const ID_PREFIX = 'help-';

function plainText(token: Token): string {
  const ofAll = (tokens: Token[], separator = ''): string => tokens.map(plainText).join(separator);
  if (token.type === 'list') return ofAll((token as Tokens.List).items, ' ');
  if (token.type === 'table')
    return (token as Tokens.Table).rows
      .flat()
      .map(({ tokens }) => ofAll(tokens))
      .join(' · ');
  return 'tokens' in token && token.tokens ? ofAll(token.tokens) : 'text' in token ? String(token.text) : ' ';
}

export function placeOf(href: string, from: string): Place {
  const [page, anchor] = href.split('#');
  return { page: page || from, anchor };
}

/**
 * `names` are the pages that can be linked to, and `pictures` gives the address of each picture. Any other link becomes
 * text, and so does HTML, so that a page can neither leave the window nor load anything.
 */
export function pageOf(
  name: string,
  markdown: string,
  names: readonly string[],
  pictures: Record<string, string>,
): Page {
  const anchors = new Map<Token, string>();
  const marked = new Marked({
    renderer: {
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
      heading(token) {
        const { depth, tokens } = token;
        return `<h${depth} id="${ID_PREFIX}${anchors.get(token)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (names.includes(placeOf(href, name).page)) return `<a href="#" data-place="${escapeHtml(href)}">${text}</a>`;
        return /^https?:/.test(href) && text !== href ? `${text} (${escapeHtml(href)})` : text;
      },
      image: ({ href, text }) =>
        pictures[href] ? `<img src="${escapeHtml(pictures[href])}" alt="${escapeHtml(text)}">` : escapeHtml(text),
    },
  });
  const tokens = marked.lexer(markdown);
  const sections: Section[] = [];
  for (const token of tokens) {
    const text = plainText(token).replace(/\s+/g, ' ');
    if (token.type === 'heading') {
      const anchor = text
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-');
      const repeats = sections.filter(({ title }) => title === text).length;
      anchors.set(token, repeats > 0 ? `${anchor}-${repeats}` : anchor);
      sections.push({ page: name, anchor: anchors.get(token), title: text, text: '' });
    } else if (sections.length > 0 && token.type !== 'html') sections.at(-1)!.text += `${text} `;
  }
  return { name, title: sections[0]?.title ?? name, html: marked.parser(tokens), sections };
}

/** The sections that hold every word, with those first whose heading holds most of them. */
export function searchPages(pages: readonly Page[], query: string): Section[] {
  const words = wordsIn(query);
  const countIn = (text: string): number => words.filter((word) => text.toLowerCase().includes(word)).length;
  return pages
    .flatMap(({ sections }) => sections)
    .filter(({ title, text }) => countIn(`${title} ${text}`) === words.length)
    .sort((a, b) => countIn(b.title) - countIn(a.title));
}
