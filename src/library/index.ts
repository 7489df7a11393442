// The package's entry: `import { open } from 'vecloom'`. It needs neither Electron nor a display.
import type { Workspace } from '../core/package/workspace';
import { OpenHarness } from './harness';
import { readRules, readWorkspace } from './reading';
import type { Harness, OpenOptions, XsdSchema, Source, WireListOptions } from './types';

export type { Command as Edit } from '../core/commands';
export { InputError } from '../core/errors';
export type * from '../core/results';
export type * from './types';

async function prepare(read: () => Workspace | Promise<Workspace>, options: OpenOptions): Promise<Workspace> {
  const { libraries = [], onNotice } = options;
  const rules = await readRules(options);
  const workspace = await read();
  workspace.rules = rules;
  workspace.libraries = await Promise.all(libraries.map((library) => readWorkspace(library, { onNotice })));
  return workspace;
}

/** Opens a VEC file, a VEC package or a KBL file, recognised by its content. */
export async function open(source: Source, options: OpenOptions = {}): Promise<Harness> {
  return new OpenHarness(await prepare(() => readWorkspace(source, options), options), options.onNotice);
}

/** Reads a wire list in CSV, TSV or XLSX into a new harness, or into the one that `into` names. */
export async function importWireList(list: Source, options: WireListOptions = {}): Promise<Harness> {
  const { importInto, newWorkspace } = await import('./wire-list');
  const { into } = options;
  const workspace = await prepare(() => (into === undefined ? newWorkspace() : readWorkspace(into, options)), options);
  await importInto(workspace, list, options);
  return new OpenHarness(workspace, options.onNotice);
}

/** Reads and compiles an XSD with all that it includes, so that it can check many files. */
export async function loadSchema(path: string): Promise<XsdSchema> {
  return (await import('./checking')).CompiledSchema.load(path);
}
