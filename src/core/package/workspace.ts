import { History, type ChangeSet } from '../document/history';
import type { Transaction } from '../document/transaction';
import { InputError, refuse, withContext } from '../errors';
import { isKbl } from '../kbl/source/recognition';
import { accountOf } from '../kbl/summary';
import { present } from '../lists';
import { withAliases } from '../model/names';
import { VecFile } from '../model/vec';
import type { ProductionRules } from '../results';
import type { Task } from '../task';
import { listed } from '../wording';
import type { PackRequest, Unpacked } from './archive/archive';
import type { FileFormat } from './archive/archive-types';
import { convertedMember, withConvertedKbl } from './kbl-members';
import { contentOf, readMember, type Member } from './member';
import { baseName, cleanPath, INDEX_PATH, isSystemFile, rootFolder, samePath } from './member-paths';
import { archiveRequest, type WorkspaceContents } from './pack-request';
import { newIndex } from './package-index';
import { scanMember, type OnProgress } from './progress';
import { renewRepresentationIndexes } from './representation-index';

/** What the user has open: a lone VEC file or a package, with one undo history for all of it. */
export class Workspace {
  /** Other files whose parts may be used. They are only read, and never saved. */
  libraries: readonly Workspace[] = [];
  /** The user's production rules. They are not saved with the file. */
  rules: ProductionRules = { version: 1 };

  private constructor(
    private readonly source: Unpacked,
    private current: readonly Member[],
    /** The folder of the archive where new members go. */
    private readonly root: string,
    readonly isPackage: boolean,
    readonly history = new History(),
    private readonly origins: readonly number[] = present(current.map(({ origin }) => origin)),
  ) {}

  static of({ source, members, root, isPackage, origins }: WorkspaceContents<Member>): Workspace {
    return new Workspace(source, members, root, isPackage, new History(), origins);
  }

  static open(source: Unpacked, onProgress?: OnProgress): Workspace {
    const { name, bytes, entries } = source;
    if (source.format === 'vec') {
      const [path, tree] = [baseName(name), scanMember(baseName(name), bytes, onProgress)];
      return new Workspace(
        source,
        [isKbl(tree) ? convertedMember(path, tree, [], onProgress) : { path, bytes, file: new VecFile(tree) }],
        '',
        false,
      );
    }
    // Where a name repeats, the last entry counts, as when unpacking.
    const files = new Map(
      entries.flatMap(({ name, isFile, bytes }, origin) =>
        isFile ? [[cleanPath(name), { bytes, origin }] as const] : [],
      ),
    );
    const userFiles = [...files].filter(([path]) => !isSystemFile(path));
    const root = rootFolder(userFiles.map(([path]) => path));
    const members = userFiles.map(([full, { bytes, origin }]): Member => {
      const path = full.startsWith(root) ? full.slice(root.length) : root.replace(/[^/]+/g, '..') + full;
      try {
        return { ...readMember(path, bytes, onProgress), origin };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { path, bytes, fault: error.message, origin };
      }
    });
    // Beside a VEC file, a KBL file is only an attachment.
    const hasVec = members.some(({ path, file, fault }) => (file ?? fault) && !samePath(path, INDEX_PATH));
    const workspace = new Workspace(source, hasVec ? members : withConvertedKbl(members, onProgress), root, true);
    if (workspace.files.length === 0) refuse(workspace.faults[0] ?? 'the archive holds no VEC or KBL file');
    return workspace;
  }

  /** The name of the file that the workspace was opened from. */
  get name(): string {
    return baseName(this.source.name);
  }

  get contents(): WorkspaceContents<Member> {
    const { source, root, isPackage, origins } = this;
    return { source, root, isPackage, origins, members: this.current };
  }

  get members(): readonly Member[] {
    return this.current;
  }

  get indexMember(): Member | undefined {
    return this.isPackage ? this.member(INDEX_PATH) : undefined;
  }

  /** The VEC files, without the index. */
  get files(): VecFile[] {
    const index = this.indexMember;
    return present(this.current.map((member) => (member === index ? undefined : member.file)));
  }

  get imports(): NonNullable<Member['imported']>[] {
    return present(this.current.map((member) => member.imported));
  }

  get faults(): string[] {
    return present(this.current.map((member) => member.fault));
  }

  /** What the user should know about how the files were read. */
  get notices(): string[] {
    const notices = this.current.flatMap(({ path, file }) => {
      const unknownVersion = file && file.version !== file.schema.version;
      return present([
        file?.tree.source.notice,
        unknownVersion ? `VEC version ${file.version ?? '(none given)'} is read as ${file.schema.version}.` : undefined,
      ]).map((notice) => `${path}: ${notice}`);
    });
    for (const { path, summary, notes } of this.imports) {
      const account = accountOf(summary, notes.length > 0);
      notices.push(`${path} is KBL, and was converted to VEC. ${account}`, ...notes.map((note) => `${path}: ${note}`));
    }
    if (this.isPackage && !this.indexMember) {
      const found = listed(this.files.map((file) => this.pathOf(file)));
      notices.push(`The package has no index.vec. The VEC files found in it were opened: ${found}.`);
    }
    return notices;
  }

  member(path: string): Member | undefined {
    const exact = cleanPath(path);
    return this.current.find((m) => m.path === exact) ?? this.current.find((m) => samePath(m.path, exact));
  }

  pathOf(file: VecFile): string {
    return this.current.find((member) => member.file === file)?.path ?? '';
  }

  /** Runs `work` as one undoable edit, and marks the documents that it changed; see `History.transact`. */
  transact(label: string, work: (tx: Transaction) => void): ChangeSet {
    return this.history.transact(label, (tx) => {
      work(tx);
      this.finishEdit(tx);
    });
  }

  /** `transact` for long work; see `History.transactTask`. */
  transactTask(
    label: string,
    work: (tx: Transaction) => Task,
    isCancelled?: () => boolean,
  ): Task<ChangeSet | undefined> {
    const finish = this.finishEdit.bind(this);
    function* workTask(tx: Transaction): Task {
      yield* work(tx);
      finish(tx);
    }
    return this.history.transactTask(label, workTask, isCancelled);
  }

  private finishEdit(tx: Transaction): void {
    renewRepresentationIndexes(tx, this.members, this.indexMember?.file);
    tx.notices.forEach((notice, i) => (tx.notices[i] = withAliases(notice, this.files)));
  }

  setMembers(tx: Transaction, members: readonly Member[]): void {
    const before = this.current;
    tx.run({ apply: () => (this.current = members), revert: () => (this.current = before) });
  }

  /** A lone VEC file as the one member of a new package, with the same edits and history. */
  asPackage(): Workspace {
    if (this.isPackage) return this;
    const lone = this.current[0]!;
    const stem = lone.path.replace(/\.(vec|xml)$/i, '');
    const member = { ...lone, path: samePath(`${stem}.vec`, INDEX_PATH) ? 'harness.vec' : `${stem}.vec` };
    const workspace = new Workspace(this.source, [newIndex([member]), member], '', true, this.history);
    workspace.libraries = this.libraries;
    workspace.rules = this.rules;
    return workspace;
  }

  /** A second workspace, with everything as it was before the first edit. */
  asOpened(): Workspace {
    const opened = Workspace.open(this.source);
    return this.isPackage ? opened.asPackage() : opened;
  }

  /** The VEC file that stands for the whole: the only one, or the only one with a topology. */
  get mainFile(): VecFile | undefined {
    const { files } = this;
    const candidates = files.length === 1 ? files : files.filter((file) => file.all('TopologyNode').length > 0);
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  packRequest(format: FileFormat): PackRequest {
    if (format === 'vec') {
      const paths = listed(this.files.map((file) => this.pathOf(file)));
      const file = this.mainFile ?? refuse(`one .vec file cannot hold this package's VEC files (${paths})`);
      return { format, bytes: file.tree.toBytes() };
    }
    return archiveRequest(this.asPackage().contents, contentOf, format);
  }
}

export function openWorkspace(source: Unpacked, onProgress?: OnProgress): Workspace {
  return withContext(source.name, () => Workspace.open(source, onProgress));
}
