// Writes the master data of a simple part that a command creates.
import * as z from 'zod';
import { draft, type Draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { PROTECTION_KINDS, type PartKind, type PartSpecification } from '../../harness/parts/parts';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type ClassName, type Vec, type VecFile } from '../../model/vec';
import { length, name } from '../command';
import { areaDraft, colourDrafts, lengthDraft } from '../values';

const TYPES = {
  connector: ['ConnectorHousing', 'ConnectorHousingSpecification'],
  ringTerminal: ['RingTerminal', 'RingTerminalSpecification'],
  fixing: ['Fixing', 'FixingSpecification'],
  grommet: ['Grommet', 'GrommetSpecification'],
  channel: ['CableDuct', 'CableDuctSpecification'],
  tube: ['Tube', 'TubeSpecification'],
  tape: ['Tape', 'TapeSpecification'],
  protection: ['WireProtection', 'WireProtectionSpecification'],
  wire: ['Wire', 'WireSpecification'],
} satisfies Record<string, [primaryType: string, ClassName]>;

export type NewPartType = keyof typeof TYPES;
export const NEW_PART_TYPES = Object.keys(TYPES) as NewPartType[];
export const ON_POINT_TYPES: NewPartType[] = ['connector', 'fixing', 'grommet', 'channel'];

const names = z.array(name).refine((list) => unique(list).length === list.length, 'a name is given twice');

/** A known part number, or the description of a new part. A part without a number becomes a PartUsage. */
export const partChoice = z.strictObject({
  partNumber: name.optional(),
  company: name.optional(),
  version: name.optional(),
  type: z.enum(NEW_PART_TYPES).optional(),
  description: z.string().trim().min(1).optional(),
  cavities: z.int().min(1).max(999).optional(),
  points: names.optional(),
  /** For a connector: the cavities that each of its points leads to. */
  reaches: z.record(z.string(), z.array(z.int().min(1))).optional(),
  measurementPoints: names.optional(),
  areaMm2: z.number().positive().optional(),
  /** Such as "RD" or "GN/YE". */
  colour: name.optional(),
  /** Of a tape. */
  widthMm: length.optional(),
  /** The inner diameter of a tube. */
  boreMm: length.optional(),
  /** The diameter of a ring terminal's bolt. */
  boltMm: length.optional(),
});
export type PartChoice = z.output<typeof partChoice>;

export interface MasterData {
  version: Vec<V.PartVersion> | undefined;
  /** The PrimaryPartType. */
  type: string;
  specifications: PartSpecification[];
}

const ONLY_FOR: [keyof PartChoice, NewPartType[]][] = [
  ['cavities', ['connector']],
  ['reaches', ['connector']],
  ['areaMm2', ['wire']],
  ['colour', ['wire']],
  ['widthMm', ['tape']],
  ['boreMm', ['tube']],
  ['boltMm', ['ringTerminal']],
  ['points', ON_POINT_TYPES],
  ['measurementPoints', ON_POINT_TYPES],
];

type AddSpecification = <T extends V.Specification>(specification: Draft<T>) => Vec<T>;

function wireValues(
  tx: Transaction,
  add: AddSpecification,
  file: VecFile,
  Identification: string,
  { areaMm2, colour }: PartChoice,
) {
  const CrossSectionArea = areaMm2 ? areaDraft(tx, file, areaMm2) : undefined;
  const [BaseColor, FirstIdentificationColor, SecondIdentificationColor] = colourDrafts(colour);
  const insulation = { Identification, BaseColor, FirstIdentificationColor, SecondIdentificationColor };
  const WireElementSpecification = add(
    draft('WireElementSpecification', {
      Identification,
      ConductorSpecification: add(draft('CoreSpecification', { Identification, CrossSectionArea })),
      InsulationSpecification: BaseColor && add(draft('InsulationSpecification', insulation)),
    }),
  );
  return {
    WireElementSpecification,
    WireElement: draft('WireElement', { Identification: '1', WireElementSpecification }),
  };
}

function housingValues({ cavities = 2, reaches = {} }: PartChoice, points: Vec<V.PlacementPoint>[]) {
  for (const [point, numbers] of Object.entries(reaches)) {
    if (!points.some((each) => each.name === point)) refuse(`"reaches" names "${point}", which is not among "points"`);
    if (numbers.some((number) => number > cavities)) refuse(`"reaches" names a cavity above ${cavities}`);
  }
  const Cavity = Array.from({ length: cavities }, (_, i) => ({
    ...draft('Cavity', { CavityNumber: i + 1 }),
    copies: `#${i + 1}`,
  }));
  const SegmentConnectionPoint = points.map((PlacementPoint) => {
    const numbers = Object.hasOwn(reaches, PlacementPoint.name) ? reaches[PlacementPoint.name]! : [];
    const ReachableCavities = numbers.map((number) => `#${number}`);
    return draft('SegmentConnectionPoint', { Identification: PlacementPoint.name, PlacementPoint, ReachableCavities });
  });
  return { SegmentConnectionPoint, Slot: draft('Slot', { SlotNumber: 1, Cavity }) };
}

function outletValues(type: NewPartType, file: VecFile, points: Vec<V.PlacementPoint>[]) {
  const named = points.map((PlacementPoint) => ({ Identification: PlacementPoint.name, PlacementPoint }));
  if (type === 'channel') return { Outlet: named.map((each) => draft('CableDuctOutlet', each)) };
  if (type !== 'grommet') return {};
  const CableLeadThrough = named.map((each) =>
    file.schema.defines('CableLeadThroughOutlet')
      ? draft('CableLeadThrough', {
          Identification: each.Identification,
          Outlet: draft('CableLeadThroughOutlet', each),
        })
      : draft('CableLeadThrough', each),
  );
  return { CableLeadThrough };
}

function sizeValues(tx: Transaction, file: VecFile, { widthMm, boreMm, boltMm }: PartChoice) {
  if (widthMm) return { Width: lengthDraft(tx, file, widthMm) };
  if (boreMm) return { InnerDiameter: lengthDraft(tx, file, boreMm) };
  return boltMm ? { BoltDiameter: lengthDraft(tx, file, boltMm) } : {};
}

/** Writes the part's specifications into `document`. Equal parts that have no number and no points share theirs. */
export function definePart(
  tx: Transaction,
  document: Vec<V.DocumentVersion>,
  type: NewPartType,
  choice: PartChoice,
  version: Vec<V.PartVersion> | undefined,
): MasterData {
  const { file } = document;
  const misplaced = ONLY_FOR.find(([field, types]) => choice[field] !== undefined && !types.includes(type));
  if (misplaced) refuse(`a ${type} has no "${misplaced[0]}"`);
  const [primaryType, wanted] = TYPES[type];
  if (type === 'ringTerminal' && file.schema.classNamed(wanted)!.fields.get('Thickness')?.required)
    refuse(
      `VEC ${file.schema.version} demands a ring terminal's thickness and bolt type; take the part from a library`,
    );
  const sizeMm = choice.widthMm ?? choice.boreMm ?? choice.boltMm;
  const Identification =
    choice.partNumber ??
    [primaryType, choice.cavities, choice.areaMm2, choice.colour, sizeMm].filter(Boolean).join('-');
  const isPlain = (each: Vec<unknown>): boolean =>
    !each.subtree().some((part) => part.is('PlacementPoint') || part.is('MeasurementPoint'));
  const shared = ofClass(document.children('Specification'), 'PartOrUsageRelatedSpecification').filter(
    (each) => isMadeByVecLoom(each) && each.name === Identification,
  );
  const hasPoints = !!(choice.points?.length || choice.measurementPoints?.length);
  if (!version && !hasPoints && shared.length > 0 && shared.every(isPlain))
    return { version, type: primaryType, specifications: shared };

  const add: AddSpecification = (specification) => tx.add(document, 'Specification', specification);
  const common = {
    Identification:
      hasPoints && !version
        ? [Identification, ...(choice.points ?? []), ...(choice.measurementPoints ?? [])].join('-')
        : Identification,
    DescribedPart: version,
  };
  const placeable =
    type === 'wire'
      ? undefined
      : add(
          draft('PlaceableElementSpecification', {
            ...common,
            ValidPlacementTypes: PROTECTION_KINDS.includes(kindOfType(type)) ? 'OnWay' : 'OnPoint',
            MeasurementPoint: choice.measurementPoints?.map((each) =>
              draft('MeasurementPoint', { Identification: each }),
            ),
            PlacementPoint: choice.points?.map((each) => draft('PlacementPoint', { Identification: each })),
          }),
        );
  const points = placeable?.children('PlacementPoint') ?? [];
  const values =
    type === 'wire'
      ? wireValues(tx, add, file, Identification, choice)
      : type === 'connector'
        ? housingValues(choice, points)
        : { ...outletValues(type, file, points), ...sizeValues(tx, file, choice) };
  const own = add(draft(wanted as 'PartOrUsageRelatedSpecification', { ...common, ...values }));
  return { version, type: primaryType, specifications: placeable ? [own, placeable] : [own] };
}

export const primaryTypeOf = (type: NewPartType): string => TYPES[type][0];

export const kindOfType = (type: NewPartType): PartKind => (type === 'ringTerminal' ? 'terminal' : type);

export const isOfType = (kind: PartKind, type: NewPartType): boolean =>
  kind === kindOfType(type) || (type === 'protection' && PROTECTION_KINDS.includes(kind));
