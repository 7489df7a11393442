import { refuse } from '../errors';
import { cachedName, elementsWithAlias } from '../model/names';
import type { ClassName, VecFile } from '../model/vec';

const namesFrom = (file: VecFile, className: ClassName, start: string): string[] =>
  file
    .all(className)
    .map(cachedName)
    .filter((name) => name.startsWith(start));

/** Edits accept an alias as a name, so a new element with that name would be mistaken for the one that has the alias. */
const isAlias = (file: VecFile, classNames: readonly ClassName[], name: string): boolean =>
  elementsWithAlias(file, name).some((element) => classNames.some((className) => element.as(className)));

/** Gives `wanted`, or else `wanted.2`, `wanted.3` and so on: the first that is free. It gives no name twice. */
export function freeNamesBeside(
  names: Iterable<string>,
  isReserved?: (name: string) => boolean,
): (wanted: string) => string {
  const taken = new Set(names);
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(name) || isReserved?.(name); n++) name = `${wanted}.${n}`;
    taken.add(name);
    return name;
  };
}

/** `wanted`, with a suffix if an element of those classes has that name. */
export function freeName(file: VecFile, classNames: readonly ClassName[], wanted: string): string {
  const taken = classNames.flatMap((className) => namesFrom(file, className, wanted));
  return freeNamesBeside(taken, (name) => isAlias(file, classNames, name))(wanted);
}

/** `freeName` for many names, with one pass over the file. */
export const freeNamesIn = (file: VecFile, className: ClassName): ((wanted: string) => string) =>
  freeNamesBeside(namesFrom(file, className, ''), (name) => isAlias(file, [className], name));

/** The prefix with the lowest number that is not taken. */
export function numberedName(file: VecFile, className: ClassName, prefix: string): string {
  const taken = new Set(namesFrom(file, className, prefix));
  let n = 1;
  while (taken.has(`${prefix}${n}`) || isAlias(file, [className], `${prefix}${n}`)) n++;
  return `${prefix}${n}`;
}

/** A name that the user gave must not be taken; without one, the element is numbered. */
export function newName(file: VecFile, className: ClassName, given: string | undefined, prefix: string): string {
  if (given === undefined) return numberedName(file, className, prefix);
  const taken = file.all(className).some((element) => cachedName(element) === given);
  return taken ? refuse(`the name "${given}" is taken`) : given;
}
