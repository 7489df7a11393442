// Reads the fields of an element of any class as values, links and children.
import { memoByElement } from '../cache';
import { pushTo } from '../lists';
import type { Unit } from '../model/classes.generated';
import { statedName } from '../model/names';
import { parseNumber } from '../model/numbers';
import { unitText, valueText, wordsOf } from '../model/value-text';
import type { Vec } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { isPoint, isValueClass, ORDERED } from './classes';
import { measureOf, type Measure } from './measures';
import { isSizeUnit, roundedAmount } from './rounding';
import { attributesOf, normaliseText, unknownName, unknownText } from './unknown';
import { compareValues, rounded, textValue, type ComparedValue } from './value';

export interface Fields {
  values: Map<string, ComparedValue[]>;
  links: [field: string, target: Vec][];
  children: Vec[];
}

interface ReadOptions {
  /** The unit of the parent element. */
  measure?: Measure;
  /** Reads a curve from its end to its start. */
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

/**
 * The unit of a building block's points, which is cached because there are thousands. Without a unit they are in
 * millimetres, as in the drawing.
 */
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

function quantity(stated: number, field: string, measure: Measure | undefined): ComparedValue {
  const used = AMOUNTS.has(field) || BOUNDS.has(field) ? measure : undefined;
  const number = !used ? stated : BOUNDS.has(field) ? stated * used.factor : used.convert(stated);
  const base = used && Object.hasOwn(SHOWN_IN, used.dimension) ? SHOWN_IN[used.dimension] : undefined;
  const [amount, unit] = [base ? rounded(number) : stated, base ?? used?.symbol];
  const text = (decimals?: number): string => {
    const shown = roundedAmount(amount, isSizeUnit(unit), decimals);
    return unit ? `${shown} ${unit}` : `${shown}`;
  };
  return { key: `#${used?.dimension ?? ''}`, numbers: [number], statedUnits: used?.symbol, amount, unit, text };
}

function simpleValue(text: string, field: string, type: string, measure: Measure | undefined): ComparedValue {
  const number = type === 'double' || type === 'integer' ? parseNumber(text) : undefined;
  if (number !== undefined && type === 'double') return quantity(number, field, measure);
  if (number !== undefined && Number.isSafeInteger(number)) return textValue(String(number));
  if (type === 'boolean' && /^(true|false|1|0)$/i.test(text)) return textValue(String(/^(true|1)$/i.test(text)));
  const instant = type === 'dateTime' && /(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  return textValue(instant ? `@${instant}` : type === 'dateTime' ? text.replace(/\.0+$/, '') : text, text);
}

/** Returns the fields that come from the element's own tag and text, and a function that adds one child to them. */
function readerOf(element: Vec<unknown>, options: ReadOptions): { fields: Fields; read: (child: number) => void } {
  const { file, row, vecClass } = element;
  const { tree } = file;
  const fields: Fields = { values: new Map(), links: [], children: [] };
  const add = (name: string, value: ComparedValue): void => pushTo(fields.values, name, value);
  const measure = measureFor(element, options.measure);
  const inner = { ...options, measure, depth: (options.depth ?? 0) + 1 };

  const type = tree.typeName(row);
  if (type && type !== vecClass?.name) add('Class', textValue(type));
  for (const [name, text] of attributesOf(tree, row)) add(`@${name}`, textValue(normaliseText(file, text)));
  const ownText = tree.hasText(row) ? tree.text(row) : '';
  if (ownText) add('Text', textValue(ownText.replace(/\s+/g, ' ')));
  function read(child: number): void {
    const field = vecClass?.fields.get(tree.name(child));
    if (!field || (field.kind !== 'owned' && tree.children(child).length > 0)) {
      add(unknownName(tree, child), textValue(unknownText(file, child) || '(empty)'));
      return;
    }
    const { name, kind } = field;
    if (kind === 'owned') {
      const owned = file.at(child);
      // A unit or a point is compared where it is used, and not where it is listed.
      const isShared = name === 'Unit' || (name === 'CartesianPoint' && file.referencesTo(owned.id).length > 0);
      if (!isValueClass(owned)) fields.children.push(owned);
      else if (!isShared) add(name, elementValue(owned, inner));
      return;
    }
    for (const [attribute, text] of attributesOf(tree, child)) add(`${name}@${attribute}`, textValue(text));
    const text = tree.text(child);
    if (text === '' || text === '/NULL') return;
    if (kind === 'value') add(name, simpleValue(text, name, field.type, measure));
    else
      // Inside a value, only references to points and units are followed. Others could form cycles that multiply.
      for (const id of file.idsAt(child)) {
        const target = file.byId(id);
        if (!target?.vecClass) add(name, textValue('?', `${id} (missing)`));
        else if (target.as('Unit') && /^(UnitComponent|BaseUnit)$/.test(name)) continue;
        else if (isValueClass(target) && (!options.depth || isPoint(target) || target.as('Unit')))
          add(name, elementValue(target, inner));
        else fields.links.push([name, target]);
      }
  }
  return { fields, read };
}

export function fieldsOf(element: Vec<unknown>, options: ReadOptions = {}): Fields {
  const { fields, read } = readerOf(element, options);
  for (const child of element.file.tree.children(element.row)) read(child);
  if (options.isReversed) reverseValues(fields.values);
  return fields;
}

/** `fieldsOf` as a task, because a building block may hold a hundred thousand points. */
export function* readFieldsTask(element: Vec<unknown>): Task<Fields> {
  const { fields, read } = readerOf(element, {});
  yield* forEachTask(element.file.tree.children(element.row), read);
  return fields;
}

function reverseValues(values: Fields['values']): void {
  for (const [name, list] of values) if (ORDERED.has(name)) list.reverse();
  const knots = values.get('Knots')?.map(({ numbers }) => numbers[0] ?? 0);
  if (knots)
    values.set(
      'Knots',
      knots.map((knot) => quantity(rounded(knots[0]! + knots.at(-1)! - knot), 'Knots', undefined)),
    );
}

function textOf(element: Vec<unknown>, values: Fields['values'], decimals: number | undefined): string {
  const texts = (name: string): string[] => values.get(name)?.map((value) => value.text(decimals)) ?? [];
  const hasOnly = (...names: string[]): boolean => [...values.keys()].every((name) => names.includes(name));
  const amounts = (...names: string[]) =>
    names.flatMap((name) =>
      (values.get(name) ?? []).map(({ amount, unit, text }) =>
        amount === undefined ? text() : roundedAmount(amount, !unit || isSizeUnit(unit), decimals),
      ),
    );
  if (hasOnly('X', 'Y', 'Z')) return `(${amounts('X', 'Y', 'Z').join(', ')})`;
  if (hasOnly('LowerBoundary', 'UpperBoundary'))
    return amounts('LowerBoundary', 'UpperBoundary')
      .map((bound) => (Number(bound) > 0 ? `+${bound}` : bound))
      .join('/');
  if (hasOnly('ValueComponent', 'Tolerance')) return [...texts('ValueComponent'), ...texts('Tolerance')].join(' ');
  if (hasOnly('Minimum', 'Maximum')) return [...texts('Minimum'), ...texts('Maximum')].join(' to ');
  if (hasOnly('Key', 'ReferenceSystem')) return valueText(element);
  if (hasOnly('PropertyType', 'Value')) return [...texts('PropertyType'), ...texts('Value')].join(': ');
  if (hasOnly('LanguageCode', 'Value')) return `${texts('Value').join()} (${texts('LanguageCode').join()})`;
  return [...values.keys()].map((name) => `${wordsOf(name)} ${texts(name).join(' ')}`).join(', ');
}

/** Reads a whole element as one value. */
function elementValue(element: Vec<unknown>, options: ReadOptions = {}): ComparedValue {
  const asUnit: Vec<Unit> | undefined = element.as('Unit');
  if (asUnit)
    return { ...textValue(measureOf(asUnit).dimension, unitText(asUnit)), numbers: [measureOf(asUnit).factor] };
  // The depth limit stops points in a faulty file that refer to each other.
  if ((options.depth ?? 0) > (isPoint(element) ? 6 : 100)) return textValue('…');
  const { values, links, children } = fieldsOf(element, options);
  for (const [name, target] of links) pushTo(values, name, textValue(statedName(target) ?? target.field));
  for (const child of children) pushTo(values, child.field, elementValue(child, { depth: (options.depth ?? 0) + 1 }));

  const value: ComparedValue = {
    key: element.vecClass!.name,
    numbers: [],
    statedUnits: '',
    text: (decimals) => textOf(element, values, decimals),
  };
  const numbers: number[] = [];
  for (const name of [...values.keys()].sort()) {
    const list = values.get(name)!;
    for (const each of list.length === 1 || ORDERED.has(name) ? list : list.sort(compareValues)) {
      value.key += `|${name}:${each.key.length}:${each.key}`;
      value.statedUnits += each.statedUnits ?? '';
      for (const number of each.numbers) numbers.push(number);
    }
  }
  value.numbers = numbers;
  if (element.as('CartesianVector')) {
    const factor = baseMeasureOf(element.closest('Specification') ?? element)?.factor ?? 1;
    if (options.isReversed) value.numbers = numbers.map((number) => -number);
    value.scaledNumbers = value.numbers.map((number) => number * factor);
  }
  const only = values.size === 1 ? values.get('ValueComponent')?.[0] : undefined;
  return only ? Object.assign(value, { amount: only.amount, unit: only.unit }) : value;
}
