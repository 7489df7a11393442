import type { Command } from '../commands';
import type { SpliceLimits } from '../harness/splices/splice-limits';
import type { Vec, VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { Severity } from '../results';
import type { Task } from '../task';

/** Limits that the user sets. A rule whose limit is not set finds nothing. */
export interface Limits extends SpliceLimits {
  /** The greatest allowed distance between two fixings. */
  clipSpacingMm?: number;
  /** The least allowed distance from a splice's body to a branch point, connector, fixing, grommet or other splice. */
  spliceClearanceMm?: number;
}

export interface CheckContext {
  workspace: Workspace;
  limits: Limits;
}

export interface Problem {
  /** The element that the problems panel jumps to. A problem of the package as a whole may have none. */
  element?: Vec<unknown>;
  /** The row whose line number is reported, if the fault is in a field of `element`. */
  row?: number;
  /** The path of the package member, for a problem without an `element`. */
  member?: string;
  /** The line number, for a problem that belongs to no row. */
  line?: number;
  /** Names what is wrong, and says what to do. */
  message: string;
  /** Overrides the rule's severity. */
  severity?: Severity;
  /** Given only where exactly one repair is right, if the finding is. Its `member` is filled in from `element`. */
  repair?: Command;
}

/** A rule yields this between elements, so that the window can check a large file in slices. */
export const PAUSE = undefined;

export interface Rule {
  /** The rule's id. Scripts rely on it, so it never changes. */
  name: string;
  severity: Severity;
  /** What the rule finds. It heads the rule's findings in the window, and its row in the docs. */
  title: string;
  /** The label of the repair button. A rule without one has no repairs. */
  repair?: string;
  /** Whether its findings may be mistaken. Its repair then runs only alone, and never with other rules' repairs. */
  isGuess?: boolean;
  /** Runs for each VEC file except the package's index. */
  inFile?(file: VecFile, context: CheckContext): Iterable<Problem | typeof PAUSE>;
  /** Runs before `inFile`, and does with pauses the slow work that `inFile` would otherwise do without one. */
  prepareTask?(file: VecFile): Task;
  /** Whether `inFile` runs on the package's index too. */
  coversIndex?: boolean;
  inPackage?(context: CheckContext): Iterable<Problem>;
}

export interface Finding extends Problem {
  rule: Rule;
  severity: Severity;
}
