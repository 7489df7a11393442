import type { Command } from '../commands';
import type { Vec, VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { Task } from '../task';

/** What is wrong is an error or a warning. What is merely unfinished is never an error. */
export type Severity = 'error' | 'warning' | 'info';

/** Those that the user sets. A rule whose limit is not set finds nothing. */
export interface Limits {
  /** The most that may lie between two fixings. */
  clipSpacingMm?: number;
  /** The least between a splice's body and a branch point, connector, fixing, grommet or other splice. */
  spliceClearanceMm?: number;
}

export interface Context {
  workspace: Workspace;
  limits: Limits;
}

export interface Problem {
  /** What the panel jumps to. A problem of the package may have none. */
  element?: Vec<unknown>;
  /** The XML element whose line is given, where that is a field of `element`. */
  row?: number;
  /** The member's path, where there is no element. */
  member?: string;
  /** Where it is known but belongs to no row. */
  line?: number;
  /** Names what is wrong, and says what to do. */
  message: string;
  /** Where it differs from the rule's. */
  severity?: Severity;
  /** The one right repair. Its `member` is filled in from `element`. */
  repair?: Command;
}

/** A rule yields it between elements, so that the window can check a large file in slices. */
export const PAUSE = undefined;

export interface Rule {
  /** Scripts rely on it, so it never changes. */
  name: string;
  severity: Severity;
  /** What it finds, as the heading of its group and its row in the docs. */
  title: string;
  /** What its repair does, as on a button. */
  repair?: string;
  /** Runs for each VEC file but the package's index. */
  inFile?(file: VecFile, context: Context): Iterable<Problem | typeof PAUSE>;
  /** Does in steps what `inFile` would otherwise do without a pause. */
  prepare?(file: VecFile): Task;
  /** `inFile` runs on the index too. */
  coversIndex?: boolean;
  inPackage?(context: Context): Iterable<Problem>;
}

export interface Finding extends Problem {
  rule: Rule;
  severity: Severity;
}
