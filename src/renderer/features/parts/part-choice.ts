// Which part a tool places: an unplaced part of the file, a part number from the catalogue, or a new part.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef } from 'vue';
import { missingAccessories } from '../../../core/commands/parts/accessories';
import { kindOfType, type NewPartType, type PartChoice } from '../../../core/commands/parts/definition';
import { refuse } from '../../../core/errors';
import {
  accessoriesIn,
  catalogueOf,
  placementPointsIn,
  placementTypesOf,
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

/** Whether the tool that makes a new part of this type can also place the known part. */
function canStandIn({ kind, specifications }: CataloguePart, type: NewPartType): boolean {
  if (type === 'wire' || kind === 'splice') return kind === type;
  return placementTypesOf(kind, specifications).includes(
    PROTECTION_KINDS.includes(kindOfType(type)) ? 'OnWay' : 'OnPoint',
  );
}

const number = (text: string, what: string): number =>
  parseMeasure(text) ?? refuse(ambiguityIn(text) ?? `"${text}" is no ${what}`);
const optionalNumber = (text: string, what: string): number | undefined =>
  text.trim() ? number(text, what) : undefined;

export const usePartChoice = defineStore('partChoice', () => {
  const document = useDocument();
  /** What is picked in the list. `subject` also follows a part number that is typed for a new part. */
  const picked = shallowRef<PartToPlace>({ type: 'connector' });
  const defaultFields = () => ({
    partNumber: '',
    cavities: '2',
    points: '',
    measurementPoints: '',
    area: '0.5',
    colour: '',
    width: '',
    overlap: '',
    bore: '',
    bolt: '',
    reaches: {} as Record<string, string>,
  });
  const fields = reactive(defaultFields());
  /** The part numbers of the optional accessories that are wanted. */
  const accessories = ref<string[]>([]);

  const catalogue = computed(() => (document.current ? catalogueOf(document.current.workspace) : []));
  /** The known parts with the typed number. Those of the open file come before those of the libraries. */
  const namesakes = computed(() => {
    const typed = picked.value.type && fields.partNumber.trim();
    const alike = typed
      ? catalogue.value.filter(({ partNumber }) => partNumber.toLowerCase() === typed.toLowerCase())
      : [];
    const exact = alike.filter(({ partNumber }) => partNumber === typed);
    const own = exact.filter(({ source }) => source === document.workspace);
    return [own, exact].find((entries) => entries.length > 0) ?? alike;
  });
  /** Why the typed part number cannot be used. */
  const problem = computed(() => {
    const [entry, second] = namesakes.value;
    if (second) return `several parts have the number "${entry!.partNumber}"; choose one from the list`;
    return entry && !canStandIn(entry, picked.value.type!)
      ? `"${entry.partNumber}" is a part of the kind "${entry.kind}", which this tool does not place`
      : undefined;
  });
  const subject = computed((): PartToPlace => {
    const [entry] = namesakes.value;
    return entry && !problem.value ? { entry } : picked.value;
  });
  const kind = computed((): PartKind => {
    const { part, entry, type } = subject.value;
    return part ? kindOf(part) : entry ? entry.kind : kindOfType(type);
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
    picked.value = next;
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
    if (problem.value) refuse(problem.value);
    const common = { type, partNumber: fields.partNumber.trim() || undefined };
    if (type === 'wire')
      return {
        ...common,
        areaMm2: number(fields.area, 'cross-section'),
        colour: fields.colour.trim().toUpperCase() || undefined,
      };
    if (type === 'tape') return { ...common, widthMm: optionalNumber(fields.width, 'width') };
    if (type === 'tube') return { ...common, boreMm: optionalNumber(fields.bore, 'diameter') };
    if (type === 'ringTerminal')
      return { ...common, boltMm: optionalNumber(fields.bolt.replace(/^\s*M/i, ''), 'diameter') };
    if (type === 'protection') return common;
    const withPoints = { ...common, points: pointNames.value, measurementPoints: wordsIn(fields.measurementPoints) };
    const reaches = Object.fromEntries(
      pointNames.value.map((point) => [point, numbersIn(fields.reaches[point] ?? '')]),
    );
    return type === 'connector'
      ? { ...withPoints, cavities: number(fields.cavities, 'number of cavities'), reaches }
      : withPoints;
  }

  /** The overlap belongs to each use of a tape, and not to its part number. */
  const asksOverlap = computed(() => {
    const { type, entry } = subject.value;
    return type === 'tape' || !!entry?.specifications.some((each) => each.is('TapeSpecification'));
  });

  return {
    picked,
    subject,
    problem,
    asksOverlap,
    overlapPercent: () =>
      asksOverlap.value ? optionalNumber(fields.overlap.replace('%', ''), 'percentage') : undefined,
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
      const { entry, part } = subject.value;
      if (entry) picked.value = { entry };
      else if (part) choose({ type: 'connector' });
    },
  };
});
