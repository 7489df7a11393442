import { kindOf, partVersionOf, type Part } from '../../harness/parts/parts';
import { listName, isHarness, membershipOf } from '../../harness/variants/memberships';
import { optionName } from '../../harness/variants/options';
import { canCoexist } from '../../harness/variants/presence';
import { assembliesOf } from '../../harness/variants/structures';
import { pushTo, unique } from '../../lists';
import { ofClass, type Vec } from '../../model/vec';
import { listed } from '../../wording';
import { elementText } from '../naming';
import { PAUSE, type Problem, type Rule } from '../rule';

const NAME_FIELDS = new Set(['Identification', 'SlotNumber', 'CavityNumber']);

function clash(same: readonly Vec<unknown>[], name: string): Problem {
  const element = same[1]!;
  return {
    element,
    message: `${same.length} elements of the class ${element.vecClass!.name} in the ${elementText(element.parent!)} are named "${name}". Rename all but one.`,
  };
}

/** KBL writes a ring terminal twice, as a housing and as a terminal, and other converters keep both. */
const areOneRingTerminal = (a: Part, b: Part): boolean =>
  [kindOf(a), kindOf(b)].sort().join() === 'connector,terminal' &&
  partVersionOf(a)?.text('PartNumber') !== undefined &&
  partVersionOf(a)?.text('PartNumber') === partVersionOf(b)?.text('PartNumber');

/** The names of the assemblies, or else the modules and conditions, that bring the part. */
function variantsOf(part: Part): string[] {
  const { lists, conditions } = membershipOf(part);
  const assemblies = assembliesOf(part).map(({ name }) => name);
  if (assemblies.length > 0) return assemblies;
  return unique([...lists.filter((list) => !isHarness(list)).map(listName), ...conditions.map(optionName)]);
}

/** Alternatives for one place share its name on purpose, so only parts that one vehicle can have together clash. */
function partProblems(parts: readonly Part[], name: string): Problem[] {
  const clashing = parts.filter((a) => parts.some((b) => a !== b && !areOneRingTerminal(a, b) && canCoexist(a, b)));
  if (clashing.length === 0) return [];
  const variants = clashing.map(variantsOf);
  const names = variants.flat();
  if (variants.some((own) => own.length === 0) || unique(names).length < names.length) return [clash(clashing, name)];
  return [
    {
      element: clashing[1],
      severity: 'info',
      message: `${clashing.length} parts are named "${name}", each for another variant: ${listed(names, 4)}. That is right if these exclude each other, which the file does not say. Add a module family or a condition that does.`,
    },
  ];
}

export const repeatedName: Rule = {
  name: 'repeated-name',
  severity: 'warning',
  title: 'A name is repeated among siblings of one kind',
  *inFile(file) {
    const { tree } = file;
    const firstByKey = new Map<string, number>();
    const repeatsByFirst = new Map<number, Vec[]>();
    const nameByFirst = new Map<number, string>();
    for (let row = 0; row < tree.size; row++) {
      if (row % 4096 === 0) yield PAUSE;
      if (!NAME_FIELDS.has(tree.name(row))) continue;
      const [owner, name] = [tree.parent(row), tree.text(row)];
      const kind = file.classOf(owner)?.name;
      if (!kind || name === '' || name === '/NULL' || !tree.isAttached(row)) continue;
      const key = `${tree.parent(owner)} ${tree.name(owner)} ${kind} ${name}`;
      const first = firstByKey.get(key);
      if (first === undefined) firstByKey.set(key, owner);
      else if (first !== owner) {
        pushTo(repeatsByFirst, first, file.at(owner));
        nameByFirst.set(first, name);
      }
    }
    for (const [first, later] of repeatsByFirst) {
      yield PAUSE;
      const [same, name] = [[file.at(first), ...later], nameByFirst.get(first)!];
      const parts = ofClass(same, 'OccurrenceOrUsage');
      yield* parts.length > 0 ? partProblems(parts, name) : [clash(same, name)];
    }
  },
};
