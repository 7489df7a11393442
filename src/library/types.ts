// The library's public interface. Programs rely on all of it: add to it, but never change or remove anything.
import type { Command as Edit } from '../core/commands';
import type {
  BomRow,
  ModuleBomRow,
  BundleRow,
  ContinuityRow,
  CsvDialect,
  DiffRow,
  DimensionRow,
  FindingRow,
  ImportRow,
  Info,
  PlacementRow,
  ProductionRules,
  SpliceRow,
  PlainTable,
  WireRow,
} from '../core/results';

/** A VEC file, a VEC package or a KBL file: its path, its `file:` URL or its bytes. */
export type Source = string | URL | Uint8Array | ArrayBuffer;

export interface OpenOptions {
  /** The file name that messages and a new package use for a source given as bytes. By default `harness.vec`. */
  name?: string;
  /** Other files whose parts edits may use. They are only read. */
  libraries?: readonly Source[];
  /** Production rules, or the path of their file. Reports, edits, checks and drawings all follow them. */
  rules?: ProductionRules | string | URL;
  /** Opens a package although one of its VEC files cannot be read. `check` reports that file; all else leaves it out. */
  allowUnreadableMembers?: boolean;
  /** Receives what does not fit into a result: how a file was read, what a comparison skipped, conflicting modules. */
  onNotice?: (message: string, kind: 'notice' | 'warning') => void;
}

/** Each option is the flag of `vecloom import` with that name. What is left out is worked out from the list. */
export interface WireListOptions extends OpenOptions {
  /** The harness to add the wires to, or to update. By default a new one. */
  into?: Source;
  /** For each field, the heading of its column, or `#3` for the third. `module` and `ignore` may have several. */
  map?: Record<string, string | readonly string[]>;
  sheet?: string;
  /** 0 if the list has no header. */
  headerLine?: number;
  separator?: '\t' | ';' | ',' | '|';
  decimalMark?: '.' | ',';
  /** Of the lengths that state none. */
  lengthUnit?: 'mm' | 'cm' | 'm' | 'in' | 'ft';
  /** Of the sizes that state none. */
  areaUnit?: 'mm2' | 'awg';
  /** What stands between connector and pin, where an end has no pin column. */
  pinSeparator?: ':' | '.' | '/' | '-' | 'none';
  /** Imports the other rows if some cannot be used. By default the list is then refused. */
  skipUnusable?: boolean;
  /** Removes the wires of `into` that the list does not have. */
  removeMissing?: boolean;
}

export interface VariantOptions {
  /** Narrows this call to one 100% harness: names of modules, harness configurations or variant configurations. */
  modules?: string | readonly string[];
}

export interface SaveReportOptions extends VariantOptions {
  /** For a .csv file. By default `standard`. */
  csvDialect?: CsvDialect;
}

export interface ReportRows {
  bom: BomRow;
  'bom-by-module': ModuleBomRow;
  wires: WireRow;
  splices: SpliceRow;
  placements: PlacementRow;
  bundles: BundleRow;
  dimensions: DimensionRow;
  continuity: ContinuityRow;
  /** What the conversion of a KBL file carried over. */
  import: ImportRow;
}
export type ReportKind = keyof ReportRows;

export interface CheckLimits {
  /** The most that may lie between two fixings. */
  clipSpacingMm?: number;
  /** The least between a splice and what is next to it. */
  spliceClearanceMm?: number;
  /** The most wires on one side of a splice. */
  maxWiresPerSide?: number;
  /** The largest ratio between the total cross-sections of an inline splice's two sides. */
  maxSideRatio?: number;
  /** The largest ratio between the cross-sections of a splice's thickest and thinnest wire. */
  maxWireRatio?: number;
  /** The shortest routed length of a wire. */
  minWireLengthMm?: number;
}

/** A compiled XSD, from `loadSchema`. */
export interface XsdSchema {
  readonly name: string;
}

export interface CheckOptions extends CheckLimits {
  /** Also validates against this XSD, given by its path or loaded beforehand. */
  schema?: string | XsdSchema;
}

export interface Repairs {
  /** For each rule that mended something: what its repair does, and how often it was made. */
  repaired: { rule: string; repair: string; count: number }[];
  notices: string[];
}

export interface DrawOptions extends VariantOptions {
  /** By default the format that the path ends in, or SVG where there is no path. */
  format?: 'svg' | 'pdf' | 'dxf';
  /**
   * `drawing` keeps the directions and bends of the file's 2D geometry or, if it has none, of the drawing that the
   * window first shows. By default `automatic`, which works from the lengths alone.
   */
  layout?: 'drawing' | 'automatic';
  /** The harness must fit a board of this size. Only the automatic layout bends it to fit. */
  board?: { widthMm: number; heightMm: number };
  /** Tiles a PDF on this paper. */
  paper?: 'A0' | 'A1' | 'A2' | 'A3' | 'A4';
  /** How far the tiles overlap. By default 15. */
  overlapMm?: number;
  /** Puts all connector and splice tables under the board. */
  tablesApart?: boolean;
  /** Adds the bill of materials under the board. */
  bom?: boolean;
  /** Adds the cut list under the board. */
  cutList?: boolean;
  /** The name or XML id of the topology to draw. By default the first. */
  topology?: string;
}

export interface Drawing {
  bytes: Uint8Array;
  warnings: string[];
  /** Every topology of the file that can be drawn. */
  topologies: { name: string; id: string }[];
}

/**
 * An open file with its edits. Calls take effect in the order in which they are made, awaited or not. Unusable input
 * and refused edits reject with an `InputError`, and change nothing.
 */
export interface Harness {
  /** Whether it came from an archive. */
  readonly isPackage: boolean;
  info(options?: VariantOptions): Promise<Info>;
  /** The rows of `vecloom report KIND --json`. */
  report<K extends ReportKind>(kind: K, options?: VariantOptions): Promise<ReportRows[K][]>;
  /** The columns and cells of `vecloom report KIND --csv`. */
  table(kind: ReportKind, options?: VariantOptions): Promise<PlainTable>;
  /** Writes a report as .csv, .xlsx or .json, by the path's ending. */
  saveReport(kind: ReportKind, path: string, options?: SaveReportOptions): Promise<void>;
  /** Applies all of the edits or none, and gives their notices. */
  edit(edits: readonly Edit[]): Promise<string[]>;
  check(options?: CheckOptions): Promise<FindingRow[]>;
  /** Makes every repair that has one right answer. */
  repair(limits?: CheckLimits): Promise<Repairs>;
  /** Draws the formboard at full size. */
  draw(options?: DrawOptions): Promise<Drawing>;
  /** Draws the formboard, and also writes it to the path. */
  draw(path: string, options?: DrawOptions): Promise<Drawing>;
  /** What differs in `other`, which is taken to be the newer one. */
  diff(other: Harness | Source): Promise<DiffRow[]>;
  /** Writes .vec or .vecpackage.{zip,tar,tgz}, by the path's ending, and gives notices. A failure leaves the old file whole. */
  save(path: string): Promise<string[]>;
  /** What `save` would write. By default the format is the one that was opened. */
  toBytes(format?: 'vec' | 'zip' | 'tar' | 'tgz'): Promise<Uint8Array>;
}
