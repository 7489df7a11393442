// Fresh names for copies: X1 becomes the first free of X2, X3 and so on, and any other name gets .2, .3 and so on.
import { getOrCreate } from '../../lists';
import { cachedName, elementsWithAlias } from '../../model/names';
import type { ClassName, VecFile } from '../../model/vec';

export class CopyNames {
  private readonly taken = new Map<ClassName, Set<string>>();
  private readonly partNames = new Map<string, string>();

  constructor(private readonly file: VecFile) {}

  /** Parts must be named first, because what is named after a part follows it. */
  next(className: ClassName, old: string): string {
    const taken = getOrCreate(this.taken, className, () => new Set(this.file.all(className).map(cachedName)));
    const isFree = (name: string): boolean => !taken.has(name) && elementsWithAlias(this.file, name).length === 0;
    const isPart = className === 'OccurrenceOrUsage';
    const following = isPart ? undefined : this.followingPart(old);
    const [, prefix, digits] = (following ? undefined : /^(\p{L}+[-_]?)(\d{1,9})$/u.exec(old)) ?? [];
    let name = following ?? old;
    for (let n = digits ? Number(digits) + 1 : 2; name === old || !isFree(name); n++)
      name = digits ? prefix + String(n).padStart(digits.length, '0') : `${following ?? old}.${n}`;
    taken.add(name);
    if (isPart) this.partNames.set(old, name);
    return name;
  }

  /** For a name such as SP1-A, which starts with a copied part's name: the same with the copy's. */
  followingPart(old: string): string | undefined {
    for (let end = old.length; end > 0; end--) {
      const copy = /[\p{L}\d]/u.test(old[end] ?? '') ? undefined : this.partNames.get(old.slice(0, end));
      if (copy) return copy + old.slice(end);
    }
    return undefined;
  }
}
