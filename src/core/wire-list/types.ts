// A wire list and how it was read, as plain data that a preview can show and correct.
import type { WireListRow } from '../commands/wire-list/row-schema';

/** A workbook's numbers stay numbers, because they have no decimal mark to guess. */
export type Cell = string | number | { text: string; fault: string };

export interface SheetRow {
  /** The line of a text, or the row of a worksheet, from 1. */
  line: number;
  cells: Cell[];
  /** Why the whole row cannot be trusted. */
  fault?: string;
}

export interface Sheet {
  name: string;
  isHidden?: boolean;
  /** Only the rows that are not empty. */
  rows: SheetRow[];
}

/** Pasted cells are `{ text }`. */
export type ListSource = ({ text: string } | { sheets: Sheet[] }) & { notices?: string[] };

export const SIDES = ['from', 'to'] as const;
export type Side = (typeof SIDES)[number];

/** What a column can hold, with its name for people. */
export const FIELD_LABELS = {
  wire: 'Wire',
  from: 'From',
  fromSlot: 'From slot',
  fromPin: 'From pin',
  fromDescription: 'From description',
  fromPartNumber: 'From part number',
  fromTerminal: 'From terminal',
  fromSeal: 'From seal',
  fromStripping: 'From stripping length',
  fromAssignment: 'From assignment',
  fromLocation: 'From location',
  to: 'To',
  toSlot: 'To slot',
  toPin: 'To pin',
  toDescription: 'To description',
  toPartNumber: 'To part number',
  toTerminal: 'To terminal',
  toSeal: 'To seal',
  toStripping: 'To stripping length',
  toAssignment: 'To assignment',
  toLocation: 'To location',
  area: 'Area',
  awg: 'AWG',
  colour: 'Colour',
  stripe: 'Stripe',
  partNumber: 'Part number',
  wireType: 'Wire type',
  cable: 'Cable',
  core: 'Core',
  length: 'Cut length',
  signal: 'Signal',
  modules: 'Module names',
  module: 'One module',
  ignore: 'Not read',
} as const;
export type Field = keyof typeof FIELD_LABELS;

export const MM_PER_UNIT = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;
export type LengthUnit = keyof typeof MM_PER_UNIT;
export type AreaUnit = 'mm2' | 'awg';

export const SEPARATORS = ['\t', ';', ',', '|'] as const;
export const PIN_SEPARATORS = [':', '.', '/', '-', 'none'] as const;

/** What the user has decided. All else is worked out from the list. */
export interface Corrections {
  sheet?: string;
  separator?: (typeof SEPARATORS)[number];
  /** 0 if the list has no header. */
  headerLine?: number;
  /** By the column's index, from 0. */
  columns?: Record<number, Field>;
  /** Like `columns`, but by heading. It also helps to find a header whose words are unknown. */
  headings?: { field: Field; heading: string }[];
  decimalMark?: '.' | ',';
  /** For the cells that state no unit. */
  lengthUnit?: LengthUnit;
  /** For the cells that state no unit. */
  areaUnit?: AreaUnit;
  /** What stands between connector and pin, where an end has no pin column. */
  pinSeparator?: (typeof PIN_SEPARATORS)[number];
}

/** The names in the harness that the list goes into. They settle how an end such as `XA.F.1` is read. */
export interface KnownNames {
  parts: ReadonlySet<string>;
  modules: ReadonlySet<string>;
}

export interface ColumnReading {
  index: number;
  /** Empty if the column has none. */
  heading: string;
  field: Field;
  /** The unit of the cells that state none. */
  unit?: LengthUnit | AreaUnit;
  /** The first few different values. */
  samples: string[];
}

/** Something that the list leaves open. A candidate's corrections, added by `withCorrections`, settle it. */
export interface Question {
  message: string;
  candidates: { label: string; corrections: Corrections }[];
}

export interface LeftRow {
  line: number;
  cause: string;
  cells: string[];
}

export interface WireListReading {
  /** The names of a workbook's sheets. A text has none. */
  sheets: string[];
  sheet?: string;
  separator?: Corrections['separator'];
  /** 0 if the list has no header. */
  headerLine: number;
  /** The same for all lists with these headings, so that corrections can be remembered under it. */
  layoutKey: string;
  columns: ColumnReading[];
  /** For the edit `importWires`. They are a guess while there are questions. */
  wires: WireListRow[];
  questions: Question[];
  /** The rows that look like wires, but cannot be used. */
  unusable: LeftRow[];
  /** The rows under the header that are no wires, such as totals and notes. */
  skipped: LeftRow[];
  notices: string[];
}

/** Where each step of the reading leaves what the user must hear. */
export type Remarks = Pick<WireListReading, 'questions' | 'notices'>;
