// Boolean expressions over modules and option codes. The standards give them no syntax, so this reads the usual ones.
import { unique } from '../lists';

export type Expression<T = string> =
  | { readonly op: 'name'; readonly name: T }
  | { readonly op: 'not'; readonly of: readonly [Expression<T>] }
  | { readonly op: 'and' | 'or'; readonly of: readonly Expression<T>[] };

export const named = <T>(name: T): Expression<T> => ({ op: 'name', name });
export const not = <T>(term: Expression<T>): Expression<T> =>
  term.op === 'not' ? term.of[0] : { op: 'not', of: [term] };

/** An "and" of nothing is true, and an "or" of nothing is false. */
export function joined<T>(op: 'and' | 'or', terms: readonly Expression<T>[]): Expression<T> {
  const of = terms.flatMap((term) => (term.op === op ? term.of : [term]));
  return of.length === 1 ? of[0]! : { op, of };
}

export const namesIn = <T>(term: Expression<T>): T[] =>
  term.op === 'name' ? [term.name] : unique(term.of.flatMap((each) => namesIn(each)));

export const hasNegation = (term: Expression<unknown>): boolean =>
  term.op === 'not' || (term.op !== 'name' && term.of.some(hasNegation));

/** The terms that the operator joins at the top. Any other expression is its own only term. */
export const termsOf = <T>(op: 'and' | 'or', term: Expression<T>): readonly Expression<T>[] =>
  term.op === op ? term.of : [term];

export function renamed<T, U>(term: Expression<T>, rename: (name: T) => U): Expression<U> {
  if (term.op === 'name') return named(rename(term.name));
  const of = term.of.map((each) => renamed(each, rename));
  return term.op === 'not' ? not(of[0]!) : joined(term.op, of);
}

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.:=#-]*`;
const PLAIN_NAME = new RegExp(`^${NAME}$`, 'u');
const TOKEN = new RegExp(String.raw`^(?:"[^"]+"|'[^']+'|${NAME}|&&|\|\||//|\S)`, 'u');

const SPELLINGS = {
  and: '+ & && ∧ AND UND',
  or: '| || // ∨ OR ODER',
  slash: '/',
  not: '! ~ - ¬ NOT NICHT',
  open: '( [',
  close: ') ]',
  comma: ', ;',
};
const OPERATORS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, texts]) => texts.split(' ').map((text) => [text, kind] as const)),
);

interface Token {
  kind: keyof typeof SPELLINGS | 'name' | 'unknown';
  text: string;
}

const isPlainName = (name: string): boolean => PLAIN_NAME.test(name) && !OPERATORS.has(name.toUpperCase());

/** Of the names that a file declares, those that would otherwise be taken apart, such as "A/C". The longest is first. */
export const unusualNames = (names: Iterable<string>): string[] =>
  unique(names)
    .filter((name) => name !== '' && !isPlainName(name))
    .sort((a, b) => b.length - a.length);

function firstToken(text: string, unusual: readonly string[]): Token & { length: number } {
  const whole = unusual.find((name) => text.startsWith(name) && !/^[\p{L}\p{N}_]/u.test(text.slice(name.length)));
  const [found] = TOKEN.exec(text)!;
  const { length } = found;
  if (whole && whole.length >= length) return { kind: 'name', text: whole, length: whole.length };
  if (/^["']./s.test(found)) return { kind: 'name', text: found.slice(1, -1), length };
  const operator = OPERATORS.get(found.toUpperCase()) as Token['kind'] | undefined;
  return { kind: operator ?? (PLAIN_NAME.test(found) ? 'name' : 'unknown'), text: found, length };
}

function tokensOf(text: string, unusual: readonly string[]): Token[] {
  const tokens: Token[] = [];
  for (let rest = text.trim(); rest !== '';) {
    const token = firstToken(rest, unusual);
    tokens.push(token);
    rest = rest.slice(token.length).trimStart();
  }
  return tokens;
}

/** Weakest first. A slash lists the alternatives of one family, so "L0L+QV1/QU1" needs L0L and one of the other two. */
const PRECEDENCE = ['or', 'and', 'slash'] as const;
const MAX_DEPTH = 100;

/** Returns undefined for a text that cannot be read. `unusual` comes from `unusualNames`. */
export function parseExpression(text: string, unusual: readonly string[] = []): Expression | undefined {
  const tokens = tokensOf(text, unusual);
  let next = 0;
  const take = (kind: Token['kind']): Token | undefined => (tokens[next]?.kind === kind ? tokens[next++] : undefined);

  function operand(depth: number): Expression | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (take('not')) {
      const term = operand(depth + 1);
      return term && not(term);
    }
    if (take('open')) {
      const term = chain(0, depth + 1);
      return take('close') && term;
    }
    const name = take('name');
    return name && named(name.text);
  }

  function chain(level: number, depth: number): Expression | undefined {
    const kind = PRECEDENCE[level];
    if (!kind) return operand(depth);
    // Some companies write a plus before the first code too.
    if (kind === 'and' && tokens[next]?.text === '+') next++;
    const terms: Expression[] = [];
    do {
      const term = chain(level + 1, depth);
      if (!term) return undefined;
      terms.push(term);
    } while (take(kind));
    return joined(kind === 'and' ? 'and' : 'or', terms);
  }

  const expression = chain(0, 0);
  // Some tools end each expression with a semicolon.
  take('comma');
  return next === tokens.length ? expression : undefined;
}

/** The names of a text that has only spaces, commas or semicolons between them. Otherwise undefined. */
export function parseNameList(text: string, unusual: readonly string[] = []): string[] | undefined {
  const tokens = tokensOf(text, unusual).filter(({ kind }) => kind !== 'comma');
  return tokens.every(({ kind }) => kind === 'name') ? tokens.map((token) => token.text) : undefined;
}

/** In words, and with brackets wherever operators meet, so that no reader needs to know a precedence. */
export function expressionText(term: Expression): string {
  if (term.op === 'name') {
    const quote = isPlainName(term.name) ? '' : term.name.includes('"') ? "'" : '"';
    return quote + term.name + quote;
  }
  const texts = term.of.map((each) =>
    each.op === 'and' || each.op === 'or' ? `(${expressionText(each)})` : expressionText(each),
  );
  return term.op === 'not' ? `NOT ${texts[0]}` : texts.join(` ${term.op.toUpperCase()} `);
}
