// An outline describes an element for an engineer, as titled blocks of labelled lines that are made of text and links.
import { localised } from '../harness/parts/master-data';
import { conditionsOf } from '../harness/variants/conditions';
import { present } from '../lists';
import type * as V from '../model/classes.generated';
import { classWords, statedName } from '../model/names';
import { fieldTexts, wordsOf } from '../model/value-text';
import type { Vec } from '../model/vec';

export interface OutlineLink {
  to: Vec<unknown>;
  text: string;
}
export type TextOrLink = string | OutlineLink;
/** Absent content is left out, and so is a line or a block that has no content. */
type Content = TextOrLink | undefined | false | readonly Content[];

export interface OutlineLine {
  label: TextOrLink | undefined;
  pieces: TextOrLink[];
  depth: number;
}

export interface OutlineBlock {
  title: string;
  lines: OutlineLine[];
}

const flat = (pieces: Content): TextOrLink[] =>
  !pieces ? [] : typeof pieces === 'string' || 'to' in pieces ? [pieces] : pieces.flatMap(flat);

export function joined(parts: readonly Content[], separator = ', '): TextOrLink[] {
  const given = parts.map(flat).filter((pieces) => pieces.length > 0);
  return given.flatMap((pieces, i) => (i > 0 ? [separator, ...pieces] : pieces));
}

/** Makes a line whose parts are separated by dots. The list is empty if there is no content. */
export function line(label: TextOrLink | undefined, ...parts: Content[]): OutlineLine[] {
  const pieces = joined(parts, ' · ');
  return pieces.length > 0 ? [{ label, pieces, depth: 0 }] : [];
}

export const indented = (lines: OutlineLine[]): OutlineLine[] =>
  lines.map((each) => ({ ...each, depth: each.depth + 1 }));

export function block(title: string, ...groups: (OutlineLine[] | undefined)[]): OutlineBlock[] {
  const lines = present(groups).flat();
  return lines.length > 0 ? [{ title, lines }] : [];
}

export function titleOf(element: Vec<unknown>): string {
  const [cavity, slot] = [element.as('Cavity')?.text('CavityNumber'), element.as('AbstractSlot')?.text('SlotNumber')];
  const numbered = cavity ? `Cavity ${cavity}` : slot && `Slot ${slot}`;
  return numbered ?? statedName(element) ?? element.id;
}

export const link = (to: Vec<unknown>, text = titleOf(to)): OutlineLink => ({ to, text });
export const links = (elements: readonly (Vec<unknown> | undefined)[]): TextOrLink[] =>
  joined(present(elements).map((each) => link(each)));

export function versionedTitle(item: Vec<unknown>): string {
  const version = item.as('DocumentVersion')?.text('DocumentVersion') ?? item.as('PartVersion')?.text('PartVersion');
  return version ? `${titleOf(item)}, version ${version}` : titleOf(item);
}

export const versioned = (item: Vec<unknown>): OutlineLink => link(item, versionedTitle(item));

export const inWords = (literal: string | undefined): string | undefined => literal && wordsOf(literal);

/** The element's class in words, such as "Connector housing" for both its specification and its role. */
export const kindWords = (element: Vec<unknown>): string =>
  classWords(element)
    .replace(/ (specification|role)$/, '')
    .replace(/^EE /, 'E/E ');

export const describedAs = (element: Vec<unknown>): string | undefined =>
  localised(element.rowsOf('Description').map((row) => element.file.at(row)));

/** A line for each of the fields that has a value. */
export function fieldLines(element: Vec<unknown>, names: readonly string[]): OutlineLine[] {
  return names.flatMap((name) =>
    line(wordsOf(name).replace(/ information$/, ''), fieldTexts(element, name).filter(isGiven).join('; ')),
  );
}

const isGiven = (text: string): boolean => text !== '' && text !== '/NULL';

/** Names the variant configurations that restrict the elements, as "only with …". */
export function onlyWith(...elements: (Vec<V.ConfigurableElement> | undefined)[]): TextOrLink[] {
  const conditions = present(elements)
    .flatMap(conditionsOf)
    .map((each) => link(each, each.text('LogisticControlExpression') ?? each.text('LogisticControlString')));
  return conditions.length > 0 ? ['only with ', ...joined(conditions)] : [];
}
