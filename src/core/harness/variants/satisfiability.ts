// Whether Boolean expressions can hold together, and what follows from them.
import { pushTo } from '../../lists';
import { joined, namesIn, not, termsOf, type Expression } from '../../model/expressions';

/** Puts in the values that are known. What is left is a value, or an expression of the other names. */
export function reduced<T>(term: Expression<T>, valueOf: (name: T) => boolean | undefined): Expression<T> | boolean {
  if (term.op === 'name') return valueOf(term.name) ?? term;
  if (term.op === 'not') {
    const inner = reduced(term.of[0], valueOf);
    return typeof inner === 'boolean' ? !inner : not(inner);
  }
  const deciding = term.op === 'or';
  const open: Expression<T>[] = [];
  for (const each of term.of) {
    const value = reduced(each, valueOf);
    if (value === deciding) return deciding;
    if (typeof value !== 'boolean') open.push(value);
  }
  return open.length > 0 ? joined(term.op, open) : !deciding;
}

/** The names that the expression plainly needs to be true or false, because "and" joins them at the top. */
export function requiredValues<T>(term: Expression<T>): Map<T, boolean> {
  const values = new Map<T, boolean>();
  for (const each of termsOf('and', term))
    if (each.op === 'name') values.set(each.name, true);
    else if (each.op === 'not' && each.of[0].op === 'name' && !values.has(each.of[0].name))
      values.set(each.of[0].name, false);
  return values;
}

const MAX_GUESSES = 2000;

const firstNameIn = <T>(term: Expression<T>): T => (term.op === 'name' ? term.name : firstNameIn(term.of[0]));

/** False only if that is proved. The search gives up after a fixed number of guesses. */
export function canHold<T>(expression: Expression<T>): boolean {
  let guesses = 0;
  function search(term: Expression<T> | boolean): boolean {
    if (typeof term === 'boolean') return term;
    const required = requiredValues(term);
    if (required.size > 0) return search(reduced(term, (name) => required.get(name)));
    if (++guesses > MAX_GUESSES) return true;
    const guessed = firstNameIn(term);
    return [true, false].some((value) => search(reduced(term, (name) => (name === guessed ? value : undefined))));
  }
  return search(reduced(expression, () => undefined));
}

/** Returns a test for whether an expression is true wherever `given` is. `given` must be able to hold. */
export function followsFrom<T>(given: Expression<T>): (expression: Expression<T>) => boolean {
  const required = requiredValues(given);
  const withRequired = (term: Expression<T>) => reduced(term, (name) => required.get(name));
  const rest = withRequired(given);
  const termsByName = new Map<T, Expression<T>[]>();
  for (const term of typeof rest === 'boolean' ? [] : termsOf('and', rest))
    for (const name of namesIn(term)) pushTo(termsByName, name, term);

  return (expression) => {
    const open = withRequired(expression);
    if (typeof open === 'boolean') return open;
    // Terms that are linked to the expression by no name cannot affect it.
    const [names, terms] = [new Set(namesIn(open)), new Set<Expression<T>>()];
    for (const name of names)
      for (const term of termsByName.get(name) ?? []) {
        if (!terms.has(term)) for (const other of namesIn(term)) names.add(other);
        terms.add(term);
      }
    return !canHold(joined('and', [not(open), ...terms]));
  };
}
