// The dialog that replaces parts: which parts, by what, how their cavities map, and what would follow.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { previewCommand, type Command } from '../../../core/commands';
import type { Replacement } from '../../../core/commands/parts/replace/new-master-data';
import { messageOf } from '../../../core/errors';
import {
  cavitiesOffered,
  cavityReferencesIn,
  mapCavities,
  wiresInCavity,
} from '../../../core/harness/connectors/cavity-map';
import { samePartInOtherFiles } from '../../../core/harness/parts/master-data';
import { isTemplate, kindOf, partOf, partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { isReplaceable, kindsReplacing } from '../../../core/harness/parts/replaceable';
import { shownWireName } from '../../../core/harness/wires/wires';
import { groupBy, present, unique } from '../../../core/lists';
import { ofClass, type Vec } from '../../../core/model/vec';
import { partKey } from '../../../core/package/package-index';
import { compareNames } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useTool } from '../../drawing/tools/shared/store';
import { usePartChoice } from '../parts/part-choice';

/** Typing a part number tries the edit only once the keys rest. */
const PREVIEW_DELAY_MS = 120;

const canReplace = (part: Part): boolean =>
  part.exists && isReplaceable(part) && !isTemplate(part) && !!part.child('Role');

/** The parts that the elements are or belong to. Only those that can share the first one's new part count. */
export function replaceableAmong(elements: readonly Vec<unknown>[]): Part[] {
  const parts = unique(present(elements.map(partOf))).filter(canReplace);
  return parts.filter((part) => kindsReplacing(kindOf(parts[0]!)).includes(kindOf(part)));
}

export const useReplacement = defineStore('replacement', () => {
  const [document, picker] = [useDocument(), usePartChoice()];
  const selected = shallowRef<Part[]>([]);
  const isOpen = computed(() => selected.value.length > 0);
  const isForAllUses = ref(false);
  /** For a splice, which the picker cannot define. */
  const newSpliceNumber = ref('');
  const chosenCavities = reactive(new Map<string, string | null>());
  const outcome = shallowRef<{ notices: string[]; refusal?: string }>();

  const close = (): void => void (selected.value = []);
  watch(() => document.workspace, close, { flush: 'sync' });
  watch(
    () => document.current,
    () => selected.value.some((part) => !part.exists) && close(),
    { flush: 'sync' },
  );

  const kind = computed(() => selected.value[0] && kindOf(selected.value[0]));
  /** Empty unless all selected parts have one part number. */
  const allUses = computed(() => {
    const versions = selected.value.map(partVersionOf);
    if (unique(versions.map((each) => each && partKey(each))).length !== 1) return [];
    const same = samePartInOtherFiles(document.workspace!, versions[0]);
    return replaceableAmong([...selected.value, ...same.flatMap((each) => each.usedBy('PartOccurrence', 'Part'))]);
  });
  const parts = computed(() => (isForAllUses.value ? allUses.value : selected.value));

  const offeredCavities = computed(() => {
    const { entry, type } = picker.subject;
    const specifications = entry?.specifications ?? [];
    const builtIn = ofClass(specifications, 'EEComponentSpecification')[0]?.children('HousingComponent') ?? [];
    // The housings of a component may repeat each other's numbers, so one table cannot map them.
    if (builtIn.length > 1) return [];
    const own = builtIn[0]?.refs('HousingSpecification') ?? ofClass(specifications, 'ConnectorHousingSpecification');
    const housings = own.map(cavitiesOffered);
    const count = type === 'connector' ? Math.min(Number(picker.fields.cavities) || 0, 999) : 0;
    const stated = housings.find((cavities) => cavities.length > 0)?.map(({ name }) => name);
    return stated ?? Array.from({ length: count }, (_, i) => String(i + 1));
  });
  watch(
    () => offeredCavities.value.join('\n'),
    () => chosenCavities.clear(),
    { flush: 'sync' },
  );

  const oldCavities = computed(() => {
    const all = parts.value.flatMap((part) => [...cavityReferencesIn(part)]);
    return [...groupBy(all, ([name]) => name)]
      .map(([name, own]) => ({
        name,
        wires: wiresInCavity(own.flatMap(([, references]) => references)).map(shownWireName),
      }))
      .sort((a, b) => compareNames(a.name, b.name));
  });
  const cavityRows = computed(() => {
    const map = mapCavities(
      oldCavities.value.map(({ name }) => name),
      offeredCavities.value,
      chosenCavities,
    );
    return oldCavities.value.map((each) => ({ ...each, target: map.get(each.name) }));
  });

  /** The cavity that had this target gets the one that becomes free, so that no two ever share one. */
  function mapCavity(name: string, target: string | undefined): void {
    const rows = cavityRows.value;
    const other = target === undefined ? undefined : rows.find((row) => row.target === target);
    if (other) chosenCavities.set(other.name, rows.find((row) => row.name === name)!.target ?? null);
    chosenCavities.set(name, target ?? null);
  }

  /** Puts the wires that have no cavity into those that hold no wire, in order. */
  function fillFreeCavities(): void {
    const wired = cavityRows.value.filter(({ wires }) => wires.length > 0);
    const free = offeredCavities.value.filter((name) => wired.every(({ target }) => target !== name));
    for (const { name } of wired.filter(({ target }) => target === undefined)) mapCavity(name, free.shift());
  }

  function choice(): Replacement | undefined {
    const partNumber = newSpliceNumber.value.trim();
    return partNumber ? { partNumber, type: 'splice' } : picker.choice();
  }

  /** XML ids are local to a file, so each file gets a command. */
  function commandsFor(part: Replacement) {
    return [...groupBy(parts.value, document.memberOf)].map(([member, own]) => {
      const names = new Set(own.flatMap((each) => [...cavityReferencesIn(each).keys()]));
      const cavities = Object.fromEntries([...chosenCavities].filter(([name]) => names.has(name)));
      const accessories = [...picker.accessories];
      return {
        op: 'replacePart',
        parts: own.map(({ id }) => id),
        part,
        cavities,
        accessories,
        overlapPercent: picker.overlapPercent(),
        member,
      } satisfies Command;
    });
  }

  function tryOut(): typeof outcome.value {
    try {
      const part = choice();
      const noticesOf = (command: Command) => previewCommand(document.workspace!, command, (notices) => [...notices]);
      return part && { notices: unique(commandsFor(part).flatMap(noticesOf)) };
    } catch (error) {
      return { notices: [], refusal: messageOf(error) };
    }
  }

  watch(
    () =>
      isOpen.value && [
        parts.value,
        picker.subject,
        JSON.stringify([picker.fields, picker.accessories, newSpliceNumber.value, [...chosenCavities]]),
      ],
    (inputs, _, onCleanup) => {
      outcome.value = undefined;
      const timer = inputs ? setTimeout(() => (outcome.value = tryOut()), PREVIEW_DELAY_MS) : undefined;
      onCleanup(() => clearTimeout(timer));
    },
  );

  function apply(): void {
    outcome.value ??= tryOut();
    if (!outcome.value || outcome.value.refusal) return;
    const part = choice()!;
    // A new part number is defined by the first command, and only named by the others.
    const named = part.partNumber
      ? { partNumber: part.partNumber, company: part.company, version: part.version }
      : part;
    const commands = commandsFor(part).map((command, i) => (i === 0 ? command : { ...command, part: named }));
    close();
    document.runLong('Replace part', commands);
  }

  return {
    isOpen,
    selected,
    kind,
    allUses,
    isForAllUses,
    newSpliceNumber,
    offeredCavities,
    cavityRows,
    outcome,
    mapCavity,
    fillFreeCavities,
    apply,
    close,
    /** With `isRepair`, the part number that the part has is chosen already. */
    open(chosen: Part[], isRepair = false): void {
      // The placing tools use the same picker.
      useTool().choose('select');
      const own = isRepair && partVersionOf(chosen[0]!);
      const entry = own && picker.catalogue.find(({ versions }) => partKey(versions[0]!) === partKey(own));
      picker.choose(entry ? { entry } : { part: chosen[0]! });
      chosenCavities.clear();
      [isForAllUses.value, newSpliceNumber.value, selected.value] = [false, '', chosen];
    },
  };
});
