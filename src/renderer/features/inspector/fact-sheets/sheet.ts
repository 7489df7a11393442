// The facts and lists that the inspector shows for one element.
import type { Link } from '../../../../core/describe/outline';
import { unique } from '../../../../core/lists';
import type { Vec } from '../../../../core/model/vec';
import type { Member } from '../../../../core/package/member';
import { compareNames } from '../../../../core/wording';
import { nameOf } from '../../../ui/element-labels';

/** Text, and elements that are shown as links. A fact with no pieces is left out. */
export type Piece = string | Link | Vec<unknown>;
export type Fact = [label: string, ...pieces: (Piece | undefined)[]];

export interface Sheet {
  facts: Fact[];
  lists: { title: string; elements: Vec<unknown>[] }[];
  symbol?: Member;
}

export const sorted = (elements: Vec<unknown>[]): Vec<unknown>[] =>
  unique(elements).sort((a, b) => compareNames(nameOf(a), nameOf(b)));
