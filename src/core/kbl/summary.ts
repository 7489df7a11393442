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
  const count = (kind: string, column: 'carried' | 'notCarried', amount = 1): void => {
    getOrCreate(rows, kind, () => ({ kind, carried: 0, notCarried: 0 }))[column] += amount;
  };
  const visit = (owner: Kbl): void => {
    for (const element of owner.allChildren) {
      const isObject = element.allChildren.length > 0;
      const isCounted =
        isObject && (COUNTED.test(element.tag) || (OWNERS.test(owner.tag) && !/_information$/.test(element.tag)));
      const kind = isCounted ? kindOf(element) : `${owner.tag}.${element.tag}`;
      const isEmpty = !isObject && ['', '/NULL'].includes(element.content);
      if (element.isCarried && !omitted.has(element)) {
        if (isCounted) count(kind, 'carried');
        if (element.losses > 0) count(kind, 'notCarried', element.losses);
        visit(element);
      } else if (!isEmpty) count(kind, 'notCarried');
    }
  };
  visit(root);
  return [...rows.values()].sort((a, b) => compareNames(a.kind, b.kind));
}
