// `Host.unpack`, as both hosts implement it. They differ only in how they read a file and start a worker thread.
import { messageOf, refuse, withContext } from '../core/errors';
import { FORMAT_BYTES, formatOf } from '../core/package/archive/archive';
import { unpackToStream } from '../core/package/archive/unpack-stream';
import { CHUNK_BYTES, type UnpackUpdate } from './host';
import type { Reply } from './ipc';

/** The archive goes to the worker in chunks of this size, so that no copy holds up the host's own thread. */
const READ_BYTES = 4 << 20;

/** One chunk of the archive. The worker starts to unpack once it has `size` bytes. */
export interface ArchiveChunk {
  name?: string;
  size: number;
  start: number;
  chunk: Uint8Array;
}

type Post<T> = (message: T, transfer: ArrayBuffer[]) => void;

export interface UnpackWorker {
  post: Post<ArchiveChunk>;
  terminate(): void;
}

/** A worker that fails by itself, for lack of memory for instance, must reply with an error too. */
export type StartUnpackWorker = (onReply: (reply: Reply<UnpackUpdate>) => void) => UnpackWorker;

interface ArchiveFile {
  /** Messages about a bad archive start with this name. */
  name?: string;
  size: number;
  /** Returns a copy, which is moved to the worker. */
  read(start: number, end: number): Promise<Uint8Array>;
}

const withinFile = <T>(name: string | undefined, work: () => T): T => (name ? withContext(name, work) : work());

function postUnpacked(archive: Uint8Array, post: Post<Reply<UnpackUpdate>>): void {
  let [chunk, filled, estimatedSize] = [new Uint8Array(CHUNK_BYTES), 0, 0];
  const listing = unpackToStream(archive, {
    onEstimate: (size) => (estimatedSize = size),
    onOutput(bytes) {
      for (let at = 0; at < bytes.length;) {
        const part = bytes.subarray(at, at + CHUNK_BYTES - filled);
        chunk.set(part, filled);
        at += part.length;
        filled += part.length;
        if (filled < CHUNK_BYTES) return;
        post({ value: { chunk, estimatedSize } }, [chunk.buffer]);
        [chunk, filled] = [new Uint8Array(CHUNK_BYTES), 0];
      }
    },
  });
  if (filled > 0) post({ value: { chunk: chunk.slice(0, filled), estimatedSize } }, []);
  post({ value: { listing } }, []);
}

/** The worker's side: returns the handler of its messages. A worker unpacks one archive. */
export function archiveReceiver(post: Post<Reply<UnpackUpdate>>): (message: ArchiveChunk) => void {
  let received: Uint8Array | undefined;
  return ({ name, size, start, chunk }) => {
    try {
      const archive = (received ??= new Uint8Array(size));
      archive.set(chunk, start);
      if (start + chunk.length === size) withinFile(name, () => postUnpacked(archive, post));
    } catch (error) {
      post({ error: messageOf(error) }, []);
    }
  };
}

/** The host's side. The worker runs ahead, and its replies wait here until the window asks for them. */
export class Unpacking {
  private readonly updates: AsyncGenerator<UnpackUpdate, UnpackUpdate>;
  private replies: Reply<UnpackUpdate>[] = [];
  private onReply?: () => void;
  private worker?: UnpackWorker;
  private isStopped = false;

  constructor(file: ArchiveFile, startWorker: StartUnpackWorker) {
    this.updates = this.run(file, startWorker);
  }

  async next(): Promise<UnpackUpdate> {
    const update = (await this.updates.next()).value as UnpackUpdate | undefined;
    return update ?? refuse('unpacking has ended');
  }

  /** Ends the worker wherever it is. A pending `next` fails. */
  stop(): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.worker?.terminate();
    this.replies = [];
    this.onReply?.();
  }

  private checkRunning(): void {
    if (this.isStopped) refuse('unpacking was cancelled');
  }

  private async *run(file: ArchiveFile, startWorker: StartUnpackWorker): AsyncGenerator<UnpackUpdate, UnpackUpdate> {
    const { name, size } = file;
    try {
      const head = await file.read(0, Math.min(size, FORMAT_BYTES));
      if (withinFile(name, () => formatOf(head)) === 'vec') return { listing: { format: 'vec', entries: [] } };
      this.checkRunning();
      this.worker = startWorker((reply) => {
        if (!this.isStopped) this.replies.push(reply);
        this.onReply?.();
      });
      for (let start = 0; start < size; start += READ_BYTES) {
        if (start > 0) yield { fractionRead: start / size };
        const chunk = await file.read(start, Math.min(start + READ_BYTES, size));
        this.checkRunning();
        this.worker.post({ name, size, start, chunk }, [chunk.buffer as ArrayBuffer]);
      }
      for (;;) {
        const update = await this.nextFromWorker();
        if ('listing' in update) return update;
        yield update;
      }
    } finally {
      this.stop();
    }
  }

  private async nextFromWorker(): Promise<UnpackUpdate> {
    for (;;) {
      this.checkRunning();
      const reply = this.replies.shift();
      if (reply) return 'error' in reply ? refuse(reply.error) : reply.value;
      await new Promise<void>((resolve) => (this.onReply = resolve));
    }
  }
}
