import { snapshotOf, type Snapshot } from '../../core/package/snapshot';
import type { Workspace } from '../../core/package/workspace';
import { host } from '../host';
import { sendToStore } from '../host/chunks';

interface HostCopy {
  id: string;
  /** Set while the bytes are being sent to the host. */
  sending?: Promise<void>;
}

/** The ids under which the host stores the open document's bases. A base that it lacks is sent when first needed. */
export class BaseIds {
  private readonly known = new Map<Uint8Array, HostCopy>();

  /** Takes the bytes that were opened, and their id if they came from the host. */
  constructor([bytes, id]: [Uint8Array?, string?] = []) {
    if (bytes && id) this.known.set(bytes, { id });
  }

  /** The host can use the snapshot once `sent` has resolved, or at once if `sent` is absent. */
  snapshot(workspace: Workspace): { snapshot: Snapshot; sent?: Promise<unknown> } {
    const pending: Promise<void>[] = [];
    const snapshot = snapshotOf(workspace, (bytes) => {
      const { id, sending } = this.known.get(bytes) ?? this.send(bytes);
      if (sending) pending.push(sending);
      return id;
    });
    return { snapshot, sent: pending.length > 0 ? Promise.all(pending) : undefined };
  }

  release(): void {
    void host.release([...this.known.values()].map(({ id }) => id));
  }

  private send(bytes: Uint8Array): HostCopy {
    const sent: HostCopy = { id: crypto.randomUUID() };
    sent.sending = sendToStore(sent.id, bytes);
    // After a failure, the next snapshot tries again.
    sent.sending.then(
      () => delete sent.sending,
      () => this.known.delete(bytes),
    );
    this.known.set(bytes, sent);
    return sent;
  }
}
