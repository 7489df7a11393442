// The shapes of the results that the command line prints as JSON and the library returns. Programs rely on them, so fields
// may be added but never changed or removed. This file is part of the library's type declarations, and imports nothing.

export interface Info {
  format: 'vec' | 'vec-package' | 'kbl';
  version: string | null;
  nodes: number;
  segments: number;
  lengthMm: number | null;
  onPointPlacements: number;
  onWayPlacements: number;
  routings: number;
  splices: number;
}

/** Something wrong is an error or a warning. Something merely unfinished is never an error. */
export type Severity = 'error' | 'warning' | 'info';

/** A finding as plain data, as the command line prints it. */
export interface FindingRow {
  rule: string;
  severity: Severity;
  id: string | null;
  /** The line in the file as it was opened. It is null for a new element and in a converted KBL file. */
  line: number | null;
  message: string;
  member: string | null;
  repairable: boolean;
}

export interface BomRow {
  partNumber: string | null;
  company: string | null;
  partType: string | null;
  /** Null if the length of any use is unknown. */
  quantity: number | null;
  unit: 'pcs' | 'm';
  version: string | null;
  description: string | null;
  /** How often the part is used. */
  uses: number;
  /** Which lengths went into the metres. */
  basis: LengthBasis[];
  note: string | null;
  /** Of all uses together. Null if that of any use is unknown. */
  massG: number | null;
  /** The copper in wires. It is 0 for a part that has none. */
  copperG: number | null;
  massBasis: 'stated' | 'estimated' | null;
  /** For plugs of a 150% harness: the cavities that some variants wire, and so do not plug. */
  variantCavities: string[];
}

/** A row of the bill, with the quantity for each harness configuration and each module, by their names. */
export interface ModuleBomRow extends Pick<
  BomRow,
  'partNumber' | 'company' | 'partType' | 'quantity' | 'unit' | 'version' | 'description'
> {
  configurations: Record<string, number | null>;
  modules: Record<string, number | null>;
}

export type LengthBasis = 'cut' | 'material' | 'winding' | 'covered' | 'stated' | 'routed';

/** `cable`: the mass is in the row of the cable's sheath, or else of its first core. */
export type MassBasis = 'stated' | 'estimated' | 'cable';

/**
 * Where a cut length comes from: the stated Functional length, a calculation for which the file gives every term, the
 * stated Production length, or a calculation whose missing terms come from the production `rules` or are `assumed` to be 0.
 * A wire of a `bought` assembly has its stated length once its route differs from that.
 */
export type CutBasis = 'functional' | 'calculated' | 'production' | 'rules' | 'assumed' | 'bought';

export interface WireRow {
  name: string;
  element: string;
  from: string | null;
  to: string | null;
  routedMm: number | null;
  addOnMm: number | null;
  cutMm: number | null;
  /** The DMU length, else the first that the file states and that is no supplement. */
  statedMm: number | null;
  productionMm: number | null;
  fromCavity: string | null;
  toCavity: string | null;
  /** The default tolerance of the cut length. */
  lowerMm: number | null;
  upperMm: number | null;
  /** Why `cutMm` is null. */
  unknown: string | null;
  /** Why the wire's route is probably not the true one. */
  warning: string | null;
  cutBasis: CutBasis | null;
  /** Where a stated length and the calculation differ, or a twist's take-up is missing. */
  cutNote: string | null;
  partNumber: string | null;
  areaMm2: number | null;
  colour: string | null;
  alias: string | null;
  fromAlias: string | null;
  fromSlot: string | null;
  /** The part numbers of the terminal and the seal. */
  fromTerminal: string | null;
  fromSeal: string | null;
  fromStrippingMm: number | null;
  toAlias: string | null;
  toSlot: string | null;
  toTerminal: string | null;
  toSeal: string | null;
  toStrippingMm: number | null;
  /** The mass at the cut length. A cable's is in one of its rows, so the rows can be summed. */
  massG: number | null;
  massBasis: MassBasis | null;
  copperG: number | null;
}

/** One potential: the pins that are connected to each other while nothing is plugged in. */
export interface ContinuityRow {
  /** Counted from 1 within this report. */
  potential: number;
  signals: string[];
  pins: ContinuityPin[];
  wires: string[];
  splices: string[];
  /** The wires that have a free end. */
  looseWires: string[];
}

/** A cavity, a component's pin, or a part that has neither, such as a ring terminal. */
export interface ContinuityPin {
  part: string;
  alias: string | null;
  slot: string | null;
  cavity: string | null;
  pin: string | null;
}

export interface SpliceRow {
  name: string;
  /** Set only where the part has one. */
  alias?: string;
  kind: SpliceKind | null;
  receptions: {
    name: string | null;
    node: string | null;
    wires: string[];
    areaMm2: number | null;
    warnings: string[];
    /** Set where the file states no sides, and this one follows from the wires' routes. */
    derived?: true;
    /** The neighbouring node that a derived side faces. */
    towards?: string | null;
  }[];
}

export type SpliceKind = 'inline' | 'end';

export interface PlacementRow {
  name: string;
  /** Set only where the part has one. */
  alias?: string;
  partType: string | null;
  placement: 'onPoint' | 'onWay';
  /** The covered length of an OnWay placement. */
  lengthMm: number | null;
}

export interface BundleRow {
  segment: string;
  /** The count where the segment is thickest. A multi-core counts once, and a wire that doubles back counts twice. */
  wires: number;
  lengthMm: number | null;
  curveMm: number | null;
  /** Null if any wire's diameter is unknown. */
  packedMm: number | null;
  estimateMm: number | null;
  /** How many wires have a diameter that is estimated, and how many none at all. */
  estimatedWires: number;
  unknownWires: number;
  /** A circle for each wire that has a diameter. */
  circles: Circle[];
}

export interface Circle {
  x: number;
  y: number;
  d: number;
}

export interface DimensionRow {
  name: string;
  valueMm: number | null;
  lowerMm: number | null;
  upperMm: number | null;
  measuredMm: number | null;
  calculated: boolean;
  holds: boolean;
  defaultTolerance: boolean;
}

export interface ImportRow {
  /** The KBL's own name for the element, or `Element.Field`. */
  kind: string;
  carried: number;
  notCarried: number;
  /** How many of the carried ones survive only as a custom property or a note. Absent if there are none. */
  onlyAsText?: number;
}

export type ChangeKind = 'added' | 'removed' | 'changed';

/** `null` means that the field is absent. Lengths are in mm and areas in mm². */
export interface FieldChange {
  name: string;
  before: string | number | null;
  after: string | number | null;
  unit?: string;
  /** The two texts as people read them. It is set only if they hold figures that rounding shortens. */
  rounded?: { before: string | null; after: string | null };
}

export type Cell = string | number | null;

/** `german` is for an Excel that expects semicolons and a decimal comma. */
export type CsvDialect = 'standard' | 'german';

export interface PlainTable {
  columns: string[];
  rows: Cell[][];
  /** A report's totals by column, as the window's last line shows them. */
  totals?: Record<string, string>;
}

/** One thing that differs between two files. */
export interface DiffRow {
  change: ChangeKind;
  /** Its VEC class, or "PackageMember". */
  type: string;
  /** The newer name, where it has two. */
  name: string;
  fields: FieldChange[];
  /** What an engineer calls it: "segment", "clip". */
  kind: string;
  summary: string;
  /** Its file's path, where packages are compared. */
  member: string | null;
}

/** The harness maker's own figures. A rule fills in only what the harness file leaves unstated. */
export interface ProductionRules {
  version: 1;
  /** The add-on at a connector housing. */
  connectorAddOnMm?: number;
  /** The add-on at a ring terminal, or at a terminal without a housing. */
  terminalAddOnMm?: number;
  spliceAddOnMm?: number;
  /** Added to each calculated cut length, after the add-ons. */
  percent?: number;
  /** A calculated cut length is rounded up to a multiple of this. */
  roundUpMm?: number;
  /** How much of a tape's width each turn overlaps. */
  tapeOverlapPercent?: number;
  /** The most of a tube's cross-section that its content may fill. */
  tubeFillPercent?: number;
}
