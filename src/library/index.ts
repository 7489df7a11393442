// The package's entry: `import { open } from 'vecloom'`. It needs neither Electron nor a display.
import { OpenHarness } from './harness';
import { readRules, readWorkspace } from './reading';
import type { Harness, OpenOptions, XsdSchema, Source } from './types';

export type { Command as Edit } from '../core/commands';
export { InputError } from '../core/errors';
export type * from '../core/results';
export type * from './types';

/** Opens a VEC file, a VEC package or a KBL file, recognised by its content. */
export async function open(source: Source, options: OpenOptions = {}): Promise<Harness> {
  const { libraries = [], onNotice } = options;
  const rules = await readRules(options);
  const workspace = await readWorkspace(source, options);
  workspace.rules = rules;
  workspace.libraries = await Promise.all(libraries.map((library) => readWorkspace(library, { onNotice })));
  return new OpenHarness(workspace, onNotice);
}

/** Reads and compiles an XSD with all that it includes, so that it can check many files. */
export async function loadSchema(path: string): Promise<XsdSchema> {
  return (await import('./checking')).CompiledSchema.load(path);
}
