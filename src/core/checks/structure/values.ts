import { isValidValue, respelled } from '../../model/simple-types';
import { listed } from '../../wording';
import { repairById, VALUES, type ElementRule, type Fault, type CheckedElement } from './element-rule';
import { quotedText } from './wording';

const EXPECTED: Record<string, string> = {
  double: 'a number with a decimal point and no unit, such as 12.5',
  integer: 'a whole number',
  boolean: 'true or false',
  dateTime: 'a date and time, such as 2024-05-31T14:30:00',
};

function* invalidIn({ element, leaves, tree, schema }: CheckedElement, forEnumerations: boolean): Iterable<Fault> {
  for (const { row, field } of leaves) {
    // An xsi:type may narrow a string field to another type.
    const type = (field.type === 'string' && tree.typeName(row)) || field.type;
    const literals = schema.literalsOf(type);
    if (field.kind !== 'value' || literals.length > 0 !== forEnumerations) continue;
    const text = tree.paddedText(row);
    if (isValidValue(schema, type, text)) continue;
    const corrected = respelled(schema, type, text);
    const expected = forEnumerations ? `one of ${listed(literals, 12)}` : (EXPECTED[type] ?? `a value of type ${type}`);
    const advice =
      corrected === undefined
        ? expected
        : quotedText(corrected) + (text === text.trim() ? '' : ', with no space around it');
    yield {
      row,
      message: `${field.name} ${text === '' ? 'is empty' : `cannot be ${quotedText(text)}`}. Write ${advice}.`,
      repair:
        corrected === undefined || type !== field.type
          ? undefined
          : repairById(element, (id) => ({ op: 'respellValues', element: id, field: field.name })),
    };
  }
}

export const invalidValue: ElementRule = {
  name: 'invalid-value',
  severity: 'error',
  title: 'A value is not of its type: number, date, or true or false',
  repair: 'Correct the spelling',
  aspect: VALUES,
  faultsOf: (checked) => invalidIn(checked, false),
};

export const invalidLiteral: ElementRule = {
  name: 'invalid-literal',
  severity: 'error',
  title: 'A value is not in its closed list',
  repair: 'Correct the spelling',
  aspect: VALUES,
  faultsOf: (checked) => invalidIn(checked, true),
};
