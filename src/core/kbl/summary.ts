import { getOrCreate } from '../lists';
import type { ImportRow } from '../results';
import { compareNames } from '../wording';
import type { Kbl } from './source/source';

/** The nested elements that an engineer would count. Other nested elements are listed only if they are lost. */
const COUNTED =
  /^(Center_curve|Contact_points|Core|Core_occurrence|Fixing_assignment|Protection_area|(Installation|Processing)_information)$/;
const OWNERS = /^(KBL_container|Harness|Assembly_part)$/;

export function summarise(root: Kbl, omitted: ReadonlySet<Kbl>, kindOf: (element: Kbl) => string): ImportRow[] {
  const rows = new Map<string, ImportRow>();
  const count = (kind: string, column: Exclude<keyof ImportRow, 'kind'>, amount = 1): void => {
    const row = getOrCreate(rows, kind, (): ImportRow => ({ kind, carried: 0, notCarried: 0 }));
    row[column] = (row[column] ?? 0) + amount;
  };
  const visit = (owner: Kbl): void => {
    for (const element of owner.allChildren) {
      const isObject = element.allChildren.length > 0;
      const isCounted =
        isObject && (COUNTED.test(element.tag) || (OWNERS.test(owner.tag) && !/_information$/.test(element.tag)));
      const kind = isCounted ? kindOf(element) : `${owner.tag}.${element.tag}`;
      const isEmpty = !isObject && ['', '/NULL'].includes(element.content);
      if (element.isCarried && !omitted.has(element)) {
        // A vector is written as one field for each coordinate, and counts once.
        const isRepeat = !isObject && owner.child(element.tag) !== element;
        const isOnlyText = element.isText && !element.isUnderstood && !isEmpty && !isRepeat;
        if (isCounted || isOnlyText) count(kind, 'carried');
        if (isOnlyText) count(kind, 'onlyAsText');
        if (element.losses > 0) count(kind, 'notCarried', element.losses);
        visit(element);
      } else if (!isEmpty) count(kind, 'notCarried');
    }
  };
  visit(root);
  return [...rows.values()].sort((a, b) => compareNames(a.kind, b.kind));
}

/** The summary in a sentence or two. `hasNotes` tells that something had to be interpreted. */
export function accountOf(summary: readonly ImportRow[], hasNotes: boolean): string {
  const sentence = (title: string, column: 'notCarried' | 'onlyAsText'): string[] => {
    const counts = summary.flatMap((row) => (row[column] ? `${row[column]} × ${row.kind}` : []));
    return counts.length > 0 ? [`${title}: ${counts.join(', ')}.`] : [];
  };
  const sentences = [...sentence('Not carried', 'notCarried'), ...sentence('Kept only as text', 'onlyAsText')];
  if (sentences.length > 0) return sentences.join(' ');
  return hasNotes ? 'Nothing was left out, but some of it had to be interpreted.' : 'Everything in it was carried.';
}
