// Reads the fields of an element of any class as values, links and children.
import { memoByElement } from '../cache';
import { pushTo } from '../lists';
import type { Unit } from '../model/classes.generated';
import { statedName } from '../model/names';
import { parseNumber } from '../model/numbers';
import { unitText, valueText, wordsOf } from '../model/value-text';
import type { Vec } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { isPoint, isValue, ORDERED } from './classes';
import { measureOf, type Measure } from './measures';
import { attributesOf, looseText, unknownName, unknownText } from './unknown';
import { byValue, rounded, word, type Value } from './value';

export interface Fields {
  values: Map<string, Value[]>;
  links: [field: string, target: Vec][];
  children: Vec[];
}

interface Reading {
  /** The unit of the element that holds it. */
  measure?: Measure;
  /** Reads a course from its end to its start. */
  isReversed?: boolean;
  depth?: number;
}

const AMOUNTS = new Set(['ValueComponent', 'Minimum', 'Maximum', 'X', 'Y', 'Z', 'Width', 'Height']);
const BOUNDS = new Set(['LowerBoundary', 'UpperBoundary']);
const SHOWN_IN: Record<string, string> = { mm: 'mm', mm2: 'mm²' };

function measureIn(element: Vec<unknown> | undefined, field: string): Measure | undefined {
  const [id] = element?.supports(field) ? element.refIds(field) : [];
  const unit = id === undefined ? undefined : element!.file.byId(id)?.as('Unit');
  return unit && measureOf(unit);
}

const MILLIMETRE: Measure = { dimension: 'mm', symbol: 'mm', factor: 1, convert: (amount) => amount };

/** Kept, since a block has thousands of points. Without a unit they are in millimetres, as they are drawn. */
const baseMeasureOf = memoByElement(
  (block: Vec<unknown>) => measureIn(block, 'BaseUnit') ?? (block.supports('BaseUnit') ? MILLIMETRE : undefined),
);

function measureFor(element: Vec<unknown>, outer: Measure | undefined): Measure | undefined {
  if (element.as('Tolerance')) return outer;
  if (isPoint(element) || element.as('CartesianDimension')) return element.parent && baseMeasureOf(element.parent);
  return (
    measureIn(element, 'UnitComponent') ?? measureIn(element.as('Dimension')?.child('DimensionValue'), 'UnitComponent')
  );
}

function quantity(stated: number, field: string, measure: Measure | undefined): Value {
  const used = AMOUNTS.has(field) || BOUNDS.has(field) ? measure : undefined;
  const number = !used ? stated : BOUNDS.has(field) ? stated * used.factor : used.convert(stated);
  const base = used && Object.hasOwn(SHOWN_IN, used.dimension) ? SHOWN_IN[used.dimension] : undefined;
  const [amount, unit] = [base ? rounded(number) : stated, base ?? used?.symbol];
  const text = (): string => (unit ? `${amount} ${unit}` : `${amount}`);
  return { key: `#${used?.dimension ?? ''}`, numbers: [number], spelling: used?.symbol, amount, unit, text };
}

function simple(text: string, field: string, type: string, measure: Measure | undefined): Value {
  const number = type === 'double' || type === 'integer' ? parseNumber(text) : undefined;
  if (number !== undefined && type === 'double') return quantity(number, field, measure);
  if (number !== undefined && Number.isSafeInteger(number)) return word(String(number));
  if (type === 'boolean' && /^(true|false|1|0)$/i.test(text)) return word(String(/^(true|1)$/i.test(text)));
  const instant = type === 'dateTime' && /(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  return word(instant ? `@${instant}` : type === 'dateTime' ? text.replace(/\.0+$/, '') : text, text);
}

/** Gives the fields as far as the element's own tag says them, and what adds each child to them. */
function readerOf(element: Vec<unknown>, reading: Reading): { fields: Fields; read: (child: number) => void } {
  const { file, row, vecClass } = element;
  const { tree } = file;
  const fields: Fields = { values: new Map(), links: [], children: [] };
  const add = (name: string, value: Value): void => pushTo(fields.values, name, value);
  const measure = measureFor(element, reading.measure);
  const inner = { ...reading, measure, depth: (reading.depth ?? 0) + 1 };

  const type = tree.typeName(row);
  if (type && type !== vecClass?.name) add('Class', word(type));
  for (const [name, text] of attributesOf(tree, row)) add(`@${name}`, word(looseText(file, text)));
  const stray = tree.hasText(row) ? tree.text(row) : '';
  if (stray) add('Text', word(stray.replace(/\s+/g, ' ')));
  function read(child: number): void {
    const field = vecClass?.fields.get(tree.name(child));
    if (!field || (field.kind !== 'owned' && tree.children(child).length > 0)) {
      add(unknownName(tree, child), word(unknownText(file, child) || '(empty)'));
      return;
    }
    const { name, kind } = field;
    if (kind === 'owned') {
      const owned = file.at(child);
      // A unit or a point counts where it is used.
      const isShared = name === 'Unit' || (name === 'CartesianPoint' && file.referencesTo(owned.id).length > 0);
      if (!isValue(owned)) fields.children.push(owned);
      else if (!isShared) add(name, valueOf(owned, inner));
      return;
    }
    for (const [attribute, text] of attributesOf(tree, child)) add(`${name}@${attribute}`, word(text));
    const text = tree.text(child);
    if (text === '' || text === '/NULL') return;
    if (kind === 'value') add(name, simple(text, name, field.type, measure));
    else
      // A value refers only to points and units. Any other reference could lead round in ever more ways.
      for (const id of file.idsAt(child)) {
        const target = file.byId(id);
        if (!target?.vecClass) add(name, word('?', `${id} (missing)`));
        else if (target.as('Unit') && /^(UnitComponent|BaseUnit)$/.test(name)) continue;
        else if (isValue(target) && (!reading.depth || isPoint(target) || target.as('Unit')))
          add(name, valueOf(target, inner));
        else fields.links.push([name, target]);
      }
  }
  return { fields, read };
}

export function fieldsOf(element: Vec<unknown>, reading: Reading = {}): Fields {
  const { fields, read } = readerOf(element, reading);
  for (const child of element.file.tree.children(element.row)) read(child);
  if (reading.isReversed) reverse(fields.values);
  return fields;
}

/** A building block may hold a hundred thousand points. */
export function* fieldSteps(element: Vec<unknown>): Task<Fields> {
  const { fields, read } = readerOf(element, {});
  yield* forEachTask(element.file.tree.children(element.row), read);
  return fields;
}

function reverse(values: Fields['values']): void {
  for (const [name, list] of values) if (ORDERED.has(name)) list.reverse();
  const knots = values.get('Knots')?.map(({ numbers }) => numbers[0] ?? 0);
  if (knots)
    values.set(
      'Knots',
      knots.map((knot) => quantity(rounded(knots[0]! + knots.at(-1)! - knot), 'Knots', undefined)),
    );
}

function textOf(element: Vec<unknown>, values: Fields['values']): string {
  const texts = (name: string): string[] => values.get(name)?.map((value) => value.text()) ?? [];
  const known = (...names: string[]): boolean => [...values.keys()].every((name) => names.includes(name));
  const amounts = (...names: string[]) =>
    names.flatMap((name) => values.get(name) ?? []).map((each) => each.amount ?? each.text());
  if (known('X', 'Y', 'Z')) return `(${amounts('X', 'Y', 'Z').join(', ')})`;
  if (known('LowerBoundary', 'UpperBoundary'))
    return amounts('LowerBoundary', 'UpperBoundary')
      .map((bound) => (Number(bound) > 0 ? `+${bound}` : bound))
      .join('/');
  if (known('ValueComponent', 'Tolerance')) return [...texts('ValueComponent'), ...texts('Tolerance')].join(' ');
  if (known('Minimum', 'Maximum')) return [...texts('Minimum'), ...texts('Maximum')].join(' to ');
  if (known('Key', 'ReferenceSystem')) return valueText(element);
  if (known('PropertyType', 'Value')) return [...texts('PropertyType'), ...texts('Value')].join(': ');
  if (known('LanguageCode', 'Value')) return `${texts('Value').join()} (${texts('LanguageCode').join()})`;
  return [...values.keys()].map((name) => `${wordsOf(name)} ${texts(name).join(' ')}`).join(', ');
}

/** The whole of an element as one value. */
export function valueOf(element: Vec<unknown>, reading: Reading = {}): Value {
  const asUnit: Vec<Unit> | undefined = element.as('Unit');
  if (asUnit) return { ...word(measureOf(asUnit).dimension, unitText(asUnit)), numbers: [measureOf(asUnit).factor] };
  // The depth ends a faulty file's points that refer to each other.
  if ((reading.depth ?? 0) > (isPoint(element) ? 6 : 100)) return word('…');
  const { values, links, children } = fieldsOf(element, reading);
  for (const [name, target] of links) pushTo(values, name, word(statedName(target) ?? target.field));
  for (const child of children) pushTo(values, child.field, valueOf(child, { depth: (reading.depth ?? 0) + 1 }));

  const value: Value = { key: element.vecClass!.name, numbers: [], spelling: '', text: () => textOf(element, values) };
  const numbers: number[] = [];
  for (const name of [...values.keys()].sort()) {
    const list = values.get(name)!;
    for (const each of list.length === 1 || ORDERED.has(name) ? list : list.sort(byValue)) {
      value.key += `|${name}:${each.key.length}:${each.key}`;
      value.spelling += each.spelling ?? '';
      for (const number of each.numbers) numbers.push(number);
    }
  }
  value.numbers = numbers;
  if (element.as('CartesianVector')) {
    const factor = baseMeasureOf(element.closest('Specification') ?? element)?.factor ?? 1;
    if (reading.isReversed) value.numbers = numbers.map((number) => -number);
    value.otherReading = value.numbers.map((number) => number * factor);
  }
  const only = values.size === 1 ? values.get('ValueComponent')?.[0] : undefined;
  return only ? Object.assign(value, { amount: only.amount, unit: only.unit }) : value;
}
