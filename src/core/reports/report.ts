import type { Packing } from '../geometry/packing';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { runTask, type Task } from '../task';
import type { Column } from './columns';

/** One row of a report's table. */
export interface Line {
  /** What choosing the row selects. */
  elements: Vec<unknown>[];
  /** What else the row stands for: the cable of a core, the contents of an assembly. */
  related?: Vec<unknown>[];
  /** Left out of standard output, whose rows scripts rely on. */
  isExtra?: boolean;
}

/** Gives nothing while a packing is still being sought. */
export type Pack = (diameters: number[]) => Packing | undefined;

export interface Report<Row extends Line = Line> {
  title: string;
  /** Said in place of a table without rows. */
  empty: string;
  columns: Column<Row>[];
  /** The keys of the columns on standard output, where scripts rely on others than all. */
  printed?: string[];
  /** Without `pack`, bundles are packed on the spot, which is slow. */
  lines(workspace: Workspace, pack?: Pack): Row[];
  /** The same, where that takes long on a large file. */
  steps?(workspace: Workspace, pack?: Pack): Task<Row[]>;
  json(workspace: Workspace, pack?: Pack): unknown[];
  jsonSteps?(workspace: Workspace, pack?: Pack): Task<unknown[]>;
}

/** A report's `lines` and `steps`, from the latter. */
export function stepwise<Row>(steps: (workspace: Workspace, pack?: Pack) => Task<Row[]>) {
  return { steps, lines: (workspace: Workspace, pack?: Pack): Row[] => runTask(steps(workspace, pack)) };
}
