// How a message names an element that has no name of its own.
import { memoByElement } from '../cache';
import { textsOf, wordsOf } from '../model/value-text';
import type { Vec } from '../model/vec';

const NAME_FIELDS = ['Identification', 'PartNumber', 'DocumentNumber'];

/** Such as `part version "4711"`, or `outside diameter of wire element specification "Cable"`. */
export const elementText: (element: Vec<unknown>) => string = memoByElement((element: Vec<unknown>): string => {
  const name = NAME_FIELDS.flatMap((field) => textsOf(element, field)).find((text) => text && text !== '/NULL');
  const { parent, vecClass, field, id } = element;
  if (name !== undefined || !parent?.parent) return `${wordsOf(vecClass?.name ?? field).toLowerCase()} "${name ?? id}"`;
  return `${wordsOf(field).toLowerCase()} of ${elementText(parent)}`;
});
