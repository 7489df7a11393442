// Each method loads its part of the core on first use: loading all of it takes longer than opening a harness.
import { refuse } from '../core/errors';
import { formatByName, pack } from '../core/package/archive/archive';
import type { Workspace } from '../core/package/workspace';
import type { DiffRow } from '../core/results';
import { counted } from '../core/wording';
import { writeAtomically } from '../node/files';
import { newQueue } from '../node/queue';
import { readWorkspace } from './reading';
import type * as T from './types';

const FILE_FORMATS = ['vec', 'zip', 'tar', 'tgz'];

/** One queue serves all harnesses, since `diff` reads two. */
const inTurn = newQueue();

/** A copy that equals what `--json` prints, and shares no list with the core's caches. */
const asJson = <R>(result: R): R => JSON.parse(JSON.stringify(result)) as R;

export class OpenHarness implements T.Harness {
  readonly isPackage: boolean;
  readonly #workspace: Workspace;
  readonly #onNotice: T.OpenOptions['onNotice'];

  constructor(workspace: Workspace, onNotice: T.OpenOptions['onNotice']) {
    this.isPackage = workspace.isPackage;
    this.#workspace = workspace;
    this.#onNotice = onNotice;
  }

  /** Runs `work` in turn, on the variant that the options name, or else on the 150% harness. */
  #inVariant<R>({ modules }: T.VariantOptions, work: (workspace: Workspace) => Promise<R>): Promise<R> {
    return inTurn(async () => {
      if (modules === undefined) return work(this.#workspace);
      const warn = (message: string) => this.#onNotice?.(message, 'warning');
      return (await import('./variants')).withModules(this.#workspace, modules, warn, work);
    });
  }

  info(options: T.VariantOptions = {}) {
    return this.#inVariant(options, async (workspace) => (await import('../core/reports/info')).infoOf(workspace));
  }

  report<K extends T.ReportKind>(kind: K, options: T.VariantOptions = {}) {
    return this.#inVariant(options, async (workspace) =>
      asJson((await import('./reports')).reportRows(workspace, kind)),
    );
  }

  table(kind: T.ReportKind, options: T.VariantOptions = {}) {
    return this.#inVariant(options, async (workspace) => (await import('./reports')).reportTable(workspace, kind));
  }

  saveReport(kind: T.ReportKind, path: string, options: T.SaveReportOptions = {}) {
    return this.#inVariant(options, async (workspace) =>
      (await import('./reports')).saveReport(workspace, kind, path, options.csvDialect),
    );
  }

  edit(edits: readonly unknown[]) {
    return inTurn(async () => {
      if (!Array.isArray(edits)) refuse('expected a list of edits: [{"op": ...}, ...]');
      return [...(await import('../core/commands')).applyCommands(this.#workspace, edits).notices];
    });
  }

  check(options: T.CheckOptions = {}) {
    return inTurn(async () => (await import('./checking')).findingRows(this.#workspace, options));
  }

  repair(limits: T.CheckLimits = {}) {
    return inTurn(async () => (await import('./checking')).repair(this.#workspace, limits));
  }

  draw(first?: string | T.DrawOptions, second?: T.DrawOptions) {
    const [path, options = {}] = typeof first === 'string' ? [first, second] : [undefined, first];
    return this.#inVariant(options, async (workspace) => (await import('./drawing')).draw(workspace, path, options));
  }

  diff(other: T.Harness | T.Source) {
    return inTurn(async (): Promise<DiffRow[]> => {
      const newer =
        other instanceof OpenHarness
          ? other.#workspace
          : await readWorkspace(other as T.Source, { onNotice: this.#onNotice });
      const { changes, notices } = (await import('../core/compare')).compare(this.#workspace, newer);
      for (const notice of notices) this.#onNotice?.(notice, 'notice');
      const rows = changes.map(({ change, type, name, fields, kind, summary, member = null }) => {
        return { change, type, name, fields, kind, summary, member };
      });
      return asJson(rows);
    });
  }

  save(path: string) {
    return inTurn(async () => {
      if (typeof path !== 'string') refuse('expected the path to write to');
      const workspace = this.#workspace;
      const format =
        formatByName(path) ??
        refuse(`cannot tell what to write from the name "${path}"; end it in .vec or .vecpackage.zip, .tar or .tgz`);
      await writeAtomically(path, pack(workspace.packRequest(format)));
      if (format !== 'vec' || !workspace.isPackage) return [];
      const others = counted(workspace.members.length - 1, 'other member');
      return [`${path} holds ${workspace.pathOf(workspace.mainFile!)} alone, without the package's ${others}.`];
    });
  }

  toBytes(format = this.#workspace.contents.source.format) {
    return inTurn(() => {
      if (!FILE_FORMATS.includes(format))
        refuse(`there is no format "${format}"; the formats are ${FILE_FORMATS.join(', ')}`);
      // An unedited file packs as the very bytes that it is read from, which the caller must not be able to change.
      return new Uint8Array(pack(this.#workspace.packRequest(format)));
    });
  }
}
