// The uses of parts that the bill counts, grouped as its rows.
import { colourText } from '../../harness/parts/colours';
import { descriptionOf, partDescription } from '../../harness/parts/master-data';
import { kindOf, partTypeOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { hasChoice } from '../../harness/variants/presence';
import { cableOfPart } from '../../harness/wires/cables';
import { wireFacts } from '../../harness/wires/wire-facts';
import { isWrapper } from '../../harness/wires/wires';
import { getOrCreate, sumIfKnown } from '../../lists';
import { roundOff } from '../../model/units';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { forEachTask, type Task } from '../../task';
import { mm2 } from '../../wording';
import type { Amount } from './amount';
import { amountOf } from './lengths';
import type { CountedPart } from './parts';
import { isDisplacedPlug } from './plugs';

export interface Use extends CountedPart {
  /** Undefined for a part that is counted in pieces. */
  amount: Amount | undefined;
  description: string | undefined;
}

/** What one row stands for. */
export interface Item {
  /** The same for this part in every choice of modules. */
  key: string;
  /** The first use, which names the row even if it is not counted. */
  first: Use;
  uses: Use[];
  /** Plugs that are left out, because their cavities are wired. */
  displaced: Part[];
}

export const metres = (mm: number): number => roundOff(mm / 1000, 6);
export const numberedVersionOf = (part: Part) =>
  partVersionOf(part)?.text('PartNumber') ? partVersionOf(part) : undefined;

/** For a part without a number, the description is all that tells it from other parts. */
function describe(workspace: Workspace, part: Part): string | undefined {
  const version = numberedVersionOf(part);
  if (version) return partDescription(workspace, version);
  const cores = cableOfPart(part)
    .wires.filter((wire) => !isWrapper(wire))
    .map((wire) => {
      const { areaMm2, colours } = wireFacts(workspace, wire);
      return `${areaMm2 ? mm2(areaMm2) : ''} ${colourText(colours)}`.trim();
    });
  const words = [descriptionOf(workspace, part), cores.filter(Boolean).join(' + ')].filter(Boolean);
  return words.join(', ') || (kindOf(part) === 'other' ? undefined : kindOf(part));
}

function keyOf({ part, amount, description }: Use): string {
  const version = numberedVersionOf(part);
  return JSON.stringify([version ? partKey(version) : [partTypeOf(part), kindOf(part), description], !amount]);
}

/** In pieces or metres. Null if the length of any use is unknown. */
export function quantityOf({ uses }: Item): number | null {
  if (!uses[0]?.amount) return uses.length;
  const total = sumIfKnown(uses.map(({ amount }) => amount?.mm));
  return total === undefined ? null : metres(total);
}

export function* itemsTask(workspace: Workspace, parts: readonly CountedPart[]): Task<Item[]> {
  const items = new Map<string, Item>();
  yield* forEachTask(parts, (each) => {
    const use = { ...each, amount: amountOf(workspace, each.part), description: describe(workspace, each.part) };
    const item = getOrCreate(items, keyOf(use), (key): Item => ({ key, first: use, uses: [], displaced: [] }));
    if (isDisplacedPlug(each.part)) item.displaced.push(each.part);
    else item.uses.push(use);
  });
  // Without a choice, a plug that no harness needs keeps its row, so that the note can say why its quantity is 0.
  return [...items.values()].filter(({ first, uses }) => uses.length > 0 || !hasChoice(first.part.file));
}
