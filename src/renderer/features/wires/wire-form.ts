import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef } from 'vue';
import { memoByElement } from '../../../core/cache';
import { numberedName } from '../../../core/commands/naming';
import { refuse } from '../../../core/errors';
import { cavitiesIn } from '../../../core/harness/connectors/cavities';
import { isFreeStandingTerminal } from '../../../core/harness/connectors/terminal-poles';
import { kindOf, partsOf, type Part } from '../../../core/harness/parts/parts';
import { membershipBetween } from '../../../core/harness/variants/neighbours';
import type { Structure } from '../../../core/harness/variants/structures';
import { cachedName } from '../../../core/model/names';
import { compareNames } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';
import { useTool } from '../../drawing/tools/shared/store';
import { usePartChoice } from '../parts/part-choice';
import { chosenModulesFor, idsOf, proposalFor } from '../variants/new-modules';

interface End {
  part: Part | undefined;
  cavity: string;
}

const takesWires = memoByElement(
  (part: Part): boolean =>
    kindOf(part) === 'splice' ||
    isFreeStandingTerminal(part) ||
    (['connector', 'component'].includes(kindOf(part)) && cavitiesIn(part).length > 0),
);

function commandEnd({ part, cavity }: End) {
  if (!part) refuse('both ends must be chosen');
  return kindOf(part) === 'splice' ? { splice: part.id } : { connector: part.id, cavity: cavity || undefined };
}

export const useWireForm = defineStore('wireForm', () => {
  const [document, drawing, parts] = [useDocument(), useDrawing(), usePartChoice()];
  const newEnd = () => shallowReactive<End>({ part: undefined, cavity: '' });
  const ends: [End, End] = [newEnd(), newEnd()];
  const name = ref('');
  /** The file is wrapped in a new object after each edit, so that the values below are worked out again. */
  const file = computed(() => document.current && { file: drawing.topology?.file });
  const holders = computed(() =>
    (file.value?.file ? partsOf(file.value.file) : [])
      .filter(takesWires)
      .sort((a, b) => compareNames(cachedName(a), cachedName(b))),
  );
  const suggestedName = computed(() =>
    file.value?.file ? numberedName(file.value.file, 'OccurrenceOrUsage', 'W') : '',
  );

  const modules = shallowRef<Structure[]>();
  const neighbours = computed(() =>
    file.value && ends[0].part && ends[1].part ? membershipBetween([ends[0].part, ends[1].part]) : undefined,
  );
  const proposedModules = computed(() => file.value?.file && proposalFor(file.value.file, neighbours.value));

  /** Also chooses the first empty cavity that the other end has not taken. */
  function setEnd(i: number, part: Part | undefined): void {
    const other = ends[1 - i]!;
    const cavities = part ? cavitiesIn(part).filter((each) => other.part !== part || each.name !== other.cavity) : [];
    Object.assign(ends[i]!, {
      part,
      cavity: (cavities.find((each) => each.contactPoints.length === 0) ?? cavities[0])?.name ?? '',
    });
  }

  function reset(): void {
    for (const i of [0, 1]) setEnd(i, undefined);
    name.value = '';
  }

  function submit(): void {
    try {
      const [from, to] = [commandEnd(ends[0]), commandEnd(ends[1])];
      const { file } = ends[0].part!;
      const command = {
        name: name.value.trim() || suggestedName.value,
        from,
        to,
        part: parts.choice(),
        modules: idsOf(modules.value ?? chosenModulesFor(file, neighbours.value)),
      };
      if (!document.run({ op: 'addWire', ...command, member: document.memberOf(file.root) })) return;
      useSelection().select(file.all('WireElementReference').at(-1));
    } catch (error) {
      return useMessages().fail('No wire was added', error);
    }
    reset();
    parts.prepareNext();
    useTool().choose('wire');
  }

  return {
    ends: () => ends,
    name,
    modules,
    proposedModules,
    holders,
    suggestedName,
    setEnd,
    submit,
    /** Uses a part that was clicked in the drawing as the next end. */
    pickEnd(part: Part): void {
      if (holders.value.includes(part)) setEnd(ends[0].part ? 1 : 0, part);
      else
        useMessages().status = `No wire can end at ${part.name}. Click a connector with cavities, a ring terminal or a splice.`;
    },
    start(subject: Parameters<typeof parts.choose>[0] = { type: 'wire' }): void {
      reset();
      modules.value = undefined;
      parts.choose(subject);
      useTool().choose('wire');
    },
  };
});
