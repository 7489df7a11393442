import { describe, expect, it } from 'vitest';
import { expressionText, parseExpression, unusualNames } from '../../../src/core/model/expressions';

const read = (text, ...names) => {
  const expression = parseExpression(text, unusualNames(names));
  return expression && expressionText(expression);
};

describe('a variant expression', () => {
  it.each([
    ['A AND B', ['A+B', '+A+B', 'A & B', 'A&&B', 'A and B', 'A UND B', '(A)∧[B]']],
    ['A OR B', ['A/B', 'A|B', 'A || B', 'A//B', 'A or B', 'A oder B']],
    ['A AND NOT B', ['A+-B', 'A&!B', 'A und nicht B', 'A AND NOT(B)', 'A & ~B', '!!A & !B']],
    ['A OR (B AND C)', ['A|B&C', 'A OR B AND C', 'A//B+C']],
    ['NOT (A OR B) AND C', ['!(A|B)&C']],
    ['L0L AND (QV1 OR QU1) AND I8L', ['L0L+QV1/QU1+I8L']],
    ['(L0L AND (0Y1 OR 0Y3)) OR (L0L AND (VC1 OR VC2))', ['L0L+0Y1/0Y3//L0L+VC1/VC2']],
    ['ANDROID AND Tür-links AND 1K0.971', ['ANDROID+Tür-links+1K0.971']],
  ])('means %s', (meaning, texts) => {
    expect(texts.map((text) => read(text))).toEqual(texts.map(() => meaning));
  });

  it('keeps a declared or quoted name whole', () => {
    expect(read('A/C+Door (left)/A/CD', 'A/C', 'Door (left)')).toBe('"A/C" AND ("Door (left)" OR A OR CD)');
    expect(read('"R&D" | \'OR\'')).toBe('"R&D" OR "OR"');
  });

  it.each(['', 'A B', 'A,B', 'A XOR B', 'A ^ B', 'A AND', '(A', 'A)', '()', 'A & | B', '"A', '('.repeat(9000)])(
    'cannot be read (%#)',
    (text) => expect(read(text)).toBeUndefined(),
  );
});
