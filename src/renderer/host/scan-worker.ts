// Scans, converts and indexes a file away from the window's thread. The host has already unpacked an archive.
import { messageOf } from '../../core/errors';
import type { Unpacked } from '../../core/package/archive/archive';
import type { OnProgress } from '../../core/package/progress';
import { restoreWorkspace, type Bases, type Snapshot } from '../../core/package/snapshot';
import { openWorkspace } from '../../core/package/workspace';
import { buffersIn, workspaceData, type WorkspaceData } from '../../core/package/workspace-data';
import { takeTransferBuffers } from './transfer-buffers';
import type { WorkerMessage } from './workers';

export interface ScanJob {
  source: Unpacked;
  /** Unsaved work to restore on top of `source`. */
  journal?: { snapshot: Snapshot; bases: Bases };
  /** Whether to pause after each large buffer of the result, so that the window can collect its garbage in between. */
  isPaced?: boolean;
}

const PAUSE_MS_PER_MB = 8;

const post = (message: WorkerMessage<WorkspaceData>): void =>
  postMessage(message, { transfer: [...buffersIn(message)] });
const onProgress: OnProgress = (...progress) => post({ progress });

async function scan({ source, journal, isPaced }: ScanJob): Promise<void> {
  const workspace = journal
    ? restoreWorkspace(journal.snapshot, journal.bases, source, onProgress)
    : openWorkspace(source, onProgress);
  onProgress('Indexing');
  const value = workspaceData(workspace);
  for (const transferBuffer of takeTransferBuffers(value)) {
    post({ transferBuffer });
    if (isPaced) await new Promise((done) => setTimeout(done, (PAUSE_MS_PER_MB * transferBuffer.byteLength) / 1e6));
  }
  post({ value });
}

onmessage = ({ data }: MessageEvent<ScanJob>) =>
  scan(data).catch((error: unknown) => post({ error: messageOf(error) }));
