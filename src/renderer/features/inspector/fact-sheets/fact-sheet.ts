// The facts and lists that the inspector shows for one element.
import type { OutlineLink } from '../../../../core/describe/outline';
import { unique } from '../../../../core/lists';
import type { Vec } from '../../../../core/model/vec';
import type { Member } from '../../../../core/package/member';
import { compareNames } from '../../../../core/wording';
import { nameOf } from '../../../ui/element-labels';

/** A text, or an element that is shown as a link. */
export type FactValue = string | OutlineLink | Vec<unknown>;
/** A fact whose values are all undefined is left out. */
export type Fact = [label: string, ...values: (FactValue | undefined)[]];

export interface FactSheet {
  facts: Fact[];
  lists: { title: string; elements: Vec<unknown>[] }[];
  symbol?: Member;
}

export const sortedByName = (elements: Vec<unknown>[]): Vec<unknown>[] =>
  unique(elements).sort((a, b) => compareNames(nameOf(a), nameOf(b)));
