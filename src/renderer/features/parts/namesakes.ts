import { shortened } from '../../../core/drawing/labels';
import { partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { modulesOf, structureName } from '../../../core/harness/variants/structures';
import { wireEndsIn, wireName, wireOf } from '../../../core/harness/wires/wires';
import { groupBy } from '../../../core/lists';
import { compareNames } from '../../../core/wording';

function listOrNone(noun: string, names: string[]): string {
  return names.length > 0 ? `${noun} ${names.sort(compareNames).join(', ')}` : `no ${noun}`;
}

const TRAITS: ((part: Part) => string)[] = [
  (part) => partVersionOf(part)?.text('PartNumber') ?? 'no part number',
  (part) => listOrNone('wire', wireEndsIn(part).map(wireOf).map(wireName)),
  (part) => listOrNone('module', modulesOf(part).map(structureName)),
];

/**
 * Returns a text for each of several parts with the same name that tells it from the others. It states the trait in
 * which they differ most, and adds the XML id for parts that are still alike.
 */
export function differencesOf(parts: Part[]): string[] {
  const [texts] = TRAITS.map((trait) => parts.map(trait)).sort((a, b) => new Set(b).size - new Set(a).size);
  const alike = groupBy(texts!, (text) => text);
  return texts!.map((text, i) => {
    const id = `…${parts[i]!.id.slice(-8)}`;
    return alike.get(text)!.length === 1 ? text : alike.size > 1 ? `${text} · ${id}` : shortened(parts[i]!.id);
  });
}
