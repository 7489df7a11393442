import { shortened } from '../../core/drawing/labels';
import { partVersionOf, type Part } from '../../core/harness/parts';
import { modulesOf, structureName } from '../../core/harness/structures';
import { wireEndsIn, wireName, wireOf } from '../../core/harness/wires';
import { compareNames } from '../../core/wording';

function listing(noun: string, names: string[]): string {
  return names.length > 0 ? `${noun} ${names.sort(compareNames).join(', ')}` : `no ${noun}`;
}

const TRAITS: ((part: Part) => string)[] = [
  (part) => partVersionOf(part)?.text('PartNumber') ?? 'no part number',
  (part) => listing('wire', wireEndsIn(part).map(wireOf).map(wireName)),
  (part) => listing('module', modulesOf(part).map(structureName)),
];

/** What tells parts of one name apart: the first trait in which they all differ, else their XML ids. */
export function differencesOf(parts: Part[]): string[] {
  for (const trait of TRAITS) {
    const texts = parts.map(trait);
    if (new Set(texts).size === parts.length) return texts;
  }
  return parts.map(({ id }) => shortened(id));
}
