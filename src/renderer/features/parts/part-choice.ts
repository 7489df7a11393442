// Which part a tool places: an unplaced part of the file, a part number from the catalogue, or a new part.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import { missingAccessories } from '../../../core/commands/parts/accessories';
import type { NewPartType, PartChoice } from '../../../core/commands/parts/definition';
import { refuse } from '../../../core/errors';
import {
  accessoriesIn,
  catalogueOf,
  placementPointsIn,
  type CataloguePart,
} from '../../../core/harness/parts/catalogue';
import { PROTECTION_KINDS, FIXED_KINDS, kindOf, type Part, type PartKind } from '../../../core/harness/parts/parts';
import { placingSpecificationsOf } from '../../../core/harness/placements/placeable-parts';
import { useDocument } from '../../document/document';
import { ambiguityIn, parseMeasure } from '../../drawing/tools/shared/spot';

export type PartToPlace =
  | { part: Part; entry?: undefined; type?: undefined }
  | { part?: undefined; entry: CataloguePart; type?: undefined }
  | { part?: undefined; entry?: undefined; type: NewPartType };

const wordsIn = (text: string): string[] => text.split(/[,;\s]+/).filter(Boolean);

/** "1-3 5" is 1, 2, 3 and 5. */
function numbersIn(text: string): number[] {
  return wordsIn(text).flatMap((word) => {
    const [, from, to = from] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(word) ?? refuse(`"${word}" is no cavity number`);
    return Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i);
  });
}

export const usePartChoice = defineStore('partChoice', () => {
  const document = useDocument();
  const subject = shallowRef<PartToPlace>({ type: 'connector' });
  const defaultFields = () => ({
    partNumber: '',
    cavities: '2',
    points: '',
    measurementPoints: '',
    area: '0.5',
    colour: '',
    reaches: {} as Record<string, string>,
  });
  const fields = reactive(defaultFields());
  /** The part numbers of the optional accessories that are wanted. */
  const accessories = ref<string[]>([]);

  const catalogue = computed(() => (document.current ? catalogueOf(document.current.workspace) : []));
  const kind = computed((): PartKind => {
    const { part, entry, type } = subject.value;
    return part ? kindOf(part) : entry ? entry.kind : type;
  });
  const pointNames = computed(() => {
    const { part, entry } = subject.value;
    if (!part && !entry) return wordsIn(fields.points);
    return placementPointsIn(part ? placingSpecificationsOf(part) : entry.specifications).map((point) => point.name);
  });
  const availableAccessories = computed(() => {
    const { part, entry } = subject.value;
    if (part) return missingAccessories(document.workspace!, part).map((each) => ({ ...each, need: 'optional' }));
    return entry && FIXED_KINDS.includes(entry.kind) ? accessoriesIn(entry.specifications) : [];
  });

  function choose(next: PartToPlace): void {
    subject.value = next;
    Object.assign(fields, defaultFields());
    accessories.value = [];
  }

  /**
   * Returns the `part` field of the command, or nothing for a part that is already in the file. Refuses text that
   * cannot be read.
   */
  function choice(): PartChoice | undefined {
    const { entry, type } = subject.value;
    const version = entry?.versions[0];
    if (entry)
      return {
        partNumber: entry.partNumber,
        company: version!.text('CompanyName'),
        version: version!.text('PartVersion'),
      };
    if (!type) return undefined;
    const number = (text: string, what: string): number =>
      parseMeasure(text) ?? refuse(ambiguityIn(text) ?? `"${text}" is no ${what}`);
    const common = { type, partNumber: fields.partNumber.trim() || undefined };
    if (type === 'wire')
      return {
        ...common,
        areaMm2: number(fields.area, 'cross-section'),
        colour: fields.colour.trim().toUpperCase() || undefined,
      };
    if (PROTECTION_KINDS.includes(type)) return common;
    const withPoints = { ...common, points: pointNames.value, measurementPoints: wordsIn(fields.measurementPoints) };
    const reaches = Object.fromEntries(
      pointNames.value.map((point) => [point, numbersIn(fields.reaches[point] ?? '')]),
    );
    return type === 'connector'
      ? { ...withPoints, cavities: number(fields.cavities, 'number of cavities'), reaches }
      : withPoints;
  }

  return {
    subject,
    fields,
    accessories,
    catalogue,
    kind,
    pointNames,
    availableAccessories,
    choose,
    choice,
    /**
     * Prepares the next placement. A new part with a part number is placed again by that number, and a part of the file
     * cannot be placed twice.
     */
    prepareNext(): void {
      const { type, part } = subject.value;
      const entry = type && catalogue.value.find(({ partNumber }) => partNumber === fields.partNumber.trim());
      if (entry) subject.value = { entry };
      else if (part) choose({ type: 'connector' });
    },
  };
});
