import { shortened } from '../../../core/drawing/labels';
import { partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { modulesOf, structureName } from '../../../core/harness/variants/structures';
import { wireEndsIn, wireName, wireOf } from '../../../core/harness/wires/wires';
import { groupBy } from '../../../core/lists';
import { compareNames } from '../../../core/wording';

function listing(noun: string, names: string[]): string {
  return names.length > 0 ? `${noun} ${names.sort(compareNames).join(', ')}` : `no ${noun}`;
}

const TRAITS: ((part: Part) => string)[] = [
  (part) => partVersionOf(part)?.text('PartNumber') ?? 'no part number',
  (part) => listing('wire', wireEndsIn(part).map(wireOf).map(wireName)),
  (part) => listing('module', modulesOf(part).map(structureName)),
];

/** What tells parts of one name apart: the trait in which they differ most, and the XML id of those still alike. */
export function differencesOf(parts: Part[]): string[] {
  const [texts] = TRAITS.map((trait) => parts.map(trait)).sort((a, b) => new Set(b).size - new Set(a).size);
  const alike = groupBy(texts!, (text) => text);
  return texts!.map((text, i) => {
    const id = `…${parts[i]!.id.slice(-8)}`;
    return alike.get(text)!.length === 1 ? text : alike.size > 1 ? `${text} · ${id}` : shortened(parts[i]!.id);
  });
}
