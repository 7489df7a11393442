// The manual, which is bundled from docs/ at build time, and the page of keys.
import { ACTION_IDS, infoOfAction, MENUS, type ActionId } from '../../app/action-list';
import { shortcutText } from '../../app/actions';
import { pageOf, type Page } from './manual';

const byFileName = (files: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path.split('/').at(-1)!, content]));

const texts = byFileName(
  import.meta.glob<string>('../../../../docs/*.md', { eager: true, query: '?raw', import: 'default' }),
);
const pictures = byFileName(
  import.meta.glob<string>('../../../../docs/*.png', { eager: true, query: '?url', import: 'default' }),
);

/** The pages between these follow in the order of their names. */
const FIRST = [
  'guide.md',
  'keys.md',
  'editing.md',
  'splices.md',
  'wires.md',
  'wire-lists.md',
  'tables.md',
  'variants.md',
  'production.md',
  'reports.md',
  'formboard.md',
];
const LAST = [
  'glossary.md',
  'limits.md',
  'installing.md',
  'command-line.md',
  'library.md',
  'figures.md',
  'architecture.md',
  'storage.md',
  'testing.md',
];

function keyTable(title: string, ids: readonly ActionId[]): string {
  const rows = ids.filter(shortcutText).map((id) => `| \`${shortcutText(id)}\` | ${infoOfAction(id).label} |`);
  return rows.length > 0 ? [`## ${title}`, '', '| Key | Action |', '| --- | --- |', ...rows].join('\n') : '';
}

/** The actions' keys by menu, and then the manual's tables of keys, which have those of the tools and the tables. */
function keysMarkdown(): string {
  const inMenus = Object.values(MENUS).flat(2);
  const otherKeys = Object.values(texts)
    .flatMap((text) => text.replaceAll('\r', '').split(/^#+ /m))
    .flatMap((section) => {
      const tables = section.match(/^\| Keys? \|.*\n(\|.*\n)+/gm);
      return tables ? [`## ${section.split('\n')[0]}`, ...tables] : [];
    });
  return [
    '# Keyboard shortcuts',
    ...Object.entries(MENUS).map(([title, groups]) => keyTable(title, groups.flat())),
    keyTable(
      'Other actions',
      ACTION_IDS.filter((id) => !inMenus.includes(id)),
    ),
    ...otherKeys,
  ].join('\n\n');
}

export function readPages(): Page[] {
  const all: Record<string, string> = { ...texts, 'keys.md': keysMarkdown() };
  const between = Object.keys(all).filter((name) => !FIRST.includes(name) && !LAST.includes(name));
  const names = [...FIRST, ...between, ...LAST].filter((name) => name in all);
  return names.map((name) => pageOf(name, all[name]!, names, pictures));
}
